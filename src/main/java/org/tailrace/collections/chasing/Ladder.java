package org.tailrace.collections.chasing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.collections.arrears.ChasingRules;
import org.tailrace.collections.arrears.Owing;
import org.tailrace.customers.Customer;

/** Decides which step, if any, is due for one customer today. */
record Ladder(ChasingRules rules, Rounding rounding, LocalDate today) {
    /** A customer's latest letter that has not been ended. */
    record LastLetter(ChaseStep step, LocalDate issuedOn, LocalDate payBy, long throughEntry) {}

    /** For a connected customer who is not keeping a plan. */
    Optional<StepDue> chase(Customer customer, Owing owing, @Nullable LastLetter letter) {
        if (letter == null || !stillStands(letter, owing)) {
            boolean lateEnough = isWorthChasing(owing.dueBefore(today.minusDays(rules.remindAfterDays() - 1L)));
            return owing.overdueSince()
                    .filter(since -> lateEnough)
                    .map(since -> due(ChaseStep.REMINDER, customer, owing, since));
        }
        if (customer.isProtected() || !today.isAfter(letter.payBy())) {
            return Optional.empty();
        }
        ChaseStep next = letter.step() == ChaseStep.REMINDER ? ChaseStep.NOTICE : ChaseStep.DISCONNECTION;
        return Optional.of(due(next, customer, owing, letter.payBy()));
    }

    /** For a customer who was cut off for debt. */
    Optional<StepDue> restore(Customer customer, Owing owing, boolean keepsPlan, LocalDate cutOn) {
        return keepsPlan || !isWorthChasing(owing.overdue())
                ? Optional.of(due(ChaseStep.RECONNECTION, customer, owing, cutOn))
                : Optional.empty();
    }

    /** Once what a letter asked for is paid, a newer debt starts again from the reminder. */
    private boolean stillStands(LastLetter letter, Owing owing) {
        return isWorthChasing(owing.leftOf(letter.issuedOn(), letter.throughEntry()))
                && !today.isAfter(letter.payBy().plusDays(rules.lapseDays()));
    }

    private boolean isWorthChasing(BigDecimal owed) {
        return rules.isWorthChasing(owed, rounding);
    }

    private static StepDue due(ChaseStep step, Customer customer, Owing owing, LocalDate since) {
        return new StepDue(
                step,
                customer.account(),
                customer.name(),
                customer.route(),
                customer.address(),
                customer.phone(),
                owing.overdue(),
                since);
    }
}
