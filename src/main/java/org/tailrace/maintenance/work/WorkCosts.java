package org.tailrace.maintenance.work;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COMMITTEE;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.vouchers.ExpenseCategory;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.NewExpense;
import org.tailrace.accounting.vouchers.Spending;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.maintenance.stores.StockValues;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The money of work orders, and the committee's say in the dear ones. */
@ApplicationScoped
public class WorkCosts {
    private static final String RULES = "work-rules";
    private static final String LIMIT_CHOICE = "work-limit-choice";
    private static final String LABOUR =
            "(select coalesce(sum(hours * hourly_rate), 0) from work_labour where work_order = o.number and struck_by is null) as labour";

    /** What the whole of a work order is expected to cost. */
    public record Estimate(
            @Nullable UUID id, @NotNull @PositiveOrZero BigDecimal amount) {}

    record Wanted(long order, BigDecimal cost, boolean signOff) {}

    /** Whether the committee has saved the rules, since having no limit can be its choice too. */
    record LimitChoice(boolean made) {}

    private final WorkOrders orders;
    private final StockCards cards;
    private final StockValues values;
    private final Spending spending;
    private final VoucherBook vouchers;
    private final Approvals approvals;
    private final Settings settings;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    WorkCosts(
            WorkOrders orders,
            StockCards cards,
            StockValues values,
            Spending spending,
            VoucherBook vouchers,
            Approvals approvals,
            Settings settings,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.orders = orders;
        this.cards = cards;
        this.values = values;
        this.spending = spending;
        this.vouchers = vouchers;
        this.approvals = approvals;
        this.settings = settings;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public WorkRules rules() {
        return settings.get(RULES, WorkRules.class, new WorkRules(null, null));
    }

    /** There is work, no limit on its cost, and nobody has said that there should be none. */
    @Reads(ACCOUNTANT)
    public boolean awaitsLimit() {
        return !settings.get(LIMIT_CHOICE, LimitChoice.class, new LimitChoice(false))
                        .made()
                && sql.exists("select from work_order");
    }

    /** The accountant pays for the work, so the limit is not theirs to move. */
    @Writes({ACCOUNTANT, COMMITTEE})
    public WorkRules setRules(@Valid WorkRules wanted) {
        WorkRules rules =
                new WorkRules(money("approveAbove", wanted.approveAbove()), money("hourlyRate", wanted.hourlyRate()));
        WorkRules before = rules();
        boolean sameLimit = before.equals(new WorkRules(rules.approveAbove(), before.hourlyRate()));
        if (!sameLimit && !caller.mayWrite(COMMITTEE)) {
            throw Refusal.forbidden("work.limitIsCommittees");
        }
        if (caller.mayWrite(COMMITTEE)) {
            settings.put(LIMIT_CHOICE, new LimitChoice(true));
        }
        if (!rules.equals(before)) {
            settings.put(RULES, rules);
            Text none = Text.of("work.none");
            audit.record(
                    RULES,
                    "work.audit.rules",
                    Objects.<Object>requireNonNullElse(rules.approveAbove(), none),
                    Objects.<Object>requireNonNullElse(rules.hourlyRate(), none));
        }
        return rules;
    }

    @Reads(ACCOUNTANT)
    public WorkCost of(long order) {
        orders.get(order);
        List<StockMovement> used = cards.ofWorkOrder(order);
        BigDecimal parts = values.of(used).negate();
        List<StockMovement> taken =
                used.stream().filter(StockMovement::returnable).toList();
        boolean unpriced = !taken.isEmpty()
                && cards.unpriced().stream()
                        .anyMatch(delivery -> taken.stream()
                                .anyMatch(issue ->
                                        issue.part() == delivery.part() && issue.number() > delivery.number()));
        List<MoneyVoucher> payments = vouchers
                .numbered(sql.list(
                        "select voucher from work_payment where work_order = ?", row -> row.number("voucher"), order))
                .stream()
                .filter(MoneyVoucher::stands)
                .toList();
        return sql.one(
                "select estimate, approved_cost, " + LABOUR + " from work_order o where number = ?",
                row -> {
                    BigDecimal labour = caller.rounding().money(row.decimal("labour"));
                    return new WorkCost(
                            parts,
                            labour,
                            payments,
                            payments.stream().map(MoneyVoucher::amount).reduce(parts.add(labour), BigDecimal::add),
                            row.decimalOrNull("estimate"),
                            row.decimalOrNull("approved_cost"),
                            unpriced);
                },
                order);
    }

    /** The totals of many orders at once, by number. */
    @Reads(ACCOUNTANT)
    public Map<Long, BigDecimal> totals(List<WorkOrder> wanted) {
        SqlArray numbers = SqlArray.of("int8", wanted, WorkOrder::number);
        Map<Long, BigDecimal> totals = new TreeMap<>();
        sql.each(
                "select number, " + LABOUR + " from work_order o where number = any(?)",
                row -> totals.put(row.number("number"), caller.rounding().money(row.decimal("labour"))),
                numbers);
        List<StockMovement> used = cards.ofWorkOrders(numbers);
        Map<Long, BigDecimal> worth = values.each(used);
        used.forEach(movement -> totals.merge(
                movement.workOrder(),
                worth.getOrDefault(movement.number(), BigDecimal.ZERO).negate(),
                BigDecimal::add));
        Map<Long, Long> paid = new HashMap<>();
        sql.each(
                "select * from work_payment where work_order = any(?)",
                row -> paid.put(row.number("voucher"), row.number("work_order")),
                numbers);
        vouchers.numbered(paid.keySet()).stream()
                .filter(MoneyVoucher::stands)
                .forEach(voucher -> totals.merge(paid.get(voucher.number()), voucher.amount(), BigDecimal::add));
        return totals;
    }

    /** One above the limit goes to the committee. */
    @Writes(ACCOUNTANT)
    public Recorded<WorkCost> estimate(long order, @Valid Estimate estimate) {
        return requests.once(estimate.id(), List.of(order, estimate), WorkCost.class, () -> {
            WorkOrder job = uncancelled(order);
            requireNotWaiting(job);
            BigDecimal amount = caller.scheme().money("amount", estimate.amount());
            sql.execute("update work_order set estimate = ? where number = ?", amount, order);
            audit.record(WorkOrders.subject(order), "work.audit.estimate", job.label(), amount);
            if (needsCommittee(of(order), amount)) {
                ask(job, new Wanted(order, amount, false), requireNonNullElse(job.details(), job.title()));
            }
            return of(order);
        });
    }

    /** Also after the sign-off, since an invoice may come late. */
    @Writes(ACCOUNTANT)
    public Recorded<WorkCost> pay(long order, @Valid WorkPayment payment) {
        return requests.once(payment.id(), List.of(order, payment), WorkCost.class, () -> {
            WorkOrder job = uncancelled(order);
            MoneyVoucher voucher = payment.voucher() == null ? expense(job, payment) : existing(payment.voucher());
            sql.execute("insert into work_payment (voucher, work_order) values (?, ?)", voucher.number(), order);
            WorkCost cost = of(order);
            if (payment.voucher() == null && (needsCommittee(cost, cost.total()) || hasUnagreedEstimate(order))) {
                throw Refusal.conflict("work.payNeedsApproval", cost.total());
            }
            audit.record(WorkOrders.subject(order), "work.audit.paid", job.label(), String.valueOf(voucher.number()));
            return cost;
        });
    }

    boolean hasUnagreedEstimate(long order) {
        WorkCost cost = of(order);
        return cost.estimate() != null && needsCommittee(cost, cost.estimate());
    }

    boolean needsCommittee(WorkCost cost, BigDecimal amount) {
        BigDecimal limit = rules().approveAbove();
        return limit != null && amount.compareTo(limit.max(requireNonNullElse(cost.approved(), limit))) > 0;
    }

    /** A part with no cost yet could cost anything, so it passes a limit only under an estimate that was approved. */
    boolean signOffNeedsCommittee(WorkCost cost) {
        return needsCommittee(cost, cost.total())
                || (cost.partsUnpriced() && cost.approved() == null && rules().approveAbove() != null);
    }

    void requireNotWaiting(WorkOrder order) {
        if (approvals
                .waitingFor(WorkOrders.REQUEST, WorkOrders.subject(order.number()))
                .isPresent()) {
            throw Refusal.conflict("work.waiting");
        }
    }

    void ask(WorkOrder order, Wanted wanted, String reason) {
        String signOff = of(order.number()).partsUnpriced() ? "work.request.signOffUnpriced" : "work.request.signOff";
        Text summary = Text.of(
                wanted.signOff() ? signOff : "work.request.estimate", order.label(), order.title(), wanted.cost());
        if (!wanted.signOff()) {
            // What is left of a sign-off that was turned down.
            sql.execute(
                    "update work_order set ended_on = null, ended_by = null where number = ? and state = 'OPEN'",
                    order.number());
        }
        Approval request = approvals.request(
                new Proposal<>(WorkOrders.REQUEST, WorkOrders.subject(order.number()), summary, reason, wanted));
        sql.execute("update work_order set approval = ? where number = ?", request.number(), order.number());
    }

    private WorkOrder uncancelled(long number) {
        WorkOrder order = orders.get(number);
        return order.status() == WorkStatus.SIGNED_OFF ? order : orders.unended(number);
    }

    private MoneyVoucher expense(WorkOrder order, WorkPayment payment) {
        BigDecimal amount = payment.amount();
        String payee = payment.payee();
        if (amount == null || payee == null) {
            throw Refusal.invalid("platform.input.required").at(amount == null ? "amount" : "payee");
        }
        return spending.pay(new NewExpense(
                        UUID.randomUUID(),
                        requireNonNullElse(payment.date(), caller.today()),
                        ExpenseCategory.MAINTENANCE,
                        null,
                        amount,
                        payee,
                        messages.get("work.named", order.label()),
                        null,
                        payment.paidFrom()))
                .result();
    }

    private MoneyVoucher existing(long number) {
        MoneyVoucher voucher = vouchers.numbered(List.of(number)).stream()
                .filter(found -> found.stands()
                        && StandardAccount.over(found.to().account()).type() == AccountType.EXPENSE)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("work.notExpense", String.valueOf(number))
                        .at("voucher"));
        sql.first("select work_order from work_payment where voucher = ?", row -> row.text("work_order"), number)
                .ifPresent(other -> {
                    throw Refusal.conflict("work.voucherTaken", other).at("voucher");
                });
        return voucher;
    }

    private @Nullable BigDecimal money(String field, @Nullable BigDecimal amount) {
        return amount == null ? null : caller.scheme().money(field, amount);
    }
}
