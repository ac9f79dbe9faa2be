package org.tailrace.platform.pages;

import java.util.List;

/** How a feature shows itself in the menu and on the home page. It offers only what the caller may open. */
public interface Feature {
    /** Asked for on every page, so it makes no query. */
    List<MenuItem> menu();

    default List<Task> tasks() {
        return List.of();
    }

    default List<Tile> tiles() {
        return List.of();
    }
}
