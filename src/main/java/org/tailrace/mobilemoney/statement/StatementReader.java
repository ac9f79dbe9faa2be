package org.tailrace.mobilemoney.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tailrace.mobilemoney.Reported;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.StatementAmounts;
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
    private final StatementAmounts amounts;

    /** @param ownWord the provider's own word for a completed row */
    StatementReader(ImportRun run, Caller caller, Optional<String> ownWord) {
        this.run = run;
        this.caller = caller;
        amounts = new StatementAmounts(caller);
        completed = ownWord.map(word -> Set.of(Spelling.key(word))).orElse(COMPLETED);
    }

    /** Says which rows were not completed, by their status, and which had no amount. */
    void noteLeftOut() {
        leftOut.entrySet().stream()
                .limit(5)
                .forEach(status -> run.note("mobilemoney.import.notCompleted", status.getValue(), status.getKey()));
        amounts.noteLeftOut(run);
    }

    Optional<StatementRow> read(FileRow row) {
        String status = row.textOrNull(StatementColumns.STATUS);
        if (status != null && !completed.contains(Spelling.key(status))) {
            leftOut.merge(status, 1, Integer::sum);
            return Optional.empty();
        }
        BigDecimal amount = amounts.inLessOut(row, StatementColumns.PAID_IN, StatementColumns.WITHDRAWN)
                .orElseGet(() -> directed(row, amounts.money(row, StatementColumns.AMOUNT)));
        BigDecimal fee = amounts.money(row, StatementColumns.FEE).abs();
        String receipt = row.textOrNull(StatementColumns.RECEIPT);
        Instant at = row.valueOrNull(StatementColumns.TIME) == null ? null : row.instant(StatementColumns.TIME);
        boolean isTotal = receipt == null && at == null && row.textOrNull(StatementColumns.ACCOUNT) == null;
        if (isTotal) {
            return Optional.empty();
        } else if (amount.signum() == 0 && fee.signum() == 0) {
            amounts.leaveOut(row);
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
        BigDecimal balance = amounts.moneyOrNull(row, StatementColumns.BALANCE);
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

    private static BigDecimal directed(FileRow row, BigDecimal amount) {
        String type = Spelling.key(requireNonNullElse(row.textOrNull(StatementColumns.TYPE), ""));
        return type.matches("d|dr|debit|withdrawal|cash_out|fee|charge")
                ? amount.abs().negate()
                : amount;
    }
}
