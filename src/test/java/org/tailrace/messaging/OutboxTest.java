package org.tailrace.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Payments;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.sales.NewVend;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class OutboxTest extends SmsCase {
    private final StandInGateway provider = new StandInGateway();

    @Inject
    ReceiptReversals reversals;

    @Inject
    Transactions transactions;

    @Inject
    Payments payments;

    private Village village;
    private Customer first;

    @BeforeEach
    void makeAVillage() {
        village = village();
        first = withPhone(village, "A1", "020 5555 0001", "M1");
    }

    @AfterEach
    void stopTheStandIn() {
        provider.close();
    }

    @Test
    void nothingIsWrittenUntilThereIsAGatewayAndNothingOldIsSentThen() {
        billJanuary(village, first);
        books.pay(village, "A1", "5.00", "2025-02-03");
        connect();
        sendAt(village, 0);
        assertThat(outbox(village)).isEmpty();
        assertThat(provider.calls).isEmpty();
    }

    @Test
    void aTextGoesToAfricasTalkingAsItsDocumentsSayAndOnlyOnce() {
        connect();
        books.pay(village, "A1", "5.00", "2025-02-03");
        Together.run(4, node -> {
            sendAt(village, 20L * node);
            return node;
        });
        sendAt(village, 3_600);
        String words = village.scheme().name()
                + ": we received 5.00 USD for account A1, receipt 1. You have 5.00 USD in credit.";
        assertThat(provider.calls)
                .containsExactly(Map.of(
                        "path", "POST /version1/messaging",
                        "apiKey", StandInGateway.KEY,
                        "username", "village",
                        "to", "+8562055550001",
                        "from", "HYDRO",
                        "bulkSMSMode", "1",
                        "message", words));
        assertThat(outbox(village))
                .extracting(Sms::status, Sms::gatewayId)
                .containsExactly(tuple(SmsStatus.SENT, "ATXid_0001"));
    }

    @Test
    void aGatewayInTroubleIsTriedEverMoreRarelyUntilItRecovers() {
        connect();
        books.pay(village, "A1", "5.00", "2025-02-03");
        provider.answerWith(503, "<html>down</html>");
        // Tries fall due at 0, 30 and 90 seconds.
        LongStream.of(0, 15, 30, 60, 75).forEach(second -> sendAt(village, second));
        assertThat(provider.calls).hasSize(2);
        assertThat(village.call(texts::state)).isEqualTo(new OutboxState(1, 0, 0, SmsTrouble.BUSY));
        provider.answerWithCode(405);
        sendAt(village, 90);
        assertThat(village.call(texts::state).trouble()).isEqualTo(SmsTrouble.NO_CREDIT);
        provider.answerWithCode(102);
        sendAt(village, 210);
        assertThat(outbox(village)).extracting(Sms::status, Sms::tries).containsExactly(tuple(SmsStatus.SENT, 4));
    }

    @Test
    void aRefusedNumberStopsNoOtherTextAndIsNotTriedAgain() {
        connect();
        billJanuary(
                village, first, withPhone(village, "A2", "020 5555 0002", "M2"), withPhone(village, "A3", "12", "M3"));
        provider.answerWithCode(403);
        sendAt(village, 0);
        sendAt(village, 3_600);
        assertThat(provider.calls).hasSize(2);
        assertThat(outbox(village))
                .extracting(Sms::account, Sms::status, Sms::trouble)
                .containsExactlyInAnyOrder(
                        tuple("A1", SmsStatus.FAILED, SmsTrouble.NUMBER_REFUSED),
                        tuple("A2", SmsStatus.FAILED, SmsTrouble.NUMBER_REFUSED),
                        tuple("A3", SmsStatus.FAILED, SmsTrouble.NOT_MOBILE));
    }

    @Test
    void billsAndPaymentsGoOnWhileTheGatewayHangs() throws InterruptedException {
        connect();
        books.pay(village, "A1", "5.00", "2025-02-03");
        provider.gate.acquire();
        CompletableFuture<Void> sending = CompletableFuture.runAsync(() -> sendAt(village, 0));
        while (provider.calls.isEmpty() && !sending.isDone()) {
            Thread.sleep(10);
        }
        billJanuary(village, first);
        books.pay(village, "A1", "1.00", "2025-02-03");
        assertThat(sending).isNotDone();
        provider.gate.release();
        sending.join();
        assertThat(balance(village, first)).isEqualByComparingTo("13.80");
    }

    @Test
    void aTextThatCouldNotGoForAWeekIsGivenUpAndCanBeSentAgain() {
        connect();
        books.pay(village, "A1", "5.00", "2025-02-03");
        provider.answerWith(401, "The supplied authentication is invalid");
        sendAt(village, 0);
        assertThat(village.call(texts::state).trouble()).isEqualTo(SmsTrouble.WRONG_PASSWORD);
        provider.answerWith(200, "It works!");
        sendAt(village, 30);
        assertThat(village.call(texts::state).trouble()).isEqualTo(SmsTrouble.STRANGE_REPLY);
        sendAt(village, 8 * 86_400);
        assertThat(outbox(village)).extracting(Sms::trouble).containsExactly(SmsTrouble.TOO_LATE);
        provider.answerWithCode(101);
        village.on("2025-02-11").as(CLERK).call(() -> texts.sendAgain(1, new SmsMessages.Again(null)));
        sendAt(village, 8 * 86_400 + 60);
        assertThat(outbox(village)).extracting(Sms::status).containsExactly(SmsStatus.CANCELLED, SmsStatus.SENT);
    }

    @Test
    void aTextSharesTheFateOfItsCause() {
        connect();
        assertRefused(
                "customers.unknown",
                () -> village.run(() -> transactions.write(village.scheme(), () -> {
                    payments.record(new NewPayment(UUID.randomUUID(), "A1", BigDecimal.ONE, null, null, null));
                    return payments.record(
                            new NewPayment(UUID.randomUUID(), "nobody", BigDecimal.ONE, null, null, null));
                })));
        assertThat(outbox(village)).isEmpty();
        long receipt = books.pay(village, "A1", "5.00", "2025-02-03");
        village.call(() -> reversals.reverse(receipt, new Reason(null, "Wrong account")));
        sendAt(village, 0);
        assertThat(provider.calls).isEmpty();
    }

    @Test
    void aTokenGoesAheadOfTheMonthsBills() {
        connect();
        billJanuary(village, first);
        withPhone(village, "B", "020 5555 0002", STS);
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));
        Vend sale = sell(village, STS, "5.00");
        sendAt(village, 0);
        assertThat(provider.texts()).hasSize(2);
        assertThat(provider.texts().get(0))
                .startsWith(TokenDigits.grouped(sale.tokens().get(0)) + " is your token for meter " + STS);
    }

    @Test
    void aTokenPaidByPhoneForAHouseholdWithNoNumberIsBroughtToTheClerk() {
        connect();
        stsCustomer(village);
        sell(village, STS, "5.00");
        village.call(() -> vends.sell(
                new NewVend(UUID.randomUUID(), STS, BigDecimal.TEN, PaymentMethod.MOBILE_MONEY, "T1", null, null)));
        assertThat(village.call(texts::state)).isEqualTo(new OutboxState(0, 1, 1, null));
        village.as(CLERK).call(() -> texts.cancel(1));
        assertThat(village.call(texts::state).failedTokens()).isZero();
    }

    @Test
    void eachOfSeveralTokensHasATextOfItsOwnInTheOrderOfTyping() {
        connect();
        withPhone(village, "B", "020 5555 0002", STS);
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));
        BooksFixture.post(
                        village, "meters/" + STS + "/prepayment/key-change", "'ti': '02', 'reason': 'New tariff index'")
                .statusCode(201);
        Village today = villages.named(village.code());
        Vend sale = sell(today, STS, "5.00");
        assertThat(sale.keyChange()).hasSize(4);
        assertThat(outbox(today))
                .extracting(sms -> sms.text().substring(0, 24).replace(" ", ""))
                .containsExactlyElementsOf(Stream.concat(sale.keyChange().stream(), sale.tokens().stream())
                        .toList());
        assertThat(outbox(today).get(1).text()).contains("is token 2 of 5");
    }

    @Test
    void thePasswordIsNeverShownAndNeverFollowsANewAddress() {
        Map<String, String> body = new HashMap<>(Map.of(
                "kind",
                "africas_talking",
                "address",
                provider.address(),
                "username",
                "village",
                "password",
                StandInGateway.KEY));
        assertThat(village.api()
                        .body(body)
                        .put("sms/gateway")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("\"country\":\"LA\"")
                .doesNotContain(StandInGateway.KEY);
        assertThat(village.api().get("sms/gateway").asString()
                        + village.api().get("audit-trail").asString())
                .doesNotContain(StandInGateway.KEY);
        body.remove("password");
        village.api().body(body).put("sms/gateway").then().statusCode(200);
        body.put("address", provider.address() + "/elsewhere");
        assertThat(cause(village.api().body(body).put("sms/gateway").then(), 422))
                .contains("Give the password");
        body.put("address", provider.address() + "/?password=x");
        assertThat(cause(village.api().body(body).put("sms/gateway").then(), 422))
                .contains("no password in it");
    }

    @Test
    void onlyTheManagerSetsAGatewayAndATechnicianReadsNoText() {
        assertRefused(
                "platform.access.forbidden", () -> village.as(CLERK).call(() -> gateways.put(provider.settings())));
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(TECHNICIAN).call(() -> texts.list(null, Cursor.first(1))));
    }

    private void connect() {
        village.call(() -> gateways.put(provider.settings()));
    }
}
