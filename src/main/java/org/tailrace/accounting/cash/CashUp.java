package org.tailrace.accounting.cash;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Counts cash against the books. Whatever is missing is posted to a name, and whatever is over is recorded. */
@ApplicationScoped
public class CashUp {
    private final CashHoldings holdings;
    private final CashCounts counts;
    private final Cautions cautions;
    private final ChartOfAccounts chart;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Json json;
    private final Sql sql;
    private final Caller caller;

    CashUp(
            CashHoldings holdings,
            CashCounts counts,
            Cautions cautions,
            ChartOfAccounts chart,
            Ledger ledger,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Json json,
            Sql sql,
            Caller caller) {
        this.holdings = holdings;
        this.counts = counts;
        this.cautions = cautions;
        this.chart = chart;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.json = json;
        this.sql = sql;
        this.caller = caller;
    }

    /** A clerk takes over other people's cash; the accountant counts the boxes too. */
    @Writes({CLERK, ACCOUNTANT})
    public Recorded<CashCount> count(@Valid NewCount count) {
        return requests.once(count.id(), count, CashCount.class, () -> record(count));
    }

    /** Why the caller may not count this cash, if they may not. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public Optional<Text> whyNot(CashHoldings.CashHolding holding) {
        if (!(holding.holder() == null ? caller.mayWrite(ACCOUNTANT) : caller.mayWrite(CLERK, ACCOUNTANT))) {
            return Optional.of(Text.of("platform.access.forbidden"));
        }
        return caller.scheme().fourEyes() && caller.actor().person().equals(holding.holder())
                ? Optional.of(Text.of("accounting.count.own"))
                : Optional.empty();
    }

    private CashCount record(NewCount count) {
        CashHoldings.CashHolding holding = countable(count);
        CashCount.Tally tally = tally(count);
        BigDecimal counted = tally.total();
        BigDecimal difference = counted.subtract(holding.amount());
        String explanation = count.explanation() == null || count.explanation().isBlank()
                ? null
                : count.explanation().strip();
        if (difference.signum() != 0 && explanation == null) {
            String key = difference.signum() < 0 ? "accounting.count.explainShort" : "accounting.count.explainOver";
            throw Refusal.invalid(key, counted, holding.amount(), difference.abs())
                    .at("explanation");
        }
        BigDecimal handedOver = holding.holder() == null ? caller.rounding().zero() : handedOver(count, counted);
        String answerable = holding.holder() == null ? keeper(count) : holding.holder();
        long number = sql.next("cash_count", "number");
        LocalDate date = ledger.openDate(caller.today());
        NewEntry entry = NewEntry.of(
                date,
                new Voucher(
                        CashCounts.KIND,
                        String.valueOf(number),
                        messages.get("accounting.count.memo", String.valueOf(number), holding.name())),
                List.of(
                        Posting.debit(StandardAccount.CASH_BOX, handedOver),
                        difference.signum() < 0
                                ? Posting.debit(chart.shortageAccountOf(answerable), difference.negate())
                                : Posting.credit(StandardAccount.CASH_OVER, difference),
                        Posting.credit(holding.account(), handedOver.subtract(difference))));
        Long posted = entry.isEmpty() ? null : ledger.post(entry);
        sql.execute(
                """
                insert into cash_count (number, dated, account, answerable, expected, counted, handed_over, tally, explanation,
                                        cautions, self_counted, entry, recorded_at, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?::json, ?, ?, ?, ?)""",
                number,
                date,
                holding.account(),
                answerable,
                holding.amount(),
                counted,
                handedOver,
                json.write(tally),
                explanation,
                json.write(cautions.about(holding).stream()
                        .filter(Cautions.CashCaution::grave)
                        .map(Cautions.CashCaution::text)
                        .toList()),
                answerable.equals(caller.actor().person()),
                posted,
                caller.now(),
                caller.name());
        audit.record(CashCounts.subject(number), "accounting.audit.count", holding.name(), counted, holding.amount());
        return counts.get(number);
    }

    private CashHoldings.CashHolding countable(NewCount count) {
        CashHoldings.CashHolding holding;
        try {
            holding = holdings.of(count.account());
        } catch (Refusal unknown) {
            throw unknown.at("account");
        }
        whyNot(holding).ifPresent(cause -> {
            throw new Refusal(Refusal.Kind.FORBIDDEN, cause, List.of());
        });
        if (count.expected() != null && count.expected().compareTo(holding.amount()) != 0) {
            throw Refusal.conflict(
                    "accounting.count.moved", caller.rounding().money(count.expected()), holding.amount());
        }
        return holding;
    }

    private CashCount.Tally tally(NewCount count) {
        List<NewCount.Pile> given = requireNonNullElse(count.pieces(), List.of());
        List<CashCount.CountedPile> pieces = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            BigDecimal value = caller.scheme()
                    .money("pieces[" + i + "].value", given.get(i).value());
            int many = requireNonNullElse(given.get(i).count(), 0);
            if (many > 0) {
                pieces.add(new CashCount.CountedPile(value, many, value.multiply(BigDecimal.valueOf(many))));
            }
        }
        return new CashCount.Tally(
                pieces, caller.scheme().money("loose", requireNonNullElse(count.loose(), BigDecimal.ZERO)));
    }

    private BigDecimal handedOver(NewCount count, BigDecimal counted) {
        BigDecimal kept = caller.scheme().money("kept", requireNonNullElse(count.kept(), BigDecimal.ZERO));
        if (kept.compareTo(counted) > 0) {
            throw Refusal.invalid("accounting.count.keptTooMuch", counted).at("kept");
        }
        return counted.subtract(kept);
    }

    private String keeper(NewCount count) {
        return count.keeper() == null || count.keeper().isBlank()
                ? caller.actor().person()
                : count.keeper().strip();
    }
}
