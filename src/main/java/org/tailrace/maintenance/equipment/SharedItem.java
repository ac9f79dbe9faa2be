package org.tailrace.maintenance.equipment;

import java.util.List;
import org.tailrace.platform.text.Text;

/**
 * An item as the feature that keeps it describes it now.
 *
 * @param facts a line each, without money
 * @param path its own page, below the scheme
 */
public record SharedItem(String tag, String name, EquipmentKind kind, List<Text> facts, List<String> path) {}
