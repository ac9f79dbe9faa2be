package org.tailrace.maintenance.work;

import org.tailrace.platform.text.Text;

/**
 * What a work order was opened for.
 *
 * @param kind what sort of thing, such as {@code complaint}, and {@code reference} which one
 * @param path its page, below the scheme
 */
public record Origin(String kind, String reference, Text label, String path) {}
