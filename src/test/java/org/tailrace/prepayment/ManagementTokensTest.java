package org.tailrace.prepayment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.sts.Tid;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.json.Json;
import org.tailrace.prepayment.formats.TokenMeaning;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.practice.MeterDisplay;
import org.tailrace.prepayment.practice.PracticeAction;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.prepayment.tokens.KeyChanges;
import org.tailrace.prepayment.tokens.NewKeyChange;
import org.tailrace.prepayment.tokens.TokenChecks;
import org.tailrace.prepayment.tokens.TokenOutcome;
import org.tailrace.prepayment.tokens.TokenRequest;
import org.tailrace.prepayment.tokens.TokenRequests;
import org.tailrace.testing.Village;

@QuarkusTest
class ManagementTokensTest extends PrepaidTest {
    @Inject
    TokenRequests requests;

    @Inject
    KeyChanges keyChanges;

    @Inject
    TokenChecks tokenChecks;

    @Inject
    IssuedTokens issued;

    @Inject
    PrepaidMeters meters;

    @Inject
    Json json;

    @Test
    void aFreeTokenNeedsAReasonAndASecondPerson() {
        Village village = withTariff(villages.withFourEyes());
        stsCustomer(village);
        assertRefused(
                "platform.input.required", () -> ask(village.as(CLERK), STS, Map.of("kind", "free", "kwh", "1.82")));
        TokenOutcome asked =
                ask(village.as(MANAGER), STS, Map.of("kind", "free", "kwh", "1.82", "reason", "For the funeral"));
        assertThat(asked.issue()).isNull();
        assertRefused(
                "approvals.own",
                () -> village.as(MANAGER)
                        .call(() -> approvals.approve(asked.approval().number())));

        village.as(COMMITTEE).call(() -> approvals.approve(asked.approval().number()));

        TokenIssue issue = village.call(() -> issued.unpaidFor(day("2025-01-01"), day("2025-01-31")))
                .get(0);
        assertThat(List.of(issue.reason(), issue.approvedBy()))
                .containsExactly("For the funeral", village.user(COMMITTEE));
        type(village, STS, issue.tokens().get(0));
        assertThat(credit(village, STS)).isEqualTo("1.9").isEqualTo(issue.kwh());
    }

