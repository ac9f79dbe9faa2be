package org.tailrace.accounting.journals;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Entries made by hand, for what no form covers. */
@ApplicationScoped
public class ManualJournals {
    /** The voucher kind of these entries. */
    public static final String KIND = "journal";

    /** Cash, customers, the reserve and whatever else has a register or needs two people are not among these. */
    private static final List<StandardAccount> FREE = List.of(
            StandardAccount.BANK,
            StandardAccount.MOBILE_MONEY,
            StandardAccount.OTHER_ASSETS,
            StandardAccount.TAX,
            StandardAccount.OTHER_LIABILITIES,
            StandardAccount.OPENING_BALANCES,
            StandardAccount.RETAINED,
            StandardAccount.OTHER_INCOME,
            StandardAccount.SALARIES,
            StandardAccount.ADMINISTRATION,
            StandardAccount.MAINTENANCE,
            StandardAccount.OTHER_EXPENSES,
            StandardAccount.INTEREST);

    private final Ledger ledger;
    private final EntryViews views;
    private final Bookkeeper bookkeeper;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    ManualJournals(
            Ledger ledger,
            EntryViews views,
            Bookkeeper bookkeeper,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.ledger = ledger;
        this.views = views;
        this.bookkeeper = bookkeeper;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public List<Choice> accounts() {
        return bookkeeper.accountsUnder(FREE).stream()
                .map(LedgerAccount::choice)
                .toList();
    }

    @Writes(ACCOUNTANT)
    public Recorded<EntryView> post(@Valid NewJournal journal) {
        return requests.once(journal.id(), journal, EntryView.class, () -> {
            LocalDate date = bookkeeper.date(journal.date());
            List<Posting> postings = IntStream.range(0, journal.lines().size())
                    .boxed()
                    .flatMap(i -> posting("lines[" + i + "].", journal.lines().get(i)).stream())
                    .toList();
            requireBalanced(postings);
            long number = sql.next("manual_journal", "number");
            String memo = journal.memo().strip();
            long entry = ledger.post(NewEntry.of(date, new Voucher(KIND, String.valueOf(number), memo), postings));
            sql.execute("insert into manual_journal (number, entry) values (?, ?)", number, entry);
            audit.record("entry:" + entry, "accounting.audit.journal", String.valueOf(entry), memo);
            return views.of(entry);
        });
    }

    /** Returns the reversal, which has the same date unless that month is closed. */
    @Writes(ACCOUNTANT)
    public Recorded<EntryView> reverse(long entry, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(KIND, entry, reason), EntryView.class, () -> {
            NewEntry original = ledger.entry(entry).content();
            if (!original.voucher().kind().equals(KIND)) {
                throw Refusal.conflict("accounting.journal.notManual");
            }
            String memo = messages.get("accounting.journal.reversalMemo", String.valueOf(entry), reason.reason());
            long reversal = ledger.reverse(
                    entry,
                    ledger.openDate(original.date()),
                    new Voucher(KIND, original.voucher().reference(), memo));
            audit.record("entry:" + entry, "accounting.audit.journalReversed", String.valueOf(entry), reason.reason());
            return views.of(reversal);
        });
    }

    private Optional<Posting> posting(String field, NewJournal.Line line) {
        BigDecimal debit = caller.scheme().money(field + "debit", requireNonNullElse(line.debit(), BigDecimal.ZERO));
        BigDecimal credit = caller.scheme().money(field + "credit", requireNonNullElse(line.credit(), BigDecimal.ZERO));
        String code = line.account();
        if (code == null) {
            if (debit.add(credit).signum() == 0) {
                return Optional.empty();
            }
            throw Refusal.invalid("platform.input.required").at(field + "account");
        }
        bookkeeper.account(field + "account", code, FREE, "accounting.journal.controlled");
        if (debit.signum() == credit.signum()) {
            throw Refusal.invalid("accounting.journal.oneSide").at(field + "debit");
        }
        return Optional.of(Posting.debit(code, debit.subtract(credit)));
    }

    private void requireBalanced(List<Posting> postings) {
        if (postings.isEmpty()) {
            throw Refusal.invalid("accounting.journal.noLines");
        }
        BigDecimal zero = caller.rounding().zero();
        BigDecimal debits =
                postings.stream().map(line -> line.amount().max(zero)).reduce(zero, BigDecimal::add);
        BigDecimal credits =
                postings.stream().map(line -> line.amount().negate().max(zero)).reduce(zero, BigDecimal::add);
        if (debits.compareTo(credits) != 0) {
            throw Refusal.invalid(
                    "accounting.journal.unbalanced",
                    debits,
                    credits,
                    debits.subtract(credits).abs());
        }
    }
}
