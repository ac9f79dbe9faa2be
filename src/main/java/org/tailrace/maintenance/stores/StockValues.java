package org.tailrace.maintenance.stores;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.accounting.vouchers.VoucherDraft;
import org.tailrace.accounting.vouchers.VoucherKind;
import org.tailrace.accounting.vouchers.VoucherReversals;
import org.tailrace.accounting.vouchers.VoucherReversed;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** The accountant's side of the store: what deliveries cost, and what stock and issues are worth. */
@ApplicationScoped
public class StockValues {
    static final String KIND = "stock";
    private static final String STORES = StandardAccount.STORES.code();

    /** One part's stock at average cost. */
    public record PartValue(long part, BigDecimal value, BigDecimal unitCost) {}

    /** What a movement added to the stock's value, and the voucher that paid for it, if one did. */
    public record MovementValue(
            long movement, BigDecimal value, @Nullable Long voucher) {}

    private record Posted(
            long entry,
            long movement,
            BigDecimal amount,
            String against,
            @Nullable Long voucher) {}

    private final StockCards cards;
    private final VoucherBook vouchers;
    private final VoucherReversals reversals;
    private final MoneyAccounts money;
    private final Bookkeeper bookkeeper;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    StockValues(
            StockCards cards,
            VoucherBook vouchers,
            VoucherReversals reversals,
            MoneyAccounts money,
            Bookkeeper bookkeeper,
            Ledger ledger,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.cards = cards;
        this.vouchers = vouchers;
        this.reversals = reversals;
        this.money = money;
        this.bookkeeper = bookkeeper;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** What has been issued of it meanwhile gets its share of the cost now. */
    @Writes(ACCOUNTANT)
    public Recorded<MovementValue> price(long number, @Valid DeliveryCost cost) {
        return requests.once(cost.id(), List.of(number, cost), MovementValue.class, () -> {
            StockMovement delivery = delivery(number);
            if (!delivery.standingDelivery() || of(List.of(delivery)).signum() != 0) {
                throw Refusal.conflict("stores.notToPrice");
            }
            BigDecimal amount = caller.scheme().money("amount", cost.amount());
            LocalDate date = cost.date() == null ? ledger.openDate(delivery.date()) : bookkeeper.date(cost.date());
            switch (cost.purchase()) {
                case PAID -> buy(delivery, cost, date, VoucherKind.EXPENSE, money.require("paidFrom", cost.paidFrom()));
                case ON_CREDIT ->
                    buy(delivery, cost, date, VoucherKind.SUPPLIER_BILL, StandardAccount.SUPPLIERS.code());
                case EXPENSED -> post(delivery, amount, date, StandardAccount.MAINTENANCE.code());
                case GIFT -> post(delivery, amount, date, StandardAccount.GRANTS.code());
                case OPENING -> post(delivery, amount, date, StandardAccount.OPENING_BALANCES.code());
            }
            audit.record(StockParts.subject(delivery.part()), "stores.audit.priced", delivery.partName(), amount);
            settle(delivery.part());
            return movement(number);
        });
    }

    /** Takes a wrong cost out of the books, with its voucher, so that the right one can be entered. */
    @Writes(ACCOUNTANT)
    public Recorded<MovementValue> unprice(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(KIND, number, reason), MovementValue.class, () -> {
            StockMovement delivery = delivery(number);
            Posted last = lastPosting("movement", number)
                    .filter(posted -> posted.amount().signum() > 0)
                    .orElseThrow(() -> Refusal.conflict("stores.noPrice"));
            Long voucher = last.voucher();
            if (voucher == null) {
                post(
                        delivery,
                        last.amount().negate(),
                        ledger.openDate(ledger.entry(last.entry()).content().date()),
                        last.against());
                settle(delivery.part());
            } else {
                reversals.reverse(voucher, new Reason(null, reason.reason()));
            }
            audit.record(
                    StockParts.subject(delivery.part()), "stores.audit.unpriced", delivery.partName(), reason.reason());
            return movement(number);
        });
    }

    @Reads(ACCOUNTANT)
    public MovementValue movement(long number) {
        return new MovementValue(
                number,
                of(List.of(cards.get(number))),
                lastPosting("movement", number)
                        .filter(posted -> posted.amount().signum() > 0)
                        .map(Posted::voucher)
                        .orElse(null));
    }

    /** What these movements together added to the stock's value: below zero for issues. */
    @Reads(ACCOUNTANT)
    public BigDecimal of(List<StockMovement> movements) {
        return each(movements).values().stream().reduce(caller.rounding().zero(), BigDecimal::add);
    }