    @Test
    void stsManagementTokensDoWhatTheySay() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        type(village, STS, sell(village, STS, "2.00").tokens().get(0));
        village.call(() -> practice.act(STS, new PracticeAction(null, null, true, false)));
        for (String kind : List.of("test", "power_limit", "clear_tamper", "clear_credit")) {
            assertThat(type(village, STS, token(village, STS, Map.of("kind", kind, "watts", 500, "reason", "Repair"))))
                    .isEqualTo(KeypadAnswer.ACCEPTED);
        }
        assertThat(village.call(() -> practice.look(STS)))
                .isEqualTo(new MeterDisplay(STS, null, BigDecimal.ZERO, 500L, false, false, null));
        assertRefused(
                "prepayment.request.wrongKind", () -> ask(village, STS, Map.of("kind", "unlock", "reason", "No")));
        assertRefused(
                "prepayment.request.wrongKind",
                () -> ask(village, STS, Map.of("kind", "sale", "kwh", "5", "reason", "No")));
    }

    @Test
    void aMeterOnBase1993IsRolledOverAndThenTakesCredit() {
        Village village = withTariff(villages.create());
        customer(village, "A", STS, "0");
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 1993)));
        assertRefused("sts.Cause.base_date_run_out", () -> sell(village, STS, "2.00"));
        assertRefused(
                "sts.Cause.key_expired",
                () -> changeKey(village, Map.of("baseYear", 2014, "ken", 3, "reason", "Rollover")));

        List<String> set = changeKey(village, Map.of("baseYear", 2014, "reason", "Rollover"))
                .issue()
                .tokens();
        Vend vend = sell(village, STS, "2.00");

        assertThat(vend.keyChange()).hasSize(4).isEqualTo(set);
        assertThat(type(village, STS, vend.tokens().get(0))).isEqualTo(KeypadAnswer.WRONG);
        set.forEach(token -> type(village, STS, token));
        assertThat(type(village, STS, vend.tokens().get(0))).isEqualTo(KeypadAnswer.ACCEPTED);
        assertRefused(
                "prepayment.keyChange.unconfirmed", () -> changeKey(village, Map.of("ti", "02", "reason", "Again")));
        village.call(() -> keyChanges.confirm(STS));
        assertThat(sell(village, STS, "2.20").keyChange()).isEmpty();
    }

    @Test
    void aKeyChangeThatTheMeterDidNotTakeIsUndone() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        String old = sell(village, STS, "2.00").tokens().get(0);
        type(village, STS, old);
        changeKey(village, Map.of("ti", "02", "reason", "New tariff index"));
        assertThat(check(village, STS, old).finding()).isEqualTo(TokenChecks.Finding.FORMER_KEY);

        village.call(() -> keyChanges.undo(STS));

        assertThat(type(village, STS, sell(village, STS, "2.20").tokens().get(0)))
                .isEqualTo(KeypadAnswer.ACCEPTED);
    }

    @Test
    void aTokenIsExplained() {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        paygoCustomer(village);
        Vend vend = sell(village, STS, "2.00");
        TokenChecks.TokenCheck own = check(village, STS, vend.tokens().get(0));
        assertThat(List.of(own.finding(), own.meaning().kwh(), own.issue().receipt()))
                .containsExactly(TokenChecks.Finding.ISSUED_HERE, decimal("10"), vend.receipt());
        assertThat(check(village, "P1", vend.tokens().get(0)).finding()).isEqualTo(TokenChecks.Finding.OTHER_METER);
        assertThat(check(village, STS, "1234 5678 9012 3456 7890").finding()).isEqualTo(TokenChecks.Finding.UNREADABLE);
        // From the OpenPAYGO guide: 29 units at count 4.
        assertThat(check(village, "P1", "927 706 818"))
                .isEqualTo(new TokenChecks.TokenCheck(
                        TokenChecks.Finding.NOT_ISSUED_HERE,
                        new TokenMeaning(TokenMeaning.Effect.ADDS_CREDIT, decimal("2.9"), null, null, 4),
                        null));
    }

    @Test
    void tokensNeverTypedInAreResentAndWarnedOf() {
        Village village = withTariff(villages.create());
        paygoCustomer(village);
        List<String> sold = IntStream.range(0, 16)
                .mapToObj(i -> sell(village, "P1", "2.00").tokens().get(0))
                .toList();

        assertThat(village.call(() -> meters.get("P1")).warnings())
                .singleElement()
                .asString()
                .contains("typed in");
        assertThat(compare(village, 28).toResend())
                .flatExtracting(TokenIssue::tokens)
                .isEqualTo(sold.subList(14, 16));
        assertThat(village.call(() -> meters.get("P1")).count()).isEqualTo(32);
    }

    @Test
    void aCountOnlyMovesForwardAndIsSyncedInStages() {
        Village village = withTariff(villages.create());
        paygoCustomer(village);
        assertRefused(
                "prepayment.request.backwardSync",
                () -> ask(village, "P1", Map.of("kind", "sync", "deviceCount", 150, "reason", "Restored")));
        assertThat(compare(village, 150).moved()).isTrue();
        assertThat(village.call(() -> setups.put("P1", NewSetup.openPaygo(PAYGO_KEY, 123456789, 1, BigDecimal.TEN)))
                        .count())
                .isEqualTo(150);

        List<String> stages = ask(village, "P1", Map.of("kind", "sync", "deviceCount", 1, "reason", "Far behind"))
                .issue()
                .tokens();

        assertThat(stages.stream().map(token -> type(village, "P1", token)))
                .containsExactly(KeypadAnswer.ACCEPTED, KeypadAnswer.ACCEPTED);
        type(village, "P1", token(village, "P1", Map.of("kind", "unlock", "reason", "Clinic")));
        assertThat(village.call(() -> practice.look("P1")).unlocked()).isTrue();
        type(village, "P1", token(village, "P1", Map.of("kind", "set_credit", "kwh", "0.7", "reason", "Locked again")));
        assertThat(credit(village, "P1")).isEqualTo("0.7");
    }

    @Test
    void anExtendedMeterIsNeverSentUnlockOrSync() {
        Village village = withTariff(villages.create());
        customer(village, "B", "P1", "0");
        put(
                        village,
                        "P1",
                        Map.of(
                                "protocol",
                                "openpaygo",
                                "key",
                                PAYGO_KEY,
                                "unitsPerKwh",
                                1000,
                                "extended",
                                true,
                                "restricted",
                                true))
                .statusCode(200);
        assertThat(vend(village, "P1", "2.00").statusCode(201).extract().<List<String>>path("tokens"))
                .singleElement()
                .asString()
                .matches("[1-4]{20}");
        for (String kind : List.of("unlock", "sync")) {
            assertRefused(
                    "prepayment.request.notExtended", () -> ask(village, "P1", Map.of("kind", kind, "reason", "Try")));
        }
    }

    @Test
    void aKeyIsProvedOnAKnownTokenAndAnotherSystemsLastTidIsKept() {
        Village village = withTariff(villages.create());
        customer(village, "A", STS, "0");
        // STS 531-1-0-04, CTSA01.
        assertThat(cause(
                        put(village, STS, sts("baseYear", 1993, "ti", "02", "knownToken", "59386323472137426967")),
                        422))
                .contains("does not fit");
        put(village, STS, sts("baseYear", 1993, "knownToken", "59386323472137426967"))
                .statusCode(200);

        int inAnHour = (int) Tid.minutes(Instant.now(), 2014) + 60;
        put(village, STS, sts("lastTid", inAnHour + 10_000)).statusCode(422);
        put(
                        village,
                        STS,
                        sts("vendingKey", null, "decoderKey", "929BD3A415C9420A05EC5EE9F3CE91C3", "lastTid", inAnHour))
                .statusCode(200);
        vend(village, STS, "2.00").statusCode(201);
        assertThat(village.api().get("meters/" + STS + "/prepayment").<Integer>path("sts.lastTid"))
                .isGreaterThan(inAnHour);
    }

    @Test
    void aMakersSheetIsImportedWholeAndSellsOnceItsModelIsProved() {
        Village village = withTariff(villages.create());
        customer(village, "A", "SLT1", "0");
        String head =
                "Serial Number,Starting Code,Key,Count,Time Divider,Restricted Digit Mode,Hardware Model,Firmware Version\r";
        String sheet = head + "SLT1,123456789," + PAYGO_KEY + ",2,10,0,K1,1.0\rSLT2,," + PAYGO_KEY + ",,,1,K1,1.0\r";
        String refused = upload(village, sheet + "SLT3,1," + PAYGO_KEY + "0,1,0,0,K1,1.0\r", 422)
                .prettify();
        assertThat(refused).contains("32 hex digits", "from 1 to 255").doesNotContain(PAYGO_KEY.substring(0, 12));
        assertThat(upload(village, sheet.substring(head.length()), 422).prettify())
                .doesNotContain(PAYGO_KEY.substring(0, 12));

        assertThat(upload(village, sheet, 200).getMap(""))
                .isEqualTo(Map.of("imported", 2, "unchanged", 0, "modelsToProve", List.of("K1")));

        assertThat(cause(vend(village, "SLT1", "1.29"), 409)).contains("units");
        village.api()
                .body(Map.of("name", "K1", "unitsPerKwh", 1))
                .post("prepayment/models")
                .then()
                .statusCode(200);
        // 1.00 + 2.9 × 0.10 is 29 units, and the guide's token for them after count 2.
        assertThat(vend(village, "SLT1", "1.29").extract().<List<String>>path("tokens"))
                .containsExactly("927706818");
        assertThat(upload(village, sheet, 200).getInt("unchanged")).isEqualTo(2);
        office.customer(
                village.on(LocalDate.now(ZoneOffset.UTC).plusDays(1).toString()),
                ExistingCustomer.of("B", "Noy", "DOM"),
                MeterSpec.plain("slt2", 5, BigDecimal.ZERO));
        assertThat(village.api().get("vends/quote?meter=SLT2&amount=2").<String>path("kwh"))
                .isEqualTo("10");
    }

    @Test
    void aSheetThatASpreadsheetHasResavedMeansTheSameUnlessItLostDigits() {
        Village village = withTariff(villages.create());
        String sheet = "Serial Number;Starting Code;Key;Count;Time Divider;Hardware Model\nSLT1;%s;" + PAYGO_KEY
                + ";%s;%s;Река\n";
        upload(village, sheet.formatted("123456789", "1200", "4"), 200);

        assertThat(upload(village, sheet.formatted("123456789.0", "1 200", "4.0"), 200)
                        .getInt("unchanged"))
                .isEqualTo(1);
        assertThat(upload(village, sheet.formatted("1.23457E+08", "1200", "4"), 422)
                        .getString("errors[0].column"))
                .isEqualTo("starting_code");
        assertThat(village.api()
                        .contentType("text/csv")
                        .body(sheet.formatted("123456789", "1200", "4").getBytes(Charset.forName("windows-1251")))
                        .post("prepayment/device-sheet?encoding=windows-1251")
                        .<Integer>path("unchanged"))
                .isEqualTo(1);
    }

    private static JsonPath upload(Village village, String sheet, int status) {
        return village.api()
                .contentType("text/csv")
                .body(sheet.getBytes(UTF_8))
                .post("prepayment/device-sheet")
                .then()
                .statusCode(status)
                .extract()
                .jsonPath();
    }

    private TokenOutcome ask(Village village, String serial, Map<String, ?> request) {
        return village.call(() -> requests.ask(serial, json.read(json.write(request), TokenRequest.class)))
                .result();
    }

    private String token(Village village, String serial, Map<String, ?> request) {
        return ask(village, serial, request).issue().tokens().get(0);
    }

    private TokenOutcome changeKey(Village village, Map<String, ?> change) {
        return village.call(() -> keyChanges.ask(STS, json.read(json.write(change), NewKeyChange.class)))
                .result();
    }

    private TokenChecks.TokenCheck check(Village village, String serial, String token) {
        return village.call(() -> tokenChecks.check(serial, new TokenChecks.TypedToken(token)));
    }

    private TokenChecks.CountCheck compare(Village village, int count) {
        return village.call(() -> tokenChecks.compare("P1", new TokenChecks.DeviceCount(count)));
    }
}
