package org.tailrace.platform.imports;

import java.util.List;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.tabular.FileColumn;

/**
 * What an import takes, and from whom.
 *
 * @param name the last part of its address, such as {@code customers}
 * @param title a message key
 * @param explanation a message key
 * @param roles who may run it, besides the manager
 * @param settings its own query parameters
 * @param nextPage where its result can be seen, below the scheme
 */
public record ImportKind(
        String name,
        String title,
        String explanation,
        List<Role> roles,
        List<FileColumn> columns,
        List<Setting> settings,
        String nextPage) {

    /**
     * Something that the user may say about the whole file.
     *
     * @param label a message key
     * @param isSwitch true or false, rather than text
     */
    public record Setting(String name, String label, boolean isSwitch) {}
}
