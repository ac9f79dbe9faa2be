package org.tailrace.platform.pages;

/**
 * A link in the menu.
 *
 * @param order its place within its group
 * @param label a message key
 * @param path below the scheme, such as {@code customers}
 */
public record MenuItem(Group group, int order, String label, String path) {
    /** In the order shown. */
    public enum Group {
        DAILY,
        MONTH,
        BOOKS,
        PLANT,
        SCHEME
    }
}
