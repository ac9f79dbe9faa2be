package org.tailrace.platform.imports;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;

/** Reads the money in the rows of one statement, a bank's or a mobile money provider's. */
public final class StatementAmounts {
    private final Caller caller;
    private final List<Integer> withoutAmount = new ArrayList<>();

    public StatementAmounts(Caller caller) {
        this.caller = caller;
    }

    /** Zero if it is blank. More decimals than the currency has refuse the row. */
    public BigDecimal money(FileRow row, FileColumn column) {
        BigDecimal amount = requireNonNullElse(row.decimalOrNull(column), BigDecimal.ZERO);
        if (!caller.rounding().isExact(amount)) {
            row.refuse(
                    column,
                    "platform.input.moneyDecimals",
                    caller.scheme().currency(),
                    caller.rounding().decimals());
        }
        return caller.rounding().money(amount);
    }

    public @Nullable BigDecimal moneyOrNull(FileRow row, FileColumn column) {
        return row.decimalOrNull(column) == null ? null : money(row, column);
    }

    /** Empty if both are blank. Some write money out with a minus sign, and some without. */
    public Optional<BigDecimal> inLessOut(FileRow row, FileColumn in, FileColumn out) {
        return row.decimalOrNull(in) == null && row.decimalOrNull(out) == null
                ? Optional.empty()
                : Optional.of(money(row, in).subtract(money(row, out).abs()));
    }

    /** Such a row may be a balance brought forward, or may have lost its amount: only its reader can tell. */
    public void leaveOut(FileRow rowWithoutAmount) {
        withoutAmount.add(rowWithoutAmount.number());
    }

    public void noteLeftOut(ImportRun run) {
        if (!withoutAmount.isEmpty()) {
            run.note(
                    "imports.noAmount",
                    withoutAmount.size(),
                    withoutAmount.stream().limit(10).map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }
}
