package org.tailrace.mobilemoney.statement;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.References;
import org.tailrace.mobilemoney.MovementKind;
import org.tailrace.mobilemoney.Reported;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;

/**
 * A row that moved money.
 *
 * @param amount below zero for money out
 * @param fee charged in the same row, on top of the amount
 * @param balance after both
 * @param linked the receipt number of an earlier row, or empty
 */
record StatementRow(
        FileRow source,
        String receipt,
        @Nullable Instant at,
        BigDecimal amount,
        BigDecimal fee,
        @Nullable BigDecimal balance,
        String linked) {
    private static final Pattern CHARGE =
            Pattern.compile("(?i)\\b(charges?|fees?|commission|levy|excise|frais|biaya)\\b");
    private static final Pattern UNDOING = Pattern.compile("(?i)\\b(revers|refund)");

    /** From here on, details are names and whatever the payer typed. */
    private static final Pattern PARTIES = Pattern.compile("(?is)\\s(from|to|acc\\.?|-)\\s.*");

    BigDecimal moved() {
        return amount.subtract(fee);
    }

    /** @param paidIn what the file's payments brought in, by the key of each one's receipt number */
    List<Reported> reports(Map<String, BigDecimal> paidIn) {
        List<Reported> reports = new ArrayList<>();
        if (amount.signum() != 0) {
            MovementKind kind = kind(paidIn.get(References.key(receipt)));
            reports.add(
                    report(kind, amount, kind != MovementKind.REVERSAL ? null : linked.isEmpty() ? receipt : linked));
        }
        if (fee.signum() != 0) {
            reports.add(report(MovementKind.FEE, fee.negate(), null));
        }
        return reports;
    }

    /** @param sameReceipt the amount of a payment whose number this row repeats */
    private MovementKind kind(@Nullable BigDecimal sameReceipt) {
        String words = text(StatementColumns.TYPE) + " "
                + PARTIES.matcher(text(StatementColumns.DETAILS)).replaceFirst("");
        boolean isCharge = CHARGE.matcher(words).find();
        boolean undoes = UNDOING.matcher(words).find();
        if (amount.signum() > 0) {
            return !undoes ? MovementKind.PAYMENT : isCharge ? MovementKind.FEE : MovementKind.OTHER;
        } else if (isCharge) {
            return MovementKind.FEE;
        } else if (undoes) {
            return MovementKind.REVERSAL;
        } else if (sameReceipt != null) {
            return sameReceipt.compareTo(amount.negate()) == 0 ? MovementKind.REVERSAL : MovementKind.FEE;
        }
        return linked.isEmpty() ? MovementKind.OTHER : MovementKind.REVERSAL;
    }

    private Reported report(MovementKind kind, BigDecimal money, @Nullable String reverses) {
        String details = text(StatementColumns.DETAILS);
        return new Reported(
                kind,
                receipt,
                at,
                money,
                kind == MovementKind.PAYMENT ? paidFor(details) : "",
                text(StatementColumns.PAYER),
                details.isEmpty() ? text(StatementColumns.TYPE) : details,
                reverses);
    }

    /** M-Pesa's details end in "Acc." and the account, which serves when the last column is missing. */
    private String paidFor(String details) {
        String given = text(StatementColumns.ACCOUNT);
        int mark = details.indexOf(" Acc. ");
        return given.isEmpty() && mark >= 0 ? details.substring(mark + " Acc. ".length()) : given;
    }

    private String text(FileColumn column) {
        return requireNonNullElse(source.textOrNull(column), "");
    }
}
