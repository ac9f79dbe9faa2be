package org.tailrace.maintenance.stores;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Deliveries, issues and counts. They are given in quantities, and reach the ledger by themselves. */
@ApplicationScoped
public class Stores {
    private final StockParts parts;
    private final StockCards cards;
    private final StockValues values;
    private final Equipment equipment;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Stores(
            StockParts parts,
            StockCards cards,
            StockValues values,
            Equipment equipment,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.parts = parts;
        this.cards = cards;
        this.values = values;
        this.equipment = equipment;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** It can be issued at once; the accountant adds its cost. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<StockMovement> receive(@Valid NewStockMovement delivery) {
        return requests.once(delivery.id(), List.of(MovementKind.DELIVERY, delivery), StockMovement.class, () -> {
            StockPart part = parts.require("part", delivery.part());
            sql.execute("update stock_part set ordered_on = null, retired = false where number = ?", part.number());
            return move(
                    part,
                    MovementKind.DELIVERY,
                    delivery.quantity(),
                    date(delivery),
                    new Purpose(null, null, null, delivery.note()));
        });
    }

    /** Without a work order, as for fuel and grease. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<StockMovement> issue(@Valid NewStockMovement issue) {
        return requests.once(issue.id(), List.of(MovementKind.ISSUE, issue), StockMovement.class, () -> {
            equipment.require("equipment", issue.equipment(), null);
            return issueTo(null, issue);
        });
    }

    /** For a work order's own service, which has checked that the order may take parts. */
    @Writes
    public StockMovement issueTo(@Nullable Long workOrder, NewStockMovement issue) {
        StockPart part = parts.require("part", issue.part());
        if (issue.quantity().compareTo(part.inStock()) > 0) {
            throw Refusal.invalid("stores.notEnough", part.name(), part.inStock(), part.unit(), issue.quantity())
                    .at("quantity");
        }
        return move(
                part,
                MovementKind.ISSUE,
                issue.quantity().negate(),
                date(issue),
                new Purpose(null, workOrder, issue.equipment(), issue.note()));
    }

    /** At the cost at which it left. This is also how a wrong issue is put right. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<StockMovement> takeBack(long issue, @Valid NewReturn back) {
        return requests.once(back.id(), List.of(issue, back), StockMovement.class, () -> {
            StockMovement out = cards.get(issue);
            if (out.kind() != MovementKind.ISSUE) {
                throw Refusal.conflict("stores.notIssue");
            }
            if (back.quantity().compareTo(out.standing()) > 0) {
                throw Refusal.invalid("stores.notOut", out.standing(), out.unit())
                        .at("quantity");
            }
            return move(
                    parts.get(out.part()),
                    MovementKind.RETURN,
                    back.quantity(),
                    caller.today(),
                    new Purpose(issue, out.workOrder(), out.equipment(), null));
        });
    }

    /** For one entered by mistake, before its cost is in the books. Cancelling again changes nothing. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public StockMovement cancelDelivery(long number, @Valid Reason reason) {
        StockMovement delivery = values.delivery(number);
        if (delivery.standingDelivery()) {
            if (values.of(List.of(delivery)).signum() != 0) {
                throw Refusal.conflict("stores.priced");
            }
            requireStockWithout(delivery);
            move(
                    parts.get(delivery.part()),
                    MovementKind.CANCELLATION,
                    delivery.quantity().negate(),
                    caller.today(),
                    new Purpose(number, null, null, reason.reason()));
        }
        return cards.get(number);
    }

    /** A difference is a maintenance cost, or lessens it. */
    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<StockCount.Result> count(@Valid StockCount count) {
        return requests.once(count.id(), count, StockCount.Result.class, () -> {
            List<StockMovement> movements = new ArrayList<>();
            for (int i = 0; i < count.lines().size(); i++) {
                StockCount.Counted line = count.lines().get(i);
                BigDecimal counted = line.counted();
                if (counted != null) {
                    StockPart part = parts.require("lines[" + i + "].part", line.part());
                    movements.add(move(
                            part,
                            MovementKind.COUNT,
                            counted.subtract(part.inStock()),
                            caller.today(),
                            new Purpose(null, null, null, count.note())));
                }
            }
            if (movements.isEmpty()) {
                throw Refusal.invalid("stores.nothingCounted").at("lines");
            }
            return new StockCount.Result(movements);
        });
    }

    private void requireStockWithout(StockMovement delivery) {
        BigDecimal held = BigDecimal.ZERO;
        for (StockMovement other : cards.ofPart(delivery.part())) {
            boolean cancelled = other.kind() == MovementKind.CANCELLATION
                    || (other.kind() == MovementKind.DELIVERY && !other.standingDelivery());
            held = cancelled || other.number() == delivery.number() ? held : held.add(other.quantity());
            if (held.signum() < 0) {
                throw Refusal.conflict("stores.used");
            }
        }
    }

    private LocalDate date(NewStockMovement movement) {
        LocalDate date = requireNonNullElse(movement.date(), caller.today());
        caller.requirePast("date", date);
        return date;
    }

    private record Purpose(
            @Nullable Long undoes,
            @Nullable Long workOrder,
            @Nullable String equipment,
            @Nullable String note) {}

    private StockMovement move(
            StockPart part, MovementKind kind, BigDecimal quantity, LocalDate date, Purpose purpose) {
        long number = sql.next("stock_movement", "number");
        sql.execute(
                """
                insert into stock_movement (number, part, kind, moved_on, quantity, undoes, work_order, equipment, note, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                part.number(),
                kind,
                date,
                quantity,
                purpose.undoes(),
                purpose.workOrder(),
                purpose.equipment(),
                purpose.note(),
                caller.name());
        audit.record(
                StockParts.subject(part.number()),
                "stores.audit.moved",
                kind,
                part.name(),
                Quantities.plain(quantity),
                part.unit());
        values.settle(part.number());
        return cards.get(number);
    }
}
