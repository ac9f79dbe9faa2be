package org.tailrace.funds.reserve;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.money.Rounding;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.NewMovement;
import org.tailrace.ledger.CollectedSales;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Works out and posts what each month puts by for the overhaul. */
@ApplicationScoped
public class Provisions {
    private static final String SETTING = "reserve";

    /**
     * What closing a month would post.
     *
     * @param revenue collected so far against the month's own bills
     * @param catchUp the part of {@code amount} that is for earlier months, whose bills have been paid since they closed
     */
    public record Provision(Period period, BigDecimal revenue, BigDecimal amount, BigDecimal catchUp) {}

    /** A rule is stored inside a record of its own, so that a field left empty does not fall back to its default. */
    record Stored(ReserveRule rule) {}

    private final SalesCollection sales;
    private final FundBook book;
    private final Ledger ledger;
    private final Settings settings;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Provisions(
            SalesCollection sales,
            FundBook book,
            Ledger ledger,
            Settings settings,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.sales = sales;
        this.book = book;
        this.ledger = ledger;
        this.settings = settings;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public ReserveRule rule() {
        return settings.get(SETTING, Stored.class, new Stored(ReserveRule.USUAL))
                .rule();
    }

    /** It applies to every month that is still open. */
    @Writes(ACCOUNTANT)
    public ReserveRule setRule(@Valid ReserveRule wanted) {
        BigDecimal fixed = wanted.fixedAmount();
        BigDecimal target = wanted.target();
        if ((wanted.percent() == null) == (fixed == null)) {
            throw Refusal.invalid("funds.reserve.oneRule").at(fixed == null ? "percent" : "fixedAmount");
        }
        if (target == null && wanted.targetDate() != null) {
            throw Refusal.invalid("funds.reserve.dateWithoutTarget").at("target");
        }
        ReserveRule rule = new ReserveRule(
                wanted.percent(),
                fixed == null ? null : caller.scheme().money("fixedAmount", fixed),
                target == null ? null : caller.scheme().money("target", target),
                wanted.targetDate());
        if (!rule.equals(rule())) {
            settings.put(SETTING, new Stored(rule));
            audit.record(
                    "reserve",
                    "funds.audit.rule",
                    rule.inWords(),
                    requireNonNullElse(rule.target(), Text.of("funds.none")));
        }
        return rule;
    }

    /** The rule for any month: that by which it was closed, or else today's. */
    @Reads(ACCOUNTANT)
    public Function<Period, ReserveRule> rules() {
        Map<String, ReserveRule> closed = new HashMap<>();
        sql.each(
                "select * from reserve_month where period < ?",
                row -> closed.put(
                        row.text("period"),
                        new ReserveRule(row.decimalOrNull("percent"), row.decimalOrNull("fixed_amount"), null, null)),
                ledger.firstOpenPeriod());
        ReserveRule current = rule();
        return period -> closed.getOrDefault(period.name(), current);
    }

    /** For the first open month: all that the months up to it call for by now, less all that has been provided. */
    @Reads(ACCOUNTANT)
    public Provision due(Period period) {
        Rounding rounding = caller.rounding();
        Function<Period, ReserveRule> rules = rules();
        List<CollectedSales> months = sales.byMonth(caller.scheme().booksStart(), period, null);
        BigDecimal calledFor = months.stream()
                .map(month -> rules.apply(month.period()).provisionOn(month.collected(), rounding))
                .reduce(rounding.zero(), BigDecimal::add);
        List<FundMovement> posted = book.of(FundEvent.PROVISION, FundEvent.PROVISION_RETURNED);
        BigDecimal already = provided(posted.stream()
                .filter(movement -> period.contains(movement.date()))
                .toList());
        // A month never provides less than nothing: what reversed receipts take away waits for later revenue.
        BigDecimal amount = calledFor.subtract(provided(posted)).max(already.negate());
        BigDecimal revenue = months.get(months.size() - 1).collected();
        BigDecimal own = rules.apply(period).provisionOn(revenue, rounding);
        return new Provision(
                period,
                revenue,
                amount,
                amount.add(already).subtract(own).min(amount).max(rounding.zero()));
    }

    /** For the month close. A month that was reopened gets only the difference. */
    @Writes
    public void provide(Period period) {
        BigDecimal amount = due(period).amount();
        ReserveRule rule = rule();
        sql.execute("""
                insert into reserve_month (period, percent, fixed_amount) values (?, ?, ?)
                on conflict (scheme_id, period) do update set percent = excluded.percent, fixed_amount = excluded.fixed_amount""", period, rule.percent(), rule.fixedAmount());
        if (amount.signum() != 0) {
            List<Posting> postings = List.of(
                    Posting.debit(StandardAccount.OVERHAUL_PROVISION, amount),
                    Posting.credit(StandardAccount.OVERHAUL_RESERVE, amount));
            FundEvent kind = amount.signum() > 0 ? FundEvent.PROVISION : FundEvent.PROVISION_RETURNED;
            book.post(
                    NewMovement.of(kind, period.last(), amount.abs(), postings).described(null, messages.show(period)));
        }
    }

    private BigDecimal provided(List<FundMovement> movements) {
        return FundMovement.total(
                movements,
                movement -> movement.kind() == FundEvent.PROVISION
                        ? movement.amount()
                        : movement.amount().negate(),
                caller.rounding());
    }
}
