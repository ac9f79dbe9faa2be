package org.tailrace.languages;

/**
 * How far a language has been translated.
 *
 * @param corrected how many phrases the scheme has written itself
 * @param householdMissing how many of the phrases that households read are still in English
 * @param officeMissing the same for the rest
 */
public record LanguageState(
        String code, String name, boolean modelTranslated, int corrected, int householdMissing, int officeMissing) {}
