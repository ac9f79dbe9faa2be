package org.tailrace.calc.finance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;

class LoanTermsTest {
    private static final LocalDate FIRST = LocalDate.parse("2025-01-31");
    private static final Rounding CENTS = Rounding.to(2);

    @Test
    void theDebtServiceOfThePublishedExample() {
        // 1,701,150 at 10% over 12 years is 249,666 a year; the first year's interest is 170,115.
        var first = terms("1701150", "10", RepaymentMethod.EQUAL_INSTALMENTS, 12, 12)
                .schedule(Rounding.to(0), SchemeCalendar.gregorian())
                .dues()
                .get(0);
        assertThat(first.getPayment()).isEqualTo("249666");
        assertThat(first.interest()).isEqualTo("170115");
    }

    @Test
    void equalInstalmentsEndExactly() {
        // 1% a month: 1000 × 0.01 × 1.030301 ÷ 0.030301 = 340.02. Interest on 1000, on 669.98 and on 336.66.
        assertThat(shown(terms("1000", "12", RepaymentMethod.EQUAL_INSTALMENTS, 3, 1)
                        .schedule(CENTS, SchemeCalendar.gregorian())))
                .containsExactly("2025-01-31 330.02 10.00", "2025-02-28 333.32 6.70", "2025-03-31 336.66 3.37");
    }

    @Test
    void equalPrincipalBearsFallingInterest() {
        // 8% a year is 2% a quarter: on 900, on 600 and on 300.
        assertThat(shown(terms("900", "8", RepaymentMethod.EQUAL_PRINCIPAL, 3, 3)
                        .schedule(CENTS, SchemeCalendar.gregorian())))
                .containsExactly("2025-01-31 300.00 18.00", "2025-04-30 300.00 12.00", "2025-07-31 300.00 6.00");
    }

    @Test
    void aLoanWithoutInterestIsDividedEvenly() {
        assertThat(shown(terms("100", "0", RepaymentMethod.EQUAL_INSTALMENTS, 3, 1)
                        .schedule(CENTS, SchemeCalendar.gregorian())))
                .containsExactly("2025-01-31 33.33 0.00", "2025-02-28 33.33 0.00", "2025-03-31 33.34 0.00");
    }

    @Test
    void aPaymentMeetsInterestFirstAndOnlyOfWhatIsDue() {
        var schedule =
                terms("900", "8", RepaymentMethod.EQUAL_PRINCIPAL, 3, 3).schedule(CENTS, SchemeCalendar.gregorian());
        assertThat(schedule.interestIn(new BigDecimal("10"), FIRST)).isEqualByComparingTo("10");
        assertThat(schedule.interestIn(new BigDecimal("630"), FIRST)).isEqualByComparingTo("18");
        assertThat(schedule.interestIn(new BigDecimal("630"), FIRST.plusMonths(3)))
                .isEqualByComparingTo("30");
        assertThat(shown(schedule.after(new BigDecimal("100.00"), new BigDecimal("18.00"))))
                .startsWith("2025-01-31 200.00 0.00", "2025-04-30 300.00 12.00");
        assertThat(shown(schedule.after(new BigDecimal("600.00"), new BigDecimal("18.00"))))
                .containsExactly("2025-07-31 300.00 6.00");
    }

    @Property(seed = "7", tries = 300)
    void everyScheduleRepaysThePrincipalAndNoMore(
            @ForAll @LongRange(min = 1, max = 999_999_999_999L) long principal,
            @ForAll @IntRange(max = 60) int rate,
            @ForAll RepaymentMethod method,
            @ForAll @IntRange(min = 1, max = 360) int instalments) {
        var dues = terms("" + principal, "" + rate, method, instalments, 1)
                .schedule(Rounding.to(0), SchemeCalendar.gregorian())
                .dues();
        assertThat(dues)
                .allMatch(
                        due -> due.principal().signum() >= 0 && due.owedAfter().signum() >= 0);
        assertThat(dues.stream()
                        .mapToLong(due -> due.principal().longValueExact())
                        .sum())
                .isEqualTo(principal);
    }

    private static LoanTerms terms(String principal, String rate, RepaymentMethod method, int instalments, int months) {
        return new LoanTerms(new BigDecimal(principal), new BigDecimal(rate), method, instalments, months, FIRST);
    }

    private static List<String> shown(RepaymentSchedule schedule) {
        return schedule.dues().stream()
                .map(due -> due.dueOn() + " " + due.principal() + " " + due.interest())
                .toList();
    }
}
