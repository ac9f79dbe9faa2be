package org.tailrace.mobilemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.mobilemoney.MobileTransaction.Outcome;
import org.tailrace.mobilemoney.Suggestion.Clue;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.TestDatabase;

@QuarkusTest
class SuspenseTest extends WalletCase {
    @BeforeEach
    void connect() {
        open(villages.create());
    }

    @Test
    void unmatchedMoneyWaitsWithSuggestionsUntilSomebodyGivesItAnOwner() {
        confirm("T1", "10.05", "B2");
        assertBooks("10.05", "10.05");
        assertThat(village.call(() -> suspense.suggestionsFor(1)))
                .extracting(Suggestion::account, Suggestion::clues)
                .containsExactly(tuple("A2", List.of(Clue.SAME_DIGITS, Clue.OWES_THIS)));
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(COLLECTOR)
                        .call(() -> suspense.allocate(1, new Suspense.Allocation(null, "A2", false))));
        act(1, "allocation", "'account': 'A7'").statusCode(422);
        act(1, "allocation", "'account': 'a2'").statusCode(201);
        act(1, "allocation", "'account': 'A1'").statusCode(409);
        assertThat(owes("A2")).isEqualTo("0.00");
        assertBooks("10.05", "0");

        confirm("T2", "3.00", "lights");
        assertThat(village.call(() -> suspense.suggestionsFor(2)))
                .extracting(Suggestion::account, Suggestion::clues)
                .containsExactly(tuple("A2", List.of(Clue.PAID_BEFORE)));
    }

    @Test
    void cluesAreFoundInWhatPeopleReallyType() {
        assertThat(new Clues("acc a0042 march", "").inReference("A0042")).contains(Clue.NAMED);
        assertThat(new Clues("AO042", "").inReference("A0042")).contains(Clue.SAME_DIGITS);
        assertThat(Stream.of("A0024", "A004", "A00421", "A0047"))
                .allSatisfy(slip ->
                        assertThat(new Clues(slip, "").inReference("A0042")).contains(Clue.ONE_SLIP));
        assertThat(new Clues("A0173", "").inReference("A0042")).isEmpty();
        assertThat(new Clues("", "254712345678 - JANE").inPhone("0712 345 678")).contains(Clue.PHONE);
        assertThat(new Clues("", "2547 ***** 678 JANE").inPhone("0712 345 678")).contains(Clue.PHONE_ENDING);
        assertThat(new Clues("", "2547 ***** 678 JANE WANJIRU").inName("Wanjirũ, Jane"))
                .contains(Clue.FULL_NAME);
    }

    @Test
    void whatCouldMeanTwoHouseholdsIsGivenToNeither() {
        office.household(village, "A-1");
        confirm("T1", "1.00", "a 1");
        confirm("T2", "2.00", "a-1");
        assertThat(waiting()).extracting(MobileTransaction::reference).containsExactly("T1");
        assertThat(owes("A-1")).isEqualTo("-2.00");
    }

    @Test
    void reversingAReceiptReturnsTheProvidersMoneyToSuspense() {
        confirm("T1", "5.00", "A1");
        reverse(1);
        assertBooks("5.00", "5.00");
        assertThat(counts(statement(paid("T1", 5, "5.00", "5.00", "A1")))).containsExactly(0, 1);
        assertThat(owes("A1")).isEqualTo("21.80");
        assertThat(cause(byHand("T1", "50.00", "A2"), 409)).contains("The provider says that T1 was for 5.00");
        byHand("T1", "5.00", "A2").statusCode(201);
        assertThat(owes("A2")).isEqualTo("5.05");
        assertBooks("5.00", "0");
    }

    @Test
    void aReceiptTypedWithTheWrongAmountIsShownUpByTheStatement() {
        byHand("T1", "50.00", "A1").statusCode(201);
        statement(paid("T1", 5, "5.00", "5.00", "A1"));
        assertBooks("5.00", "-45.00");
        assertThat(waiting()).extracting(MobileTransaction::outcome).containsExactly(Outcome.AMOUNT_DIFFERS);
        reverse(1);
        act(1, "allocation", "'account': 'A1'").statusCode(201);
        assertThat(owes("A1")).isEqualTo("16.80");
        assertBooks("5.00", "0");
    }

    @Test
    void aTypedReceiptThatWasReversedLeavesNothingAndBlocksNothing() {
        byHand("T1", "50.00", "A2").statusCode(201);
        reverse(1);
        assertBooks("0", "0");
        assertThat(counts(statement(paid("T1", 5, "5.00", "5.00", "A1")))).containsExactly(1, 0);
        assertThat(owes("A1")).isEqualTo("16.80");
    }

    @Test
    void aReferenceTypedWithAnOForAZeroIsNotCreditedTwice() {
        byHand("TZXOEXAMPI", "5.00", "A1").statusCode(201);
        confirm("TZX0EXAMP1", "5.00", "A1");
        assertThat(owes("A1")).isEqualTo("16.80");
        assertThat(waiting().get(0).hindrance().key()).isEqualTo("mobilemoney.hindrance.twin");
    }

    @Test
    void verificationNoticesMoneyTakenOffTheWaitingList() throws SQLException {
        confirm("T1", "5.00", "nobody");
        tamper("held = 0");
        assertThat(BooksFixture.problems(village)).singleElement().asString().contains("Mobile money in suspense");
        tamper("held = 5");
    }

    private void tamper(String change) throws SQLException {
        try (java.sql.Connection connection = TestDatabase.asSuperuser();
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute("update mobile_transaction set " + change + " where scheme_id = "
                    + village.scheme().id());
        }
    }
}
