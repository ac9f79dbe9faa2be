package org.tailrace.metering;

import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Map;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.testing.Office;
import org.tailrace.testing.Village;

/** Customers with routes and meters of several kinds, for the tests of metering. */
@Singleton
class MeteredVillage {
    @Inject
    Office office;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    /** With a five-digit meter whose serial is M and the account. The route may be null. */
    Customer household(Village village, String account, String name, String route, int walkOrder, String initial) {
        return customer(
                village, account, name, route, walkOrder, MeterSpec.plain("M" + account, 5, new BigDecimal(initial)));
    }

    /** Meter T1 has a multiplier of 10 and measures demand; it stands at 100 by day and 50 at the peak. */
    Customer mill(Village village, String route) {
        return customer(
                village,
                "MILL",
                "Rice mill",
                route,
                99,
                new MeterSpec(
                        "T1",
                        6,
                        BigDecimal.TEN,
                        true,
                        Map.of(Register.DAY, new BigDecimal("100"), Register.PEAK, new BigDecimal("50"))));
    }

    /** The meter may be null. */
    Customer customer(Village village, String account, String name, String route, int walkOrder, MeterSpec meter) {
        return office.customer(
                village,
                new ExistingCustomer(
                        account,
                        new CustomerDetails(name, null, null, null, route, walkOrder, null, null, false),
                        Terms.of("DOM"),
                        null,
                        BigDecimal.ZERO,
                        BigDecimal.ZERO),
                meter);
    }

    void giveToCollector(Village village, String route) {
        String collector = village.user(COLLECTOR);
        Scheme scheme = village.scheme();
        village.call(() -> transactions.write(
                scheme, () -> sql.execute("update route set collector = ? where name = ?", collector, route)));
    }
}
