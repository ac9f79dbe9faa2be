package org.tailrace.platform.pages;

import org.tailrace.platform.text.Text;

/**
 * A figure for the home page. A lower order comes first.
 *
 * @param figure anything that {@code Messages} shows
 * @param remark what it is measured in, or over which months
 */
public record Tile(int order, Text label, Object figure, Text remark, String url) {}
