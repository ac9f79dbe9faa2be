package org.tailrace.field;

import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import javax.imageio.ImageIO;
import org.tailrace.accounting.cash.CashHoldings;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.Customers;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.customers.routes.RouteInput;
import org.tailrace.customers.routes.RoutePlanning;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.FieldRecords;
import org.tailrace.field.records.Resolutions;
import org.tailrace.ledger.Receivables;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;
import org.tailrace.users.Users;

/** A village whose collector walks the route Hill. */
abstract class FieldCase extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Office office;

    @Inject
    RoutePlanning planning;

    @Inject
    Users users;

    @Inject
    Phones phones;

    @Inject
    FieldRecords records;

    @Inject
    Resolutions resolutions;

    @Inject
    Receivables receivables;

    @Inject
    Customers customers;

    @Inject
    CashHoldings holdings;

    @Inject
    MeterHistories histories;

    @Inject
    Meters meters;

    Village village;
    String collector;
    long hill;

    /** Households A1, A2 and so on, each with a five-digit meter at 0 and owing 20.00; and B1, who is on no route. */
    void found(Village made, int households) {
        village = made;
        Village start = village.on("2025-01-01");
        office.blockTariff(start);
        collector = village.user(COLLECTOR);
        hill = start.call(() -> planning.add(new RouteInput(null, "Hill", collector)))
                .result()
                .id();
        for (int i = 1; i <= households; i++) {
            CustomerDetails details =
                    new CustomerDetails("Household A" + i, null, null, null, "Hill", i, null, null, false);
            office.customer(
                    start,
                    new ExistingCustomer(
                            "A" + i, details, Terms.of("DOM"), null, new BigDecimal("20.00"), BigDecimal.ZERO),
                    MeterSpec.plain("MA" + i, 5, BigDecimal.ZERO));
        }
        office.household(start, "B1");
    }

    String owes(String account) {
        return village.call(() -> receivables.standing(customers.get(account).id()))
                .balance()
                .toPlainString();
    }

    CashHoldings.CashHolding collectorsCash() {
        return village.call(holdings::all).stream()
                .filter(cash -> collector.equals(cash.holder()))
                .findFirst()
                .orElseThrow();
    }

    /** Those that stand, like "2025-01-30 41". */
    List<String> readingsOf(String account) {
        return village.call(() -> histories.of(meters.staysOf("M" + account).get(0))).readings().stream()
                .filter(reading -> reading.kind() == ReadingKind.REGULAR)
                .map(reading -> reading.date() + " " + reading.value().toPlainString())
                .toList();
    }

    FieldRecord record(long number) {
        return village.call(() -> records.get(number));
    }

    static byte[] photo(int width, int height) throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "jpeg", jpeg);
        return jpeg.toByteArray();
    }
}
