package org.tailrace.costing.web;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of a study, as a form's field or a line of the paper.
 *
 * @param type a type of the {@code field} tag, or radios, boxes, select, check or hidden
 * @param style a class, by which prices that the chosen shape lacks are hidden
 */
public record InputSlot(
        String name,
        String label,
        @Nullable String hint,
        String type,
        @Nullable String unit,
        @Nullable Object value,
        List<?> options,
        String style) {
    /** Slots under one heading. Those that few need to change are folded away. */
    public record SlotGroup(String title, boolean folded, List<InputSlot> slots) {}

    static InputSlot decimal(String name, String label, @Nullable String unit, @Nullable BigDecimal value) {
        return new InputSlot(name, label, null, "decimal", unit, value, List.of(), "");
    }

    static InputSlot percent(String name, String label, @Nullable BigDecimal value) {
        return decimal(name, label, "%", value);
    }

    static InputSlot whole(String name, String label, @Nullable Integer value) {
        return new InputSlot(name, label, null, "whole", null, value, List.of(), "");
    }

    static InputSlot of(String type, String name, String label, @Nullable Object value, List<?> options) {
        return new InputSlot(name, label, null, type, null, value, options, "");
    }

    InputSlot hinted(String key) {
        return new InputSlot(name, label, key, type, unit, value, options, style);
    }

    InputSlot styled(String cssClass) {
        return new InputSlot(name, label, hint, type, unit, value, options, cssClass);
    }
}
