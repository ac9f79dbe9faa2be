package org.tailrace.platform.pages;

/** An option in a list: what is posted, and what is shown. */
public record Choice(String value, String label) {}