    /** By movement, for those that have ever had a value. */
    @Reads(ACCOUNTANT)
    public Map<Long, BigDecimal> each(List<StockMovement> movements) {
        Map<Long, BigDecimal> posted = new HashMap<>();
        sql.each(
                "select movement, sum(amount) as amount from stock_value where movement = any(?) group by 1",
                row -> posted.put(row.number("movement"), caller.rounding().money(row.decimal("amount"))),
                SqlArray.of("int8", movements, StockMovement::number));
        return posted;
    }

    /** Worked out from the movements and the deliveries' costs alone. */
    @Reads(ACCOUNTANT)
    public PartValue ofPart(long part) {
        List<StockMovement> movements = cards.ofPart(part);
        AverageCost cost = AverageCost.of(movements, each(movements), caller.rounding());
        return new PartValue(
                part, cost.value(), cost.unitCost().setScale(caller.rounding().decimals(), RoundingMode.HALF_UP));
    }

    /** What issues, less returns, put into the maintenance account between two days. */
    @Reads(ACCOUNTANT)
    public BigDecimal usedBetween(LocalDate from, LocalDate to) {
        return sql.one("""
                select coalesce(-sum(amount), 0) as used from stock_value v join stock_movement m on m.number = v.movement
                where kind in ('ISSUE', 'RETURN') and posted_on between ? and ?""", row -> row.decimal("used"), from, to);
    }

    /** Posts whatever brings each of a part's movements to its value at average cost. */
    void settle(long part) {
        List<StockMovement> movements = cards.ofPart(part);
        Map<Long, BigDecimal> posted = each(movements);
        Map<Long, BigDecimal> right =
                AverageCost.of(movements, posted, caller.rounding()).values();
        for (StockMovement movement : movements) {
            BigDecimal change = right.getOrDefault(movement.number(), BigDecimal.ZERO)
                    .subtract(posted.getOrDefault(movement.number(), BigDecimal.ZERO));
            if (change.signum() != 0) {
                post(movement, change, ledger.openDate(movement.date()), StandardAccount.MAINTENANCE.code());
            }
        }
    }

    StockMovement delivery(long number) {
        StockMovement movement = cards.get(number);
        if (movement.kind() != MovementKind.DELIVERY) {
            throw Refusal.conflict("stores.notDelivery", String.valueOf(number));
        }
        return movement;
    }

    /** The goods stay on the shelf, and wait for their right cost. */
    void loseCost(@Observes VoucherReversed reversed) {
        lastPosting("voucher", reversed.voucher()).ifPresent(paid -> {
            note(
                    new Posted(
                            reversed.entry(), paid.movement(), paid.amount().negate(), paid.against(), paid.voucher()),
                    ledger.entry(reversed.entry()).content().date());
            settle(cards.get(paid.movement()).part());
        });
    }

    private void buy(StockMovement delivery, DeliveryCost cost, LocalDate date, VoucherKind kind, String from) {
        if (cost.supplier() == null || cost.supplier().isBlank()) {
            throw Refusal.invalid("platform.input.required").at("supplier");
        }
        LocalDate dueOn = kind == VoucherKind.SUPPLIER_BILL ? cost.dueOn() : null;
        if (dueOn != null && dueOn.isBefore(date)) {
            throw Refusal.invalid("accounting.suppliers.beforeBill", date).at("dueOn");
        }
        MoneyVoucher voucher =
                vouchers.issue(new VoucherDraft(kind, date, cost.amount(), from, STORES, null, null, null, dueOn, null)
                        .about(cost.supplier(), memo(delivery), cost.reference()));
        note(new Posted(voucher.entry(), delivery.number(), voucher.amount(), from, voucher.number()), date);
    }

    private void post(StockMovement movement, BigDecimal amount, LocalDate date, String against) {
        long entry = ledger.post(NewEntry.of(
                date,
                new Voucher(KIND, String.valueOf(movement.number()), memo(movement)),
                List.of(Posting.debit(STORES, amount), Posting.credit(against, amount))));
        note(new Posted(entry, movement.number(), amount, against, null), date);
    }

    private String memo(StockMovement movement) {
        return messages.get(
                "stores.memo",
                movement.kind(),
                movement.partName(),
                movement.kind() == MovementKind.COUNT
                        ? movement.quantity()
                        : movement.quantity().abs(),
                movement.unit());
    }

    private void note(Posted posted, LocalDate date) {
        sql.execute(
                "insert into stock_value (entry, movement, amount, posted_on, against, voucher) values (?, ?, ?, ?, ?, ?)",
                posted.entry(),
                posted.movement(),
                posted.amount(),
                date,
                posted.against(),
                posted.voucher());
    }

    private Optional<Posted> lastPosting(String column, long number) {
        return sql.first(
                "select * from stock_value where " + column + " = ? order by entry desc limit 1",
                row -> new Posted(
                        row.number("entry"),
                        row.number("movement"),
                        row.decimal("amount"),
                        row.text("against"),
                        row.numberOrNull("voucher")),
                number);
    }
}
