package org.tailrace.costing.inputs;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.BillOfQuantities;
import org.tailrace.calc.finance.PlantPart;
import org.tailrace.platform.text.Refusal;

/**
 * A line of the bill of quantities: quantity × price, a price alone as a lump sum, or a percentage of other groups.
 *
 * @param ofGroups their names, with semicolons between
 * @param lifeYears if absent, the part's usual life
 */
public record CostLine(
        @NotBlank @Size(max = 60) String group,
        @NotBlank @Size(max = 100) String item,
        @Nullable PlantPart part,
        @PositiveOrZero @Nullable BigDecimal quantity,
        @Size(max = 12) @Nullable String unit,
        @PositiveOrZero @Nullable BigDecimal price,
        @PositiveOrZero @Max(100) @Nullable BigDecimal percent,
        @Size(max = 600) @Nullable String ofGroups,
        @PositiveOrZero @Max(100) @Nullable BigDecimal foreignPercent,
        @Min(1) @Max(100) @Nullable Integer lifeYears) {
    private static final Pattern LUMP_SUM = Pattern.compile("(?i)\\s*(l\\W?s\\W?|lump\\W?sum|sum|lot|item|job)?\\s*");

    public static CostLine priced(
            String group,
            String item,
            PlantPart part,
            BigDecimal quantity,
            String unit,
            BigDecimal price,
            @Nullable BigDecimal foreignPercent) {
        return new CostLine(group, item, part, quantity, unit, price, null, null, foreignPercent, null);
    }

    /** @param prefix what its fields' names start with */
    public void check(String prefix) {
        if (percent == null && price == null) {
            throw Refusal.invalid("costing.line.noAmount").at(prefix + "price");
        }
        if (percent != null && (price != null || quantity != null)) {
            throw Refusal.invalid("costing.line.twoAmounts").at(prefix + "percent");
        }
        if (price != null
                && quantity == null
                && unit != null
                && !LUMP_SUM.matcher(unit).matches()) {
            throw Refusal.invalid("costing.line.noQuantity", unit).at(prefix + "quantity");
        }
        if ((percent == null) != groups().isEmpty()) {
            throw Refusal.invalid("costing.line.percentOfWhat").at(prefix + "ofGroups");
        }
    }

    public PlantPart buys() {
        return Objects.requireNonNullElse(part, percent == null ? PlantPart.CIVIL_WORKS : PlantPart.OVERHEAD);
    }

    public int life() {
        return Objects.requireNonNullElse(lifeYears, buys().lifeYears());
    }

    public boolean namesSameWorkAs(CostLine other) {
        return group.equalsIgnoreCase(other.group) && item.equalsIgnoreCase(other.item);
    }

    public BillOfQuantities.Work work() {
        BigDecimal money = Objects.requireNonNullElse(quantity, BigDecimal.ONE)
                .multiply(Objects.requireNonNullElse(price, BigDecimal.ZERO));
        return new BillOfQuantities.Work(group, Objects.requireNonNullElse(percent, money), groups(), foreignPercent);
    }

    private List<String> groups() {
        return Arrays.stream(Objects.requireNonNullElse(ofGroups, "").split(";", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
