package org.tailrace.field.records;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.ledger.VoucherPages;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Keeps cash whose owner is unknown in the books, in its collector's name, so that their cash-up agrees meanwhile. */
@Singleton
class Suspense implements VoucherPages {
    private static final String KIND = "phone-cash";
    private static final String SETTING = "field";

    record Stored(String suspenseAccount) {}

    private final Ledger ledger;
    private final ChartOfAccounts chart;
    private final Settings settings;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    Suspense(
            Ledger ledger,
            ChartOfAccounts chart,
            Settings settings,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.ledger = ledger;
        this.chart = chart;
        this.settings = settings;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    @Override
    public Map<String, String> paths() {
        return Map.of(KIND, "field/records/{reference}");
    }

    /** The journal entry; none for an amount that this currency cannot have. */
    Optional<Long> take(long record, RecordHandler.Making making, BigDecimal given) {
        BigDecimal amount;
        try {
            amount = caller.scheme().money("amount", given);
        } catch (Refusal notMoney) {
            return Optional.empty();
        }
        long entry = ledger.post(NewEntry.of(
                ledger.openDate(making.date()),
                voucher(record, "field.suspense.memo"),
                List.of(Posting.debit(chart.cashAccountOfCaller(), amount), Posting.credit(account(), amount))));
        audit.record(FieldRecord.subject(record), "field.audit.suspense", amount);
        return Optional.of(entry);
    }

    /** A receipt has put the same cash on an account. */
    void release(long record, long entry, LocalDate paidOn) {
        ledger.reverse(entry, ledger.openDate(paidOn), voucher(record, "field.suspense.releasedMemo"));
    }

    private Voucher voucher(long record, String memoKey) {
        return new Voucher(KIND, String.valueOf(record), messages.get(memoKey, String.valueOf(record)));
    }

    /** One of its own, apart from mobile money's. */
    private String account() {
        String code = settings.get(SETTING, Stored.class, new Stored("")).suspenseAccount();
        if (code.isEmpty()) {
            code = chart.add(StandardAccount.SUSPENSE, messages.get("field.suspense.account"))
                    .code();
            settings.put(SETTING, new Stored(code));
        }
        return code;
    }
}
