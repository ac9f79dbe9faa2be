package org.tailrace.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tailrace.field.records.RecordState.ENTERED;
import static org.tailrace.field.records.RecordState.HELD;
import static org.tailrace.field.records.RecordState.SET_ASIDE;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.testing.Refusals.assertRefused;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.routes.RouteInput;
import org.tailrace.field.records.Acceptance;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.SyncReply.Acknowledgement;
import org.tailrace.ledger.ClosedPeriods;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Refusal;
import org.tailrace.tariffs.NewTariff;
import org.tailrace.tariffs.Tariffs;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class NothingIsLostTest extends FieldCase {
    @Inject
    Tariffs tariffs;

    @Inject
    Receipts receipts;

    @Inject
    ClosedPeriods closedPeriods;

    private Handset phone;

    @BeforeEach
    void aCollectorWithAPhone() {
        found(villages.create(), 3);
        phone = new Handset(village, COLLECTOR);
    }

    @Test
    void aRecordThatIsRefusedStopsNoOtherAndGoesToTheOffice() {
        List<Acknowledgement> answers = phone.send(
                "2025-01-31",
                phone.reading("2025-01-30", "A1", "41"),
                phone.reading("2025-01-30", "A2", "1234567"),
                phone.record("2025-01-30", "reading", Map.of("meter", "MA\0", "shown", "many")),
                phone.reading("2025-01-30", "B1", "7"),
                phone.reading("2025-01-30", "A3", "9").without("id"),
                phone.cash("2025-01-30", "A3", "5.00"));

        assertThat(answers)
                .extracting(Acknowledgement::state)
                .containsExactly(ENTERED, HELD, HELD, HELD, null, ENTERED);
        assertThat(readingsOf("A1")).containsExactly("2025-01-30 41");
        assertThat(owes("A3")).isEqualTo("15.00");
        assertThat(village.as(CLERK).call(records::held))
                .extracting(FieldRecord::number)
                .containsExactly(2L, 3L, 4L);
        assertThat(record(2).cause()).contains("5 digits");

        Village clerk = village.on("2025-02-01").as(CLERK);
        assertRefused(
                "metering.tooLong", () -> clerk.call(() -> resolutions.accept(2, new Acceptance(null, null, null))));
        clerk.call(() -> resolutions.setAside(2, new Reason(null, "Read again")));
        clerk.call(() -> resolutions.accept(4, new Acceptance(null, null, null)));

        assertThat(record(2).state()).isEqualTo(SET_ASIDE);
        assertThat(readingsOf("B1")).containsExactly("2025-01-30 7");
        assertRefused(
                "field.record.settled",
                () -> clerk.call(() -> resolutions.accept(4, new Acceptance(null, null, null))));
    }

    @Test
    void eightSimultaneousCopiesMakeOnePayment() {
        ObjectNode cash = phone.cash("2025-01-30", "A1", "5.00");

        List<Acknowledgement> answers =
                Together.run(8, copy -> phone.send("2025-01-31", cash).get(0));

        assertThat(answers).extracting(Acknowledgement::receipt).containsOnly(1L);
        assertThat(owes("A1")).isEqualTo("15.00");
        assertThat(village.call(() -> receipts.get(1)).printed().reference()).isEqualTo("P1-1");
    }

    @Test
    void theSameIdWithOtherContentIsNotAcknowledged() {
        ObjectNode cash = phone.cash("2025-01-30", "A1", "5.00");
        phone.send("2025-01-31", cash);
        cash.withObject("/body").put("amount", "6.00");

        assertThat(phone.send("2025-01-31", cash).get(0).state()).isNull();
        assertThat(owes("A1")).isEqualTo("15.00");
    }

    @Test
    void aLoginThatHasEndedDoesNotStopThePhone() {
        PageClient browser = PageClient.loggedIn(collector, Village.PASSWORD);
        village.call(() -> users.resetPassword(collector));
        assertThat(browser.get("/s/" + village.code()).header("Location")).contains("/login");

        KeyHolder.with(phone.key)
                .body(Map.of("records", List.of(phone.cash("2025-01-30", "A1", "5.00"))))
                .post("/phone/records")
                .then()
                .statusCode(200);

        assertThat(owes("A1")).isEqualTo("15.00");
    }

    @Test
    void aTariffChangedWhileThePhoneWasAwayPricesItsReading() {
        ObjectNode reading = phone.reading("2025-02-27", "A1", "30");
        ObjectNode cash = phone.cash("2025-02-27", "A1", "20.00");
        village.on("2025-01-20")
                .call(() -> tariffs.propose(NewTariff.of(
                        "DOM",
                        LocalDate.parse("2025-02-01"),
                        BigDecimal.ZERO,
                        List.of(new NewTariff.BlockInput(null, new BigDecimal("0.50"))))));
        office.read(village.on("2025-01-31"), village.call(() -> customers.get("A1")), "2025-01-31", "10");

        assertThat(phone.send("2025-03-01", reading, cash))
                .extracting(Acknowledgement::state)
                .containsOnly(ENTERED);
        for (String period : List.of("2025-01", "2025-02")) {
            village.api().body(Map.of("period", period, "issue", true)).post("/bill-runs");
        }

        // January: 1.00 + 10 × 0.10. February: 20 × 0.50. The 20.00 that was owed is paid.
        assertThat(owes("A1")).isEqualTo("12.00");
    }

    @Test
    void cashOfAClosedMonthIsPostedInTheOpenOne() {
        village.on("2025-02-10").run(() -> closedPeriods.lock(village.scheme().period("2025-01")));

        List<Acknowledgement> answers = phone.send(
                "2025-02-12", phone.cash("2025-01-30", "A1", "5.00"), phone.reading("2025-01-30", "A1", "41"));

        assertThat(answers).extracting(Acknowledgement::state).containsOnly(ENTERED);
        assertThat(village.call(() -> receipts.get(1)).printed().date()).isEqualTo("2025-01-30");
        assertThat(village.call(() -> receivables.statement(customers.get("A1").id()))
                        .get(1)
                        .date())
                .isEqualTo("2025-02-12");
        assertThat(record(1).remarks()).containsExactly("Its month was closed, so it is posted on 12 Feb 2025.");
    }

    @Test
    void cashIsTakenEvenIfTheRouteHasBeenGivenAway() {
        village.on("2025-01-30").call(() -> planning.change(hill, new RouteInput(null, "Hill", null)));

        assertThat(phone.send("2025-01-31", phone.cash("2025-01-30", "A1", "5.00"))
                        .get(0)
                        .state())
                .isEqualTo(ENTERED);
        assertThat(collectorsCash().amount()).isEqualByComparingTo("5.00");
    }

    @Test
    void cashOfAnUnknownAccountWaitsInSuspenseAndCountsAtCashUp() {
        assertThat(phone.send("2025-01-31", phone.cash("2025-01-30", "Z9", "5.00"))
                        .get(0)
                        .state())
                .isEqualTo(HELD);
        assertThat(collectorsCash().amount()).isEqualByComparingTo("5.00");
        Village clerk = village.on("2025-02-01").as(CLERK);
        assertRefused(
                "field.record.inSuspense", () -> clerk.call(() -> resolutions.setAside(1, new Reason(null, "No"))));

        FieldRecord settled = clerk.call(() -> resolutions.accept(1, new Acceptance(null, "a2", null)))
                .result();

        assertThat(owes("A2")).isEqualTo("15.00");
        assertThat(collectorsCash().amount()).isEqualByComparingTo("5.00");
        assertThat(settled.resolved().by()).startsWith("clerk");
        assertThat(village.call(() -> receipts.get(settled.receipt())).printed().takenBy())
                .isEqualTo(collector);
        assertThat(BooksFixture.problems(village)).isEmpty();
    }

    @Test
    void ofTwoPeopleWhoReadOneMeterTheOfficeChooses() {
        Handset other = new Handset(village, COLLECTOR);
        phone.send("2025-01-31", phone.reading("2025-01-29", "A1", "41"), phone.reading("2025-01-29", "A2", "50"));

        List<Acknowledgement> answers = other.send(
                "2025-01-31", other.reading("2025-01-30", "A1", "47"), other.reading("2025-01-30", "A2", "50"));

        assertThat(answers).extracting(Acknowledgement::state).containsExactly(HELD, ENTERED);
        assertThat(answers.get(0).cause())
                .isEqualTo(
                        "Meter MA1 already has another reading for January 2025: 41, on 29 Jan 2025. Enter this one to replace that, or set it aside to keep that.");
        assertThat(readingsOf("A1")).containsExactly("2025-01-29 41");
        assertThat(readingsOf("A2")).containsExactly("2025-01-29 50");

        village.on("2025-02-01").as(CLERK).call(() -> resolutions.accept(3, new Acceptance(null, null, null)));

        assertThat(readingsOf("A1")).containsExactly("2025-01-30 47");
    }

    @Test
    void aReaderMayCorrectAReadingThatTheyKnowOf() {
        ObjectNode corrected = phone.reading("2025-01-30", "A1", "14");
        corrected.withObject("/body/replaces").put("total", "41");

        phone.send("2025-01-31", phone.reading("2025-01-30", "A1", "41"), corrected);

        assertThat(readingsOf("A1")).containsExactly("2025-01-30 14");
    }

    @Test
    void aPhoneWhoseClockIsYearsOutStillDatesItsRecordsRightly() {
        // It thinks that it is 2031, and that the cash was taken two days before it is sent.
        phone.sendAt("2025-01-31", phone.noon("2031-06-12"), phone.cash("2031-06-10", "A1", "5.00"));

        assertThat(village.call(() -> receipts.get(1)).printed().date()).isEqualTo("2025-01-29");
        assertThat(record(1).remarks()).isEmpty();
    }

    @Test
    void aClockThatWasResetOnTheWayIsNoted() {
        ObjectNode reading = phone.reading("1970-01-01", "A1", "41");
        reading.putObject("lastMeeting").put("office", phone.noon("2025-01-28")).put("phone", phone.noon("2025-01-28"));

        phone.send("2025-01-31", reading);

        assertThat(readingsOf("A1")).containsExactly("2025-01-31 41");
        assertThat(record(1).remarks()).containsExactly("The phone's clock had jumped, so the time is a best guess.");
    }

    @Test
    void whileTheOfficesOwnClockIsBehindRecordsStayOnThePhone() {
        phone.send("2025-01-31", phone.reading("2025-01-30", "A1", "41"));

        assertThatThrownBy(() -> phone.send("2025-01-10", phone.cash("2025-01-31", "A1", "5.00")))
                .isInstanceOf(Refusal.class);

        assertThat(village.call(records::held)).isEmpty();
        assertThat(owes("A1")).isEqualTo("20.00");
    }

    @Test
    void whatAnotherVersionOfTheAppSendsIsKept() {
        ObjectNode cash = phone.cash("2025-01-30", "A1", "5.00").put("battery", 12);
        cash.withObject("/body").put("tip", "none");

        List<Acknowledgement> answers =
                phone.send("2025-01-31", phone.record("2025-01-30", "survey", Map.of("lamps", 3)), cash);

        assertThat(answers).extracting(Acknowledgement::state).containsExactly(HELD, ENTERED);
        assertThat(village.call(() -> records.asSent(1)).at("/body/lamps").asInt())
                .isEqualTo(3);
    }

    @Test
    void aSpoiltPhotoDoesNotCostItsReading() throws IOException {
        ObjectNode reading = phone.reading("2025-01-30", "A1", "41");
        reading.putObject("photos")
                .put("meter", Base64.getEncoder().encodeToString(photo(8, 8)))
                .put("seal", "not a photo");

        assertThat(phone.send("2025-01-31", reading).get(0).state()).isEqualTo(ENTERED);

        assertThat(village.call(() -> records.photos(1))).hasSize(1);
        assertThat(record(1).remarks()).singleElement().asString().startsWith("A photo could not be kept.");
    }
}
