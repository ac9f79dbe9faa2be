package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.vouchers.VoucherReversals;
import org.tailrace.ledger.ClosedPeriods;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.MonthFigures;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.maintenance.stores.NewReturn;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockCount;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.stores.StockValues;
import org.tailrace.maintenance.stores.Stores;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class StoresTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    BooksFixture books;

    @Inject
    Stores stores;

    @Inject
    StockParts parts;

    @Inject
    StockCards cards;

    @Inject
    StockValues values;

    @Inject
    VoucherReversals reversals;

    @Inject
    Ledger ledger;

    @Inject
    ClosedPeriods closed;

    @Inject
    MonthFigures figures;

    @Inject
    KeyHolder keys;

    private Village village;
    private long belt;

    @BeforeEach
    void aPart() {
        village = villages.create().on("2025-01-10");
        belt = workshop.part(village, "Belt", 2, 73);
    }

    @Test
    void issuesReturnsAndCountsGoAtTheMovingAverage() {
        workshop.price(village, workshop.deliver(village, belt, "10"), "100.00", Purchase.OPENING);
        long first = issue("4"); // 4 × 10.00, leaving 6 for 60.00
        workshop.price(village, workshop.deliver(village, belt, "6"), "90.00", Purchase.ON_CREDIT); // 12 for 150.00
        issue("3"); // 3 × 12.50, leaving 9 for 112.50
        assertBooks("112.50", "77.50");

        village.run(() -> stores.takeBack(
                first, new NewReturn(UUID.randomUUID(), BigDecimal.ONE))); // at its 10.00: 10 for 122.50
        village.run(() -> stores.count(new StockCount(
                UUID.randomUUID(),
                List.of(new StockCount.Counted(belt, new BigDecimal("8"))),
                null))); // 2 × 12.25 lost

        assertBooks("98.00", "92.00");
        assertThat(books.balance(village, StandardAccount.SUPPLIERS)).isEqualTo("-90.00");
        assertRefused(
                "stores.notOut",
                () -> village.run(() -> stores.takeBack(first, new NewReturn(UUID.randomUUID(), new BigDecimal("4")))));
    }

    @Test
    void theLastPieceTakesTheLastCent() {
        workshop.price(village, workshop.deliver(village, belt, "3"), "10.00", Purchase.GIFT);
        List<Long> issues = List.of(issue("1"), issue("1"), issue("1"));

        assertThat(issues.stream()
                        .map(number -> village.call(() -> values.movement(number))
                                .value()
                                .toPlainString()))
                .containsExactly("-3.33", "-3.34", "-3.33");
        assertBooks("0.00", "10.00");
    }

    @Test
    void aCostThatComesAfterTheMonthIsClosedReachesWhatWasIssuedInTheOpenMonth() {
        long delivery = workshop.deliver(village, belt, "4");
        issue("1");
        assertThat(village.call(cards::unpriced)).hasSize(1);
        village = village.on("2025-02-20");
        village.run(() -> closed.lock(village.scheme().period("2025-01")));

        workshop.price(village, delivery, "80.00", Purchase.ON_CREDIT);

        assertThat(village.call(() -> figures.balanceOn("5200", LocalDate.parse("2025-01-31"))))
                .isZero();
        assertBooks("60.00", "20.00");
        assertThat(village.call(cards::unpriced)).isEmpty();
    }

    @Test
    void reversingThePurchasesVoucherLeavesTheDeliveryWaitingForItsRightCost() {
        long delivery = workshop.deliver(village, belt, "4");
        long voucher =
                workshop.price(village, delivery, "800.00", Purchase.ON_CREDIT).voucher();
        issue("1");

        village.run(() -> reversals.reverse(voucher, new Reason(null, "A nought too many")));
        assertBooks("0.00", "0.00");
        workshop.price(village, delivery, "88.00", Purchase.GIFT);
        village.run(() -> values.unprice(delivery, new Reason(null, "Not a gift")));
        workshop.price(village, delivery, "80.00", Purchase.ON_CREDIT);

        assertBooks("60.00", "20.00");
        assertThat(books.balance(village, StandardAccount.GRANTS)).isEqualTo("0.00");
    }

    @Test
    void moreThanIsInStockCannotBeIssuedEvenByTwoAtOnce() {
        workshop.deliver(village, belt, "3");

        List<Integer> statuses = Together.run(
                2,
                i -> BooksFixture.post(village, "stores/issues", "'part': 1, 'quantity': 2")
                        .extract()
                        .statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(201, 422);
        assertThat(village.call(() -> parts.get(belt)).inStock()).isEqualTo("1");
    }

    @Test
    void aWrongDeliveryIsCancelledOnlyWhileNoneOfItHasLeft() {
        long used = workshop.deliver(village, belt, "5");
        issue("2");
        long twice = workshop.deliver(village, belt, "5");

        assertRefused("stores.used", () -> village.run(() -> stores.cancelDelivery(used, new Reason(null, "Twice"))));
        village.run(() -> stores.cancelDelivery(twice, new Reason(null, "Twice")));
        workshop.price(village, used, "50.00", Purchase.OPENING);

        assertThat(village.call(() -> parts.get(belt)).inStock()).isEqualTo("3");
        assertBooks("30.00", "20.00");
    }

    @Test
    void aLongLeadTimeBringsAPartOnToTheReorderListEarly() {
        workshop.deliver(village, belt, "15");
        issue("10"); // 10 a year is 2 in the 73 days that an order takes, so the level is 2 + 2
        assertThat(village.call(parts::toReorder)).isEmpty();

        issue("1"); // 4 left; the level is 2 + 2.2, and 4.2 + 2 - 4 makes 3 whole ones

        assertThat(village.call(parts::toReorder))
                .singleElement()
                .satisfies(part -> assertThat(part.toOrder()).isEqualTo("3"));
    }

    @Test
    void verificationNoticesAPostingThatNoStockBacks() {
        workshop.price(village, workshop.deliver(village, belt, "1"), "10.00", Purchase.OPENING);
        village.run(() -> ledger.post(NewEntry.of(
                LocalDate.parse("2025-01-10"),
                new Voucher("test", "1", "Stray"),
                List.of(
                        Posting.debit(StandardAccount.STORES, BigDecimal.ONE),
                        Posting.credit(StandardAccount.GRANTS, BigDecimal.ONE)))));

        assertThat(BooksFixture.problems(village))
                .anySatisfy(problem -> assertThat(problem).contains("stock", "10.00", "11.00"));
    }

    @Test
    void aTechnicianGetsQuantitiesAndNoCosts() {
        workshop.price(village, workshop.deliver(village, belt, "3"), "77.70", Purchase.OPENING);
        String key = keys.keyOf(TECHNICIAN, village);

        assertThat(KeyHolder.with(key, village).get("stores/parts/1/movements").asString())
                .contains("\"quantity\":\"3\"")
                .doesNotContain("77.7");
        for (String path : List.of("stores/parts/1/value", "stores/movements/1/cost", "maintenance/work-rules")) {
            KeyHolder.with(key, village).get(path).then().statusCode(403);
        }
    }

    private long issue(String quantity) {
        return village.as(TECHNICIAN)
                .call(() ->
                        stores.issue(Workshop.moving(belt, quantity)).result().number());
    }

    private void assertBooks(String stock, String maintenance) {
        assertThat(List.of(
                        books.balance(village, StandardAccount.STORES),
                        books.balance(village, StandardAccount.MAINTENANCE)))
                .containsExactly(stock, maintenance);
        assertThat(BooksFixture.problems(village))
                .noneMatch(problem -> problem.toLowerCase(Locale.ROOT).contains("stock"));
    }
}
