package org.tailrace.mobilemoney.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tailrace.mobilemoney.Reported;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.tabular.Spelling;

/** Reads the rows of one statement that moved money, and refuses those that make no sense. */
final class StatementReader {
    private static final Set<String> COMPLETED = Set.of(
            "completed",
            "complete",
            "success",
            "successful",
            "succeeded",
            "transaction_success",
            "confirmed",
            "paid",
            "ok");

    private final ImportRun run;
    private final Caller caller;
    private final Set<String> completed;
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final List<Integer> withoutAmount = new ArrayList<>();

    /** @param ownWord the provider's own word for a completed row */
    StatementReader(ImportRun run, Caller caller, Optional<String> ownWord) {
        this.run = run;
        this.caller = caller;
        completed = ownWord.map(word -> Set.of(Spelling.key(word))).orElse(COMPLETED);
    }

    /** How many rows were not completed, by their status. */
    Map<String, Integer> leftOut() {
        return leftOut;
    }

    /** The numbers of completed rows that moved nothing. */
    List<Integer> withoutAmount() {
        return withoutAmount;
    }

    Optional<StatementRow> read(FileRow row) {
        String status = row.textOrNull(StatementColumns.STATUS);
        if (status != null && !completed.contains(Spelling.key(status))) {
            leftOut.merge(status, 1, Integer::sum);
            return Optional.empty();
        }
        BigDecimal amount = amount(row);
        BigDecimal fee = money(row, StatementColumns.FEE).abs();
        String receipt = row.textOrNull(StatementColumns.RECEIPT);
        Instant at = row.valueOrNull(StatementColumns.TIME) == null ? null : row.instant(StatementColumns.TIME);
        boolean isTotal = receipt == null && at == null && row.textOrNull(StatementColumns.ACCOUNT) == null;
        if (isTotal) {
            return Optional.empty();
        } else if (amount.signum() == 0 && fee.signum() == 0) {
            withoutAmount.add(row.number());
            return Optional.empty();
        }
        if (receipt == null) {
            row.refuse(StatementColumns.RECEIPT, "platform.input.required");
        } else if (receipt.length() > Reported.LONGEST_REFERENCE) {
            row.refuse(StatementColumns.RECEIPT, "platform.input.length", 0, Reported.LONGEST_REFERENCE);
        }
        if (at == null && run.has(StatementColumns.TIME)) {
            row.refuse(StatementColumns.TIME, "platform.input.required");
        } else if (at != null && at.isAfter(caller.now().plus(Duration.ofDays(1)))) {
            row.refuse(StatementColumns.TIME, "platform.input.future");
        }
        BigDecimal balance =
                row.decimalOrNull(StatementColumns.BALANCE) == null ? null : money(row, StatementColumns.BALANCE);
        return row.isRefused()
                ? Optional.empty()
                : Optional.of(new StatementRow(
                        row,
                        requireNonNull(receipt),
                        at,
                        amount,
                        fee,
                        balance,
                        requireNonNullElse(row.textOrNull(StatementColumns.LINKED), "")));
    }

    /** Money out is written with a minus sign by some, and without by others. */
    private BigDecimal amount(FileRow row) {
        if (row.decimalOrNull(StatementColumns.PAID_IN) != null
                || row.decimalOrNull(StatementColumns.WITHDRAWN) != null) {
            return money(row, StatementColumns.PAID_IN)
                    .subtract(money(row, StatementColumns.WITHDRAWN).abs());
        }
        BigDecimal amount = money(row, StatementColumns.AMOUNT);
        String type = Spelling.key(requireNonNullElse(row.textOrNull(StatementColumns.TYPE), ""));
        return type.matches("d|dr|debit|withdrawal|cash_out|fee|charge")
                ? amount.abs().negate()
                : amount;
    }

    private BigDecimal money(FileRow row, FileColumn column) {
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
}
