package org.tailrace.maintenance.equipment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * An item as the feature that keeps it describes it now.
 *
 * @param facts a line each, without money
 * @param path its own page below the scheme, if everyone who sees the register may open that
 */
public record SharedItem(
        String tag,
        String name,
        EquipmentKind kind,
        List<Text> facts,
        @Nullable String path) {}
