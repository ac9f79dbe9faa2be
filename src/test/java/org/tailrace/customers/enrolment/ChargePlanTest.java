package org.tailrace.customers.enrolment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.money.Rounding;

class ChargePlanTest {
    @Test
    void anInstalmentThatIsRoundedUpCanEndThePlanEarly() {
        // 10 shillings over 6 months is 1.67, so 2 a month, which takes 5 bills.
        ChargePlan plan = ChargePlan.spread(BigDecimal.TEN, BigDecimal.ZERO, 6, Rounding.to(0));

        assertThat(plan.instalment()).isEqualTo("2");
        assertThat(plan.bills()).isEqualTo(5);
    }

    @Test
    void aDownPaymentOfEverythingLeavesNoInstalments() {
        ChargePlan plan = ChargePlan.spread(BigDecimal.TEN, BigDecimal.TEN, 6, Rounding.to(0));

        assertThat(plan.dueNow()).isEqualTo("10");
        assertThat(plan.bills()).isZero();
    }
}
