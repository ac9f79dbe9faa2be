package org.tailrace.messaging;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.jobs.Jobs;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** What the tests of SMS share: a village in Laos on 3 February 2025, and a way to let time pass. */
abstract class SmsCase extends PrepaidTest {
    /** Noon in Vientiane. */
    static final Instant NOON = Instant.parse("2025-02-03T05:00:00Z");

    @Inject
    Villages villages;

    @Inject
    BooksFixture books;

    @Inject
    SmsGateways gateways;

    @Inject
    SmsMessages texts;

    @Inject
    SmsSender sender;

    @Inject
    Jobs jobs;

    @Inject
    BillRuns runs;

    Village village() {
        return withTariff(villages.create()).on("2025-02-03");
    }

    Customer withPhone(Village village, String account, String phone, String meter) {
        CustomerDetails details =
                new CustomerDetails("Household " + account, null, phone, null, null, null, null, null, false);
        return office.customer(
                village,
                new ExistingCustomer(account, details, Terms.of("DOM"), null, BigDecimal.ZERO, BigDecimal.ZERO),
                MeterSpec.plain(meter, 5, BigDecimal.ZERO));
    }

    /** 80 kWh each: 1.00 + 10 × 0.10 + 40 × 0.22 + 30 × 0.30 = 19.80. */
    void billJanuary(Village village, Customer... households) {
        for (Customer household : households) {
            office.read(village, household, "2025-01-31", "80");
        }
        village.call(() -> runs.run(NewRun.issuing(village.scheme().period("2025-01"))));
    }

    void sendAt(Village village, long secondsAfterNoon) {
        jobs.runIfDue(sender, village.scheme(), Clock.fixed(NOON.plusSeconds(secondsAfterNoon), ZoneOffset.UTC));
    }

    /** Oldest first. */
    List<Sms> outbox(Village village) {
        return village.call(() -> texts.list(null, Cursor.first(100))).items().stream()
                .sorted(Comparator.comparing(Sms::number))
                .toList();
    }
}
