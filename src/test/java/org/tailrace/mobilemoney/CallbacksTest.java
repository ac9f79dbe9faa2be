package org.tailrace.mobilemoney;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.metering.MeterSpec;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Together;

@QuarkusTest
class CallbacksTest extends WalletCase {
    @Inject
    SmsGateways gateways;

    @BeforeEach
    void connect() {
        open(villages.create());
    }

    @Test
    void eightSimultaneousCopiesOfACallbackAndThenTheStatementMakeOnePayment() {
        Together.run(8, copy -> {
            confirm("TZX0EXAMP1", "20.00", " a 1 ");
            return copy;
        });
        assertThat(counts(statement(paid("TZX0EXAMP1", 5, "20.00", "20.00", "a 1"))))
                .containsExactly(0, 1);
        assertThat(allReceipts()).hasSize(1);
        assertThat(owes("A1")).isEqualTo("1.80");
        assertBooks("20.00", "0");
        assertThat(village.call(statements::reconcile).agrees()).isTrue();
    }

    @Test
    void callbackStatementAndHandMakeOnePaymentInAnyOrder() {
        List<String> orders = List.of("CSH", "CHS", "SCH", "SHC", "HCS", "HSC");
        for (String order : orders) {
            // The last two name no account, so their money waits for the clerk.
            for (String account : List.of("A1", "who knows")) {
                String receipt = order + account.length();
                for (char way : order.toCharArray()) {
                    switch (way) {
                        case 'C' -> confirm(receipt, "1.00", account);
                        case 'S' -> statement(paid(receipt, 5, "1.00", "", account));
                        default ->
                            byHand(" " + receipt.toLowerCase(Locale.ROOT).replace("s", "s "), "1.00", "A1")
                                    .statusCode(order.startsWith("H") || !account.equals("A1") ? 201 : 409);
                    }
                }
            }
        }
        assertThat(allReceipts()).hasSize(12);
        assertThat(owes("A1")).isEqualTo("9.80");
        assertBooks("12.00", "0");
    }

    @Test
    void aMalformedCallbackOrAWrongSecretPostsNothing() {
        String good = call("TZX0EXAMP1", "20.00", "A1");
        List<String> malformed = List.of(
                "",
                "{",
                "[]",
                "null",
                good + good,
                good.replace("TZX0EXAMP1", ""),
                good.replace("20.00", "-20.00"),
                good.replace("20.00", "0"),
                good.replace("20.00", "20.005"),
                good.replace("\"20.00\"", "1e999999999"),
                good.replace("20250305", "20250230"),
                good.replace("600000", "600001"),
                good.replace("SAMPLE", "x".repeat(20_000)));
        assertThat(malformed)
                .allSatisfy(body ->
                        assertThat(post(confirmationPath, body).statusCode()).isIn(400, 422));
        for (String path : List.of(
                confirmationPath.replaceFirst("-[0-9a-f]{40}", "-" + "0".repeat(40)),
                confirmationPath.replaceFirst("[0-9a-f]+-", "00-"),
                "/api/v1/c2b/x/confirmation")) {
            post(path, good).then().statusCode(404);
        }
        village.api().delete("mobile-money/mpesa/1").then().statusCode(204);
        post(confirmationPath, good).then().statusCode(404);
        assertThat(village.api().get("mobile-money/transactions").jsonPath().getList("items"))
                .isEmpty();
        assertBooks("0", "0");
    }

    @Test
    void theAddressSuitsSafaricomAndIsNeverShownAgain() {
        assertThat(confirmationPath + validationPath).doesNotContainPattern("(?i)m-?pesa|safaricom|exe|cmd|sql|query");
        String secret = confirmationPath.replaceFirst(".*-([0-9a-f]+)/.*", "$1");
        assertThat(village.api()
                        .get("mobile-money/mpesa")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("600000")
                .doesNotContain(secret);
    }

    @Test
    void validationTurnsAwayWhatCouldNotBeCreditedAndStoresNothing() {
        paygoCustomer(village);
        assertThat(Stream.of(
                                call("T1", "5", "a1"),
                                call("T1", "5", "ma-2"),
                                call("T1", "5", ""),
                                call("T1", "5", "A9"),
                                call("T1", "0.01", "P1"),
                                call("T1", "5", "A1").replace("600000", "600001"),
                                "{}")
                        .map(body -> post(validationPath, body).jsonPath().getString("ResultCode")))
                .containsExactly("0", "0", "0", "C2B00012", "C2B00013", "C2B00015", "C2B00016");
        assertBooks("0", "0");
    }

    @Test
    void aRepeatWithAnotherAmountIsAConflict() {
        confirm("T1", "5.00", "A1");
        post(confirmationPath, call("T1", "50.00", "A1")).then().statusCode(409);
        assertBooks("5.00", "0");
    }

    @Test
    void aPaymentForAPrepaidMeterMakesOneTokenAndTextsIt() {
        CustomerDetails details =
                new CustomerDetails("Noy", null, "020 5555 0001", null, null, null, null, null, false);
        office.customer(
                village,
                new ExistingCustomer("P", details, Terms.of("DOM"), null, BigDecimal.ZERO, BigDecimal.ZERO),
                MeterSpec.plain(STS, 5, BigDecimal.ZERO));
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));
        village.call(() -> gateways.put(NewGateway.practice()));
        confirm("T1", "100.00", "0000 0000 000");
        confirm("T1", "100.00", "0000 0000 000");
        statement(paid("T1", 5, "100.00", "100.00", STS));

        List<String> texts = village.api().get("sms/messages").path("items.text");
        assertThat(texts).hasSize(1);
        type(village, STS, texts.get(0).substring(0, 24));
        assertThat(credit(village, STS)).isPositive();
        assertThat(texts.get(0))
                .contains(credit(village, STS).stripTrailingZeros().toPlainString());
        assertBooks("100.00", "0");
    }

    @Test
    void moneyTooSmallForATokenIsKeptAsCredit() {
        paygoCustomer(village);
        confirm("T1", "0.01", "p1");
        assertThat(allReceipts())
                .extracting(receipt -> receipt.printed().kind())
                .containsExactly("payment");
        assertBooks("0.01", "0");
    }

    @Test
    void moneyForAClosedMonthIsPostedInTheOpenOne() {
        Stream.of("2025-01", "2025-02", "2025-03")
                .forEach(month -> BooksFixture.close(village, month).statusCode(200));
        confirm("T1", "5.00", "A1");
        confirm("T2", "6.00", "nobody");
        assertThat(allReceipts().get(0).printed().date()).isEqualTo("2025-03-05");
        assertBooks("11.00", "6.00");
        assertThat(BooksFixture.close(village, "2025-04").extract().asString())
                .contains("One mobile-money transaction");
    }
}
