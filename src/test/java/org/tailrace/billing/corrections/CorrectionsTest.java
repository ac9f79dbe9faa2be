package org.tailrace.billing.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.billing.BillingTest;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.NewEntry;
import org.tailrace.metering.Meters;
import org.tailrace.metering.Readings;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Reason;

@QuarkusTest
class CorrectionsTest extends BillingTest {
    private static final Reason WHY = new Reason(null, "A mistake");

    @Inject
    Cancellations cancellations;

    @Inject
    CreditNotes creditNotes;

    @Inject
    Approvals approvals;

    @Inject
    Readings readings;

    @Inject
    Meters meters;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    private long january;

    @BeforeEach
    void billJanuary() {
        january = office.read(village, first, "2025-01-31", "80");
        issue("2025-01");
    }

    @Test
    void cancellingGivesBackTheReadingAndThePaymentSoThatTheMonthCanBeBilledAgain() {
        pay(first, "2025-02-03", "5.00");
        assertRefused("billing.reading.billed", this::withdrawJanuary);

        cancel(1, false);
        assertThat(balance(first)).isEqualTo("-5.00");
        withdrawJanuary();
        office.read(village, first, "2025-01-31", "37.5");

        assertThat(issue("2025-01").total()).isEqualTo("8.05");
        assertThat(bill(2).content().toPay()).isEqualTo("3.05");
        assertThat(village.api().get("bills").jsonPath().getList("items.number"))
                .containsExactly(2);
        assertThat(village.api().get("bills?withCancelled=true").jsonPath().getList("items.cancelled"))
                .containsExactly(true, false);
    }

    @Test
    void laterBillsGoWithTheOneTheyStartFrom() {
        office.read(village, first, "2025-02-28", "90");
        issue("2025-02");

        assertRefused("billing.cancel.hasLater", () -> cancel(1, false));
        cancel(1, true);

        assertThat(bill(2).cancelled()).isTrue();
        assertThat(balance(first)).isEqualTo("0.00");
        assertRefused("billing.reinstate.changed", () -> village.call(() -> cancellations.reinstate(2, WHY)));
    }

    @Test
    void aCancellationCanBeUndoneUntilTheMonthIsBilledAgain() {
        cancel(1, false);
        village.call(() -> cancellations.reinstate(1, WHY));
        assertThat(balance(first)).isEqualTo("19.80");
        assertThat(village.call(() -> receivables.unpaid(first.id(), first.id())))
                .extracting(Debt::entry, Debt::dueOn)
                .containsExactly(tuple(1L, day("2025-02-20")));

        cancel(1, false);
        issue("2025-01");

        assertRefused("billing.reinstate.changed", () -> village.call(() -> cancellations.reinstate(1, WHY)));
        assertThat(balance(first)).isEqualTo("19.80");
    }

    @Test
    void aCorrectionToAClosedMonthIsPostedInTheOpenOneAndPointsBack() {
        village.call(
                () -> transactions.write(
                        village.scheme(),
                        () -> sql.execute(
                                "insert into closed_period (period, first_day, last_day) values ('2025-01', '2025-01-01', '2025-01-31')")));
        office.read(village, second, "2025-01-31", "10");
        assertRefused("ledger.period.closed", () -> issue("2025-01"));

        cancel(1, false);
        assertThat(issue("2025-01").bills()).as("only the cancelled one").isEqualTo(1);

        NewEntry reversal = village.call(() -> ledger.entry(2)).content();
        assertThat(reversal.date()).isEqualTo("2025-02-28");
        assertThat(reversal.corrects()).isEqualTo(1);
        assertThat(village.call(() -> ledger.entry(bill(2).entry())).content().date())
                .isEqualTo("2025-02-28");
    }

    @Test
    void aCreditNoteLessensItsOwnBillAndCanBeReversed() {
        office.read(village, first, "2025-02-28", "90");
        issue("2025-02");

        credit(2L, "1.50");

        assertThat(village.call(() -> receivables.unpaid(first.id(), first.id())))
                .extracting(Debt::unpaid)
                .containsExactly(decimal("19.80"), decimal("0.50"));
        assertRefused("billing.credit.tooMuch", () -> credit(2L, "0.51"));
        assertRefused("billing.cancel.hasCreditNote", () -> cancel(2, false));
        village.call(() -> creditNotes.reverse(1, WHY));
        assertThat(balance(first)).isEqualTo("21.80");
        assertRefused("ledger.entry.reversed", () -> village.call(() -> creditNotes.reverse(1, WHY)));
    }

    @Test
    void aCreditNoteWaitsForASecondPerson() {
        village = villages.withFourEyes();
        first = office.household(village, "B1");

        Approval asked = village.as(CLERK)
                .call(() -> creditNotes.request(new NewCreditNote(null, "B1", null, decimal("3"), "House fire")))
                .result();
        assertThat(balance(first)).isEqualTo("0.00");
        village.as(COMMITTEE).call(() -> approvals.approve(asked.number()));

        assertThat(asked.summary()).isEqualTo("A credit note of 3.00 for Household B1 (B1).");
        assertThat(balance(first)).isEqualTo("-3.00");
    }

    private void cancel(long number, boolean withLater) {
        village.call(() -> cancellations.cancel(number, new Cancellation(null, "Misread", withLater)));
    }

    private void credit(Long bill, String amount) {
        village.call(() -> creditNotes.request(new NewCreditNote(null, "A1", bill, decimal(amount), "Outage")));
    }

    private void withdrawJanuary() {
        village.run(() -> readings.withdraw(meters.inPlace(first.id()).orElseThrow(), january, "Misread"));
    }
}
