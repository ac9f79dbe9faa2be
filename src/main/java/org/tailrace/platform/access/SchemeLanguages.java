package org.tailrace.platform.access;

/**
 * A scheme's languages, by code.
 *
 * @param households for every household that has none of its own, and for the village notice
 * @param edition how many times the scheme has changed what its papers are printed with, such as a phrase
 */
public record SchemeLanguages(String households, String office, int edition) {
    public static final SchemeLanguages ENGLISH = new SchemeLanguages("en", "en", 0);
}
