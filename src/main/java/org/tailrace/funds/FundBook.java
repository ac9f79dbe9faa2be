package org.tailrace.funds;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The one series of movements that all the funds share: it posts them, keeps them and reads them back. */
@ApplicationScoped
public class FundBook {
    private static final String SELECT =
            "select m.*, (select name from ledger_account where code = m.account_code) as account_name from fund_movement m ";

    private final Ledger ledger;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    FundBook(Ledger ledger, AuditTrail audit, Messages messages, Sql sql, Caller caller) {
        this.ledger = ledger;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** For the funds' own services, which have checked it. */
    @Writes
    public FundMovement post(NewMovement wanted) {
        long number = sql.next("fund_movement", "number");
        Text memo = memo(wanted.kind(), wanted.party(), wanted.note());
        NewEntry entry = new NewEntry(
                wanted.date(), voucher(wanted.kind(), number, memo), wanted.postings(), wanted.corrects(), false);
        // Of a transfer's two money accounts, the reserve's goes without saying.
        Optional<Posting> money = entry.postings().stream()
                .filter(posting -> StandardAccount.over(posting.account()).isMoney())
                .min(Comparator.comparing(posting -> StandardAccount.RESERVE_BANK.covers(posting.account())));
        BigDecimal zero = caller.rounding().zero();
        sql.execute(
                """
                insert into fund_movement (number, kind, about, posted_on, amount, interest, money, account_code, party, note, entry_number, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                wanted.kind(),
                wanted.about(),
                wanted.date(),
                wanted.amount(),
                entry.postings().stream()
                        .filter(posting -> StandardAccount.INTEREST.covers(posting.account()))
                        .map(Posting::amount)
                        .reduce(zero, BigDecimal::add),
                money.map(posting -> posting.amount().abs()).orElse(zero),
                money.map(Posting::account).orElse(null),
                wanted.party(),
                wanted.note(),
                post(entry),
                caller.name());
        audit.record(subject(number), "funds.audit.posted", memo, wanted.amount(), wanted.date());
        return get(number);
    }

    @Reads({CLERK, ACCOUNTANT})
    public FundMovement get(long number) {
        return sql.first(SELECT + "where number = ?", FundBook::movement, number)
                .orElseThrow(() -> Refusal.notFound("funds.movement.unknown", String.valueOf(number)));
    }

    /** Newest first, with those that were undone. */
    @Reads(ACCOUNTANT)
    public List<FundMovement> of(FundEvent... kinds) {
        return sql.list(
                SELECT + "where kind = any(?) order by posted_on desc, number desc",
                FundBook::movement,
                SqlArray.of("text", List.of(kinds), kind -> kind));
    }

    /** The same, by the number of their loan, write-off or asset. */
    @Reads(ACCOUNTANT)
    public Map<Long, List<FundMovement>> bySubject(FundEvent... kinds) {
        return of(kinds).stream().collect(Collectors.groupingBy(FundMovement::about));
    }

    void undo(FundMovement movement, String reason) {
        LocalDate date = ledger.openDate(movement.date());
        Text memo = Text.of("funds.memo.undone", memo(movement.kind(), movement.party(), movement.note()));
        sql.execute(
                "update fund_movement set undone_on = ?, undone_because = ?, undoing_entry = ? where number = ?",
                date,
                reason,
                ledger.reverse(movement.entry(), date, voucher(movement.kind(), movement.number(), memo)),
                movement.number());
        audit.record(subject(movement.number()), "funds.audit.undone", memo, movement.amount(), reason);
    }

    static String subject(long number) {
        return "fund-movement:" + number;
    }

    static Text memo(FundEvent kind, String party, String note) {
        String detail = party.isEmpty() ? note : party;
        return detail.isEmpty() ? Text.label(kind) : Text.of("funds.memo.detailed", kind, detail);
    }

    private long post(NewEntry entry) {
        try {
            return ledger.post(entry);
        } catch (Refusal refused) {
            throw refused.at(refused.kind() == Refusal.Kind.CONFLICT ? "date" : "account");
        }
    }

    private Voucher voucher(FundEvent kind, long number, Text memo) {
        return new Voucher(kind.voucherKind(), String.valueOf(number), messages.get(memo));
    }

    private static FundMovement movement(Row row) {
        return new FundMovement(
                row.number("number"),
                row.choice("kind", FundEvent.class),
                row.number("about"),
                row.date("posted_on"),
                row.decimal("amount"),
                row.decimal("interest"),
                row.decimal("money"),
                row.textOrNull("account_name"),
                row.text("party"),
                row.text("note"),
                row.number("entry_number"),
                row.text("recorded_by"),
                row.dateOrNull("undone_on"),
                row.textOrNull("undone_because"));
    }
}
