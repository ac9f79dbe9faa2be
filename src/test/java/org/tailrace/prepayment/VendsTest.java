package org.tailrace.prepayment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approval;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.sts.DecoderKeys;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.StaTables;
import org.tailrace.calc.sts.StsToken;
import org.tailrace.calc.sts.TokenCipher;
import org.tailrace.calc.vending.BuyingPattern;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.collections.ReceiptLine;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.CollectedSales;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Standing;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.requests.Reason;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class VendsTest extends PrepaidTest {
    @Inject
    Receipts receipts;

    @Inject
    ReceiptReversals reversals;

    @Inject
    PrepaidReports reports;

    @Inject
    IssuedTokens issued;

    @Inject
    PrepaymentOptions options;

    @Inject
    Ledger ledger;

    @Inject
    SalesCollection collection;

    @Test
    void anImportedCustomerBuysAtOnceAndIsNeitherBilledNorHeld() {
        Village village = villages.create();
        village.api().body("""
                {"code": "DOM", "validFrom": "2025-01-01", "fixedMonthly": "1.00", "taxPercent": "10",
                 "blocks": [{"upToKwh": 10, "price": "0.10"}, {"upToKwh": 50, "price": "0.22"}, {"price": "0.30"}]}""").post("tariffs").then().statusCode(201);
        village.api()
                .contentType("text/csv")
                .body("account,name,tariff,meter\nA,Kham,DOM,00000000000\n".getBytes(UTF_8))
                .post("imports/customers")
                .then()
                .statusCode(200);
        assertThat(put(village, STS, sts()).statusCode(200).extract().asString())
                .doesNotContainIgnoringCase("ABABAB");

        Map<String, Object> sale = Map.of("id", UUID.randomUUID(), "meter", STS, "amount", "8.86");
        JsonPath first = village.api()
                .body(sale)
                .post("vends")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        JsonPath repeat = village.api()
                .body(sale)
                .post("vends")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();

        // 1.00 + 10 × 0.10 + 27.5 × 0.22 = 8.05, and 0.81 of tax.
        assertThat(first.getString("kwh")).isEqualTo("37.5");
        assertThat(repeat.getMap("")).isEqualTo(first.getMap(""));
        KeyDetails details = new KeyDetails(4, 11, 123457, 1, 1, 2, 255, 2014);
        byte[] key = HexFormat.of().parseHex(VENDING_KEY);
        TokenCipher cipher =
                TokenCipher.of(details, DecoderKeys.derive(key, new MeterNumber(STS), details), () -> StaTables.SAMPLE);
        assertThat(StsToken.read(first.getString("tokens[0]"), cipher)
                        .orElseThrow()
                        .field())
                .isEqualTo(375);
        assertThat(village.call(() -> ledger.entry(1)).content().postings())
                .extracting(Posting::account, posting -> posting.amount().toPlainString())
                .containsExactly(tuple("1000", "8.86"), tuple("4000", "-8.05"), tuple("2100", "-0.81"));
        String printed = Printout.of(
                        "token-roll",
                        village.api().get("payments/1/pdf?paper=58mm").asByteArray())
                .picture()
                .text();
        assertThat(printed).contains(TokenDigits.grouped(first.getString("tokens[0]")), "37.5 kWh", "7.05", "0.81");
        JsonPath run = village.api()
                .body(Map.of("period", "2025-01", "issue", true))
                .post("bill-runs")
                .jsonPath();
        assertThat(run.getInt("bills")).isZero();
        assertThat(run.getList("held")).isEmpty();
    }

    @Test
    void blocksAreCountedOverTheMonthAndTheFixedChargeIsTakenOnce() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        assertThat(sell(village.on("2025-01-03"), STS, "2.00").kwh()).isEqualTo("10"); // 1.00 + 10 × 0.10
        assertThat(sell(village.on("2025-01-20"), STS, "2.20").kwh()).isEqualTo("10"); // 10 × 0.22
        assertThat(sell(village.on("2025-02-01"), STS, "2.00").kwh()).isEqualTo("10");
        assertThat(village.call(() -> reports.sales(day("2025-01-01"), day("2025-01-31"))))
                .isEqualTo(new PrepaidSales(2, decimal("20"), decimal("4.20"), decimal("0.00"), decimal("0")));
    }

    @Test
    void aShareGoesToArrearsThenInstalmentsAndTheReceiptAddsUp() {
        Village village = withTariff(villages.create());
        Customer customer = customer(village, "A", STS, "0.50");
        village.call(() -> ledger.post(NewEntry.of(
                day("2025-01-01"),
                new Voucher("charge", "A", "Connection"),
                List.of(
                        Posting.debit(StandardAccount.INSTALMENTS, decimal("30.00"))
                                .forCustomer(customer.id()),
                        Posting.credit(StandardAccount.CONNECTION_FEES, decimal("30.00"))))));
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));

        Vend vend = sell(village, STS, "4.00");

        // A quarter is 1.00. Of the other 3.00, 2.00 buys 10 kWh and 0.99 buys 4.5 more.
        assertThat(vend.kwh()).isEqualTo("14.5");
        assertThat(village.call(() -> receipts.get(vend.receipt())).printed().lines().stream()
                        .map(ReceiptLine::amount)
                        .filter(Objects::nonNull)
                        .map(BigDecimal::toPlainString))
                .containsExactly("1.99", "1.00", "0.50", "0.50", "0.01");
        assertThat(village.call(() -> receivables.standing(customer.id())))
                .isEqualTo(new Standing(decimal("-0.01"), decimal("29.50"), decimal("0.00")));
    }

    @Test
    void aMonthWithoutAPurchaseStillCostsItsFixedChargeUnlessTheSchemeWaivesIt() {
        Village village = withTariff(villages.create());
        Customer customer = stsCustomer(village);
        sell(village.on("2025-01-31"), STS, "2.00");

        // February's 1.00 is owed; a quarter of 2.80 goes toward it.
        assertThat(sell(village.on("2025-03-01"), STS, "2.80").split().arrears())
                .isEqualTo("0.70");
        sell(village.on("2025-03-31"), STS, "2.00");
        BigDecimal before = balance(village, customer);
        village.on("2025-04-01").call(() -> options.change(new PrepaymentSettings(decimal("25"), false)));
        assertThat(before).isNotPositive();
        assertThat(sell(village.on("2025-05-01"), STS, "2.00").split().arrears())
                .isZero();
    }

    @Test
    void fiftySimultaneousSalesGiveFiftyTokensThatTheMeterTakesOnceEach() {
        Village village = withTariff(villages.create()).on("2025-01-10");
        stsCustomer(village);
        paygoCustomer(village);
        for (String serial : List.of(STS, "P1")) {
            List<Vend> sales = Together.run(50, copy -> sell(village, serial, "3.00"));
            List<String> tokens = sales.stream()
                    .sorted(Comparator.comparing(Vend::issue))
                    .flatMap(sale -> sale.tokens().stream())
                    .toList();

            assertThat(tokens.stream().map(token -> type(village, serial, token)))
                    .hasSize(50)
                    .containsOnly(KeypadAnswer.ACCEPTED);
            assertThat(tokens.stream().map(token -> type(village, serial, token)))
                    .isSubsetOf(KeypadAnswer.USED, KeypadAnswer.OLD);
            // 150.00 = 1.00 + 1.00 + 8.80 + 464 × 0.30
            assertThat(credit(village, serial))
                    .isEqualTo("514")
                    .isEqualTo(Kwh.sum(sales.stream().map(Vend::kwh).toList()));
        }
    }

    @Test
    void aLargeSaleIsSeveralTokensAndTheStampIsUtc() {
        Village village = withTariff(villages.create()).on("2025-01-10");
        stsCustomer(village);
        paygoCustomer(village);
        Vend large = sell(village, "P1", "70.80"); // 10.80 for 50 kWh, and 200 × 0.30
        large.tokens().forEach(token -> type(village, "P1", token));
        assertThat(large.tokens()).hasSize(3);
        assertThat(credit(village, "P1")).isEqualTo("250");

        String token = sell(village, STS, "2.00").tokens().get(0);
        assertThat(village.api()
                        .body(Map.of("token", TokenDigits.grouped(token)))
                        .post("meters/" + STS + "/prepayment/check")
                        .<String>path("meaning.stampedAt"))
                .isEqualTo("2025-01-10T05:00:00Z"); // noon in Vientiane
    }

    @Test
    void whatCannotBeSoldIsRefusedWithItsCauseAndNoMoneyIsRecorded() {
        Village village = withTariff(villages.create());
        customer(village, "A", STS, "0");
        customer(village, "C", "11111111113", "0");
        paygoCustomer(village);

        assertThat(cause(put(village, "11111111113", sts()), 422)).contains("check digit");
        assertThat(cause(vend(village, "00000000001", "5"), 422)).contains("check digit");
        assertThat(cause(vend(village, STS, "5"), 422)).contains("not set up");
        assertThat(cause(put(village, STS, sts("dkga", 2)), 422)).contains("DKGA02 with EA07");
        assertThat(cause(put(village, STS, sts("vendingKey", "ABAB")), 422)).contains("40 hex digits");
        assertThat(cause(put(village, STS, sts("ea", 7)), 409)).contains("licenses");
        put(village, OTHER_STS, sts()).statusCode(404);
        put(village, STS, sts("baseYear", 1993)).statusCode(200);
        assertThat(cause(vend(village, STS, "5"), 422)).contains("base date", "rollover");
        put(village, STS, sts("ken", 10)).statusCode(200);
        assertThat(cause(vend(village, STS, "5"), 422)).contains("has expired");
        put(village, STS, sts("keyType", 1)).statusCode(200);
        assertThat(cause(vend(village, STS, "5"), 422)).contains("default key");
        put(village, STS, sts()).statusCode(200);
        assertThat(cause(vend(village, STS, "1.00"), 422)).contains("too small", "1.01");
        assertThat(cause(vend(village, STS, "600000"), 422)).contains("too large", "1,820,162.4");
        assertThat(cause(vend(village, "P1", "5000"), 422)).contains("too large", "3,184");

        assertThat(village.api().get("payments").jsonPath().getList("items")).isEmpty();
        assertThat(village.api().get("tokens").jsonPath().getList("items")).isEmpty();
    }

    @Test
    void aClockFarFromTheLastSaleIsRefusedEitherWay() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        sell(village.on("2025-01-10"), STS, "2.00");
        assertRefused("platform.clock.behind", () -> sell(village.on("2025-01-09"), STS, "2.00"));
        assertRefused("prepayment.clock.ahead", () -> sell(village.on("2025-06-10"), STS, "9.00"));

        village.on("2025-06-10").as(CLERK).call(options::confirmClock);

        assertThat(sell(village.on("2025-06-10"), STS, "9.00").receipt()).isEqualTo(2);
    }

    @Test
    void cancellingASaleNeedsApprovalAndLeavesADebt() {
        Village january = withTariff(villages.withFourEyes());
        Customer customer = stsCustomer(january);
        Vend vend = sell(january, STS, "3.00"); // 14.5 kWh for 2.99
        Village village = january.on("2025-02-03");
        Approval asked = village.as(CLERK)
                .call(() -> reversals.reverse(vend.receipt(), new Reason(null, "The note was false")))
                .result();
        assertThat(balance(village, customer)).isEqualTo("-0.01");

        village.as(COMMITTEE).call(() -> approvals.approve(asked.number()));

        assertThat(balance(village, customer)).isEqualTo("2.99");
        assertThat(village.call(() -> collection.byMonth(period("2025-01"), period("2025-02"), null)))
                .extracting(CollectedSales::invoiced, CollectedSales::collected)
                .containsExactly(tuple(decimal("2.99"), decimal("0.00")), tuple(decimal("0.00"), decimal("0.00")));
        assertThat(village.call(() -> reports.kwhByPeriod(period("2025-01"), period("2025-02"))))
                .isEqualTo(Map.of(period("2025-01"), decimal("14.5")));
        assertThat(village.call(() -> reports.sales(day("2025-01-01"), day("2025-01-31")))
                        .sales())
                .isEqualTo("2.99");
        assertThat(village.call(() -> issued.unpaidFor(day("2025-02-01"), day("2025-02-28"))))
                .singleElement()
                .satisfies(issue -> assertThat(issue.cancellation().reason()).isEqualTo("The note was false"));

        Approval back = village.as(CLERK)
                .call(() -> reversals.restore(vend.receipt(), new Reason(null, "It was good")))
                .result();
        village.as(COMMITTEE).call(() -> approvals.approve(back.number()));
        assertThat(balance(village, customer)).isEqualTo("-0.01");
        assertThat(village.call(() -> issued.get(vend.issue())).cancellation()).isNull();
    }

    @Test
    void aTokenMadeElsewhereIsBookedOnce() {
        Village village = withTariff(villages.create());
        customer(village, "A", "X1", "0");
        put(village, "X1", Map.of("protocol", "external")).statusCode(200);
        assertThat(cause(vend(village, "X1", "2.00"), 422)).contains("made elsewhere");
        assertThat(village.api().get("vends/quote?meter=X1&amount=2.00").<String>path("kwh"))
                .isEqualTo("10");
        Map<String, Object> sale = new HashMap<>(Map.of(
                "id",
                UUID.randomUUID(),
                "meter",
                "X1",
                "amount",
                "2.00",
                "kwh",
                "10",
                "tokens",
                List.of("0123 4567 8901 2345 6789")));

        JsonPath sold = village.api()
                .body(sale)
                .post("vends")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();

        assertThat(sold.getList("tokens")).containsExactly("01234567890123456789");
        assertThat(village.api().get("reports/prepaid-sales").<String>path("sales"))
                .isEqualTo("2.00");
        sale.put("id", UUID.randomUUID());
        assertThat(cause(village.api().body(sale).post("vends").then(), 409)).contains("already recorded");
    }

    @Test
    void metersWhosePurchasesStopOrFallAreListed() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        paygoCustomer(village);
        for (String serial : List.of("P2", "P3")) {
            customer(village, serial, serial, "0");
            village.call(() -> setups.put(serial, NewSetup.openPaygo(PAYGO_KEY, 1, 1, BigDecimal.TEN)));
        }
        for (int month = 1; month <= 6; month++) {
            Village then = village.on("2025-0" + month + "-10");
            sell(then, "P2", "10.80"); // 50 kWh
            sell(then, "P1", month <= 4 ? "10.80" : "2.00");
            if (month <= 3) {
                sell(then, STS, "10.80");
            }
        }
        assertThat(village.on("2025-06-20").as(TECHNICIAN).call(reports::quietMeters))
                .extracting(QuietMeter::meter, QuietMeter::sign)
                .containsExactly(
                        tuple("P3", BuyingPattern.Sign.NEVER_BOUGHT),
                        tuple(STS, BuyingPattern.Sign.STOPPED),
                        tuple("P1", BuyingPattern.Sign.FALLEN));
    }

    @Test
    void aClerkSellsButCannotSetKeysAndATechnicianSeesNoMoney() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        Vend vend = sell(village.as(CLERK), STS, "2.00");
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(CLERK).call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014))));
        assertRefused("platform.access.forbidden", () -> sell(village.as(TECHNICIAN), STS, "2.00"));
        assertThat(village.as(TECHNICIAN).call(() -> issued.get(vend.issue())).amount())
                .isNull();
    }
}
