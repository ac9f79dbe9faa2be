package org.tailrace.funds.budget;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** New figures for some lines of a year's budget. Lines that are not named stay as they are. */
public record BudgetChange(@NotEmpty @Size(max = 500) List<@NotNull @Valid LineChange> lines) {
    /**
     * With neither figure, the line is cleared.
     *
     * @param line an income or expense account's code, {@code kwh-generated} or {@code kwh-sold}
     * @param yearly spread evenly, unless the line's months already add up to it
     * @param months months that are not named get nothing
     */
    public record LineChange(
            @NotBlank String line,
            @Nullable @PositiveOrZero BigDecimal yearly,
            @Nullable @Size(max = 12) List<@NotNull @Valid MonthChange> months) {
        public static LineChange yearly(String line, BigDecimal amount) {
            return new LineChange(line, amount, null);
        }
    }

    /** One month's figure. */
    public record MonthChange(
            @NotNull Period period,
            @Nullable @PositiveOrZero BigDecimal amount) {}
}
