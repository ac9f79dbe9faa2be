package org.tailrace.collections.arrears;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.DebtDue;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** What is overdue today. A debt is overdue from the day after its due date. */
@ApplicationScoped
public class Arrears {
    private final Receivables receivables;
    private final Customers customers;
    private final Caller caller;

    Arrears(Receivables receivables, Customers customers, Caller caller) {
        this.receivables = receivables;
        this.customers = customers;
        this.caller = caller;
    }

    /** A customer in credit owes zero. */
    @Reads({CLERK, ACCOUNTANT})
    public Owing of(long customerId) {
        return between(customerId, customerId).apply(customerId);
    }

    /** For every customer, by id, in two queries. */
    @Reads({CLERK, ACCOUNTANT})
    public LongFunction<Owing> ofAll() {
        return between(1, Long.MAX_VALUE);
    }

    @Reads({CLERK, ACCOUNTANT})
    public AgedArrears aged() {
        LocalDate today = caller.today();
        LongFunction<Owing> owings = ofAll();
        List<AgedArrears.Debtor> debtors = customers.all().stream()
                .filter(customer -> owings.apply(customer.id()).balance().signum() > 0)
                .map(customer -> new AgedArrears.Debtor(
                        customer.account(),
                        customer.name(),
                        customer.route(),
                        customer.status(),
                        Ages.of(owings.apply(customer.id()), today)))
                .sorted(Comparator.comparing(
                        debtor -> debtor.owed().notDue().subtract(debtor.owed().total())))
                .toList();
        Ages totals = debtors.stream().map(AgedArrears.Debtor::owed).reduce(Ages.of(nothing(), today), Ages::plus);
        return new AgedArrears(today, totals, debtors);
    }

    private LongFunction<Owing> between(long firstId, long lastId) {
        LocalDate today = caller.today();
        Map<Long, List<DebtDue>> debts = receivables.due(firstId, lastId);
        Map<Long, BigDecimal> notDue = receivables.notDueBefore(today, debts.keySet());
        Map<Long, Owing> owings = new HashMap<>();
        debts.forEach((id, unpaid) -> owings.put(id, owing(unpaid, notDue.getOrDefault(id, BigDecimal.ZERO), today)));
        Owing nothing = nothing();
        return id -> owings.getOrDefault(id, nothing);
    }

    /**
     * A fee paid on the spot goes, in the ledger, to an older bill that may not be due yet. Nobody is chased for that: no
     * more is overdue than the balance less all that is still to fall due.
     */
    private Owing owing(List<DebtDue> unpaid, BigDecimal notDue, LocalDate today) {
        BigDecimal balance = unpaid.stream().map(DebtDue::unpaid).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal left = caller.rounding().money(balance.subtract(notDue));
        List<DebtDue> late = new ArrayList<>();
        for (int i = unpaid.size() - 1; i >= 0 && left.signum() > 0; i--) {
            DebtDue debt = unpaid.get(i);
            if (debt.dueOn().isBefore(today)) {
                BigDecimal share = left.min(debt.unpaid());
                late.add(0, new DebtDue(debt.entry(), debt.dueOn(), share));
                left = left.subtract(share);
            }
        }
        return new Owing(balance, late);
    }

    private Owing nothing() {
        return new Owing(caller.rounding().zero(), List.of());
    }
}
