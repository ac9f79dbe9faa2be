package org.tailrace.accounting.chart;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.ChangeOutcome;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.EntryLists;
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
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** What a scheme held and owed on the day that it came from paper. Customers, suppliers, loans and plant have their own ways in. */
@ApplicationScoped
public class OpeningBalances {
    /** The voucher kind of these entries. */
    public static final String KIND = "opening-balances";

    private static final List<StandardAccount> OPENED = List.of(
            StandardAccount.CASH_BOX,
            StandardAccount.BANK,
            StandardAccount.MOBILE_MONEY,
            StandardAccount.RESERVE_BANK,
            StandardAccount.OTHER_ASSETS,
            StandardAccount.TAX,
            StandardAccount.OTHER_LIABILITIES,
            StandardAccount.OVERHAUL_RESERVE);

    /** {@code amount} is what was held, or what was owed: never below zero. */
    public record OpeningLine(String account, String name, AccountType type, BigDecimal amount) {}

    /** No amount means zero. */
    public record OpeningAmount(
            @NotBlank String account,
            @Nullable @PositiveOrZero BigDecimal amount) {}

    /** Accounts that are not named stay as they are. A reason is needed to change a figure that was given before. */
    public record NewOpening(
            @Nullable UUID id,
            @NotEmpty @Size(max = 500) List<@NotNull @Valid OpeningAmount> balances,
            @Nullable @Size(max = 300) String reason) {}

    private final Bookkeeper bookkeeper;
    private final Ledger ledger;
    private final EntryLists entries;
    private final Approvals approvals;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    OpeningBalances(
            Bookkeeper bookkeeper,
            Ledger ledger,
            EntryLists entries,
            Approvals approvals,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.bookkeeper = bookkeeper;
        this.ledger = ledger;
        this.entries = entries;
        this.approvals = approvals;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public List<OpeningLine> current() {
        Map<String, BigDecimal> posted = posted();
        return bookkeeper.accountsUnder(OPENED).stream()
                .map(account ->
                        new OpeningLine(account.code(), account.name(), account.type(), given(posted, account.code())))
                .toList();
    }

    /** Until the first month is closed. */
    @Reads(ACCOUNTANT)
    public boolean canChange() {
        return ledger.firstOpenPeriod().equals(caller.scheme().booksStart());
    }

    /** Changing a figure needs a second person, since a lower one would hide missing money. */
    @Writes(ACCOUNTANT)
    public Recorded<ChangeOutcome> set(@Valid NewOpening wanted) {
        return requests.once(wanted.id(), wanted, ChangeOutcome.class, () -> {
            Map<String, BigDecimal> posted = posted();
            Map<String, BigDecimal> changes = changes(wanted, posted);
            if (changes.keySet().stream().allMatch(code -> given(posted, code).signum() == 0)) {
                post(wanted);
                return ChangeOutcome.DONE;
            }
            String reason = requireNonNullElse(wanted.reason(), "");
            if (reason.isBlank()) {
                throw Refusal.invalid("accounting.opening.needsReason").at("reason");
            }
            Text summary = Text.of("accounting.opening.request", inWords(changes, posted));
            return ChangeOutcome.of(approvals.request(new Proposal<>(KIND, KIND, summary, reason, wanted)));
        });
    }

    void post(NewOpening wanted) {
        Map<String, BigDecimal> posted = posted();
        Map<String, BigDecimal> changes = changes(wanted, posted);
        if (changes.isEmpty()) {
            return;
        }
        List<Posting> postings = new ArrayList<>();
        changes.forEach((code, amount) ->
                postings.add(Posting.debit(code, signed(code, amount.subtract(given(posted, code))))));
        postings.add(Posting.credit(
                StandardAccount.OPENING_BALANCES,
                postings.stream().map(Posting::amount).reduce(BigDecimal.ZERO, BigDecimal::add)));
        Period start = caller.scheme().booksStart();
        ledger.post(NewEntry.of(
                start.first(), new Voucher(KIND, start.name(), messages.get("accounting.opening.title")), postings));
        audit.record(KIND, "accounting.audit.opening", inWords(changes, posted));
    }

    /** The new figure of each account that would change. */
    private Map<String, BigDecimal> changes(NewOpening wanted, Map<String, BigDecimal> posted) {
        ledger.requireOpen(caller.scheme().booksStart().first());
        Map<String, BigDecimal> amounts = new LinkedHashMap<>();
        for (int i = 0; i < wanted.balances().size(); i++) {
            OpeningAmount line = wanted.balances().get(i);
            String field = "balances[" + i + "].";
            LedgerAccount account =
                    bookkeeper.account(field + "account", line.account(), OPENED, "accounting.opening.notHere");
            BigDecimal amount =
                    caller.scheme().money(field + "amount", requireNonNullElse(line.amount(), BigDecimal.ZERO));
            if (amounts.put(account.code(), amount) != null) {
                throw Refusal.invalid("accounting.opening.twice", account.name())
                        .at(field + "account");
            }
        }
        amounts.entrySet().removeIf(line -> line.getValue().compareTo(given(posted, line.getKey())) == 0);
        return amounts;
    }

    private String inWords(Map<String, BigDecimal> changes, Map<String, BigDecimal> posted) {
        Map<String, String> names = bookkeeper.names();
        return changes.entrySet().stream()
                .map(change -> messages.get(
                        "accounting.opening.change",
                        names.get(change.getKey()),
                        given(posted, change.getKey()),
                        change.getValue()))
                .collect(Collectors.joining("; "));
    }

    private Map<String, BigDecimal> posted() {
        return entries.in(caller.scheme().booksStart(), KIND).stream()
                .flatMap(entry -> ledger.entry(entry.entry()).content().postings().stream())
                .collect(Collectors.toMap(Posting::account, Posting::amount, BigDecimal::add));
    }

    private BigDecimal given(Map<String, BigDecimal> posted, String code) {
        return caller.rounding().money(signed(code, posted.getOrDefault(code, BigDecimal.ZERO)));
    }

    private static BigDecimal signed(String code, BigDecimal amount) {
        return StandardAccount.over(code).type() == AccountType.ASSET ? amount : amount.negate();
    }

    @Produces
    @Singleton
    ApprovalHandler<NewOpening> onApproval() {
        return ApprovalHandler.of(KIND, NewOpening.class, (wanted, approval) -> post(wanted));
    }
}
