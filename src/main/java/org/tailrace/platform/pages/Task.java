package org.tailrace.platform.pages;

import org.tailrace.platform.text.Text;

/** Something that needs doing, for the home page. A lower order comes first. */
public record Task(int order, Text text, String url) {}
