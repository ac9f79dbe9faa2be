package org.tailrace.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approvals;
import org.tailrace.billing.Bills;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.costing.studies.TariffStudy;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;

@QuarkusTest
class DemoVillageTest extends ServerTest {
    @Inject
    JournalProofs proofs;

    @Inject
    SmallDemo demo;

    @Inject
    Bills bills;

    @Inject
    TariffStudies studies;

    @Inject
    Customers customers;

    @Inject
    Approvals approvals;

    @Test
    void itHasTwoYearsOfBillsInAnUnbrokenLedgerAndSomethingWaiting() {
        Village village = demo.village();
        Period start = village.scheme().booksStart();

        for (Period month : SchemeCalendar.gregorian()
                .between(
                        start, SchemeCalendar.gregorian().periodOf(start.first().plusMonths(22)))) {
            assertThat(village.call(() -> bills.of(month))).as(month.name()).hasSizeGreaterThan(20);
        }
        assertThat(village.call(() -> proofs.recompute(Set.of())).firstWrong()).isEmpty();
        assertThat(village.call(customers::all))
                .extracting(Customer::status)
                .contains(CustomerStatus.APPLIED, CustomerStatus.CONNECTED, CustomerStatus.CLOSED);
        assertThat(village.call(studies::all)).extracting(TariffStudy::state).contains(TariffStudy.StudyState.ADOPTED);
        assertThat(village.call(approvals::waiting)).isNotEmpty();
    }
}
