package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.testing.BooksFixture.post;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.maintenance.stores.PartDetails;
import org.tailrace.maintenance.stores.PartKind;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class DieselFuelTest extends ServerTest {
    @Inject
    Workshop workshop;

    @Inject
    StockParts parts;

    @Inject
    BooksFixture books;

    @Test
    void aLoggedRunTakesItsFuelFromTheStoresAndAWithdrawnOneGivesItBack() {
        Village village = villages.create().on("2025-01-10");
        long fuel = village.call(() -> parts.add(
                        new PartDetails(null, "Diesel", PartKind.FUEL, "litres", null, null, null, null, false)))
                .result()
                .number();
        workshop.price(village, workshop.deliver(village, fuel, "20"), "30.00", Purchase.OPENING);
        String run = "'start': '2025-01-20T18:00', 'end': '2025-01-20T21:00', 'fuel': " + fuel + ", 'litres': ";

        post(village, "plant-log/diesel-runs", run + 21).statusCode(422).body("errors[0].field", equalTo("litres"));
        post(village, "plant-log/diesel-runs", run + 8).statusCode(201);
        assertThat(books.balance(village, StandardAccount.MAINTENANCE)).isEqualTo("12.00"); // 8 x 1.50

        post(village, "plant-log/events/1/withdrawal", "'reason': 'Twice'").statusCode(201);
        assertThat(books.balance(village, StandardAccount.MAINTENANCE)).isEqualTo("0.00");
    }
}
