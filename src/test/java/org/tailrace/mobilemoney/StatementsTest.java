package org.tailrace.mobilemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.mobilemoney.MobileTransaction.Outcome;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Printout;
import org.tailrace.testing.SystemPrograms;

@QuarkusTest
class StatementsTest extends WalletCase {
    private static final String PAID = paid("T1", 5, "20.00", "20.00", "A1");
    private static final String GIVEN_BACK = out("R1", 6, "Pay Utility Reversal", "-20.00", "0.00", "T1");

    @Test
    void aHouseholdThatPaysTwiceInOneStatementGetsReceiptsThatFollowEachOther() {
        open(villages.create());
        String second = paid("T2", 6, "1.00", "21.00", "A2");
        assertThat(counts(statement(PAID, second, second, paid("T3", 7, "5.00", "26.00", "a 1"))))
                .containsExactly(3, 1);

        // A1 owed 21.80, and A2 10.05.
        assertThat(allReceipts().stream()
                        .map(ReceiptRecord::printed)
                        .map(each -> each.receipt() + " " + each.reference() + " " + each.balanceAfter()))
                .containsExactlyInAnyOrder("1 T1 1.80", "2 T2 9.05", "3 T3 -3.20");
        assertBooks("26.00", "0");
    }

    @Test
    void paymentsFeesAndASweepAreBookedAndTheBalanceAgrees() {
        open(villages.create());
        // Newest first, and the fee of the same second stands on the wrong side of its payment.
        String[] rows = {
            paid("T3", 8, "\"1,250.00\"", "\"1,254.85\"", "school fee"),
            out("T3", 8, "Pay Bill Charge", "1.00", "\"1,253.85\"", ""),
            paid("F1", 7, "9.00", "", "A2").replace("Completed", "Failed"),
            out("S1", 7, "Organization Settlement to bank", "-15.00", "4.85", ""),
            out("T1", 5, "Pay Bill Charge", "-0.15", "19.85", ""),
            PAID,
            paid("T0", 4, "", "", "A2"),
            ",,,,,\"1,270.00\",-16.15,,,,,,\n"
        };
        send("?dryRun=true", HEADER + String.join("", rows)).statusCode(200);
        assertBooks("0", "0");
        JsonPath result = statement(rows);
        assertThat(counts(result)).containsExactly(5, 0);
        assertThat(result.getList("notes", String.class))
                .anyMatch(note -> note.contains("with the status \"Failed\""))
                .contains("Row 14 has no amount, and is left out.")
                .noneMatch(note -> note.contains("missing"));
        assertThat(counts(statement(rows))).containsExactly(0, 5);
        assertBooks("1253.85", "1235.00");
        assertThat(books.balance(village, StandardAccount.ADMINISTRATION)).isEqualTo("1.15");
        assertThat(village.call(statements::reconcile).agrees()).isTrue();

        assertThat(waiting())
                .extracting(MobileTransaction::outcome)
                .containsExactly(Outcome.UNEXPLAINED, Outcome.OWNER_UNKNOWN);
        act(waiting().get(1).number(), "sweep", "'to': '1000'").statusCode(409);
        act(waiting().get(0).number(), "sweep", "'to': '1100'").statusCode(201);
        assertBooks("1253.85", "1250.00");
        assertThat(books.balance(village, StandardAccount.BANK)).isEqualTo("15.00");
        assertThat(village.call(statements::reconcile).agrees()).isTrue();
    }

    @Test
    void aSweepThatTheAccountantHasRecordedIsNotBookedAgain() {
        open(villages.create());
        confirm("T1", "20.00", "A1");
        BooksFixture.post(village, "transfers", "'date': '2025-03-09', 'amount': '15.00', 'from': '1150', 'to': '1100'")
                .statusCode(201);
        statement(PAID, out("S1", 7, "Settlement", "15.00", "5.00", ""));
        assertBooks("5.00", "0");
        village.api().delete("mobile-money/transactions/2/explanation").then().statusCode(200);
        assertThat(village.call(statements::reconcile).onlyInBooks()).hasSize(1);
        long entry = village.call(() -> suspense.vouchersFor(2)).get(0).entry();
        act(2, "explanation", "'entry': 1").statusCode(422);
        act(2, "explanation", "'entry': " + entry).statusCode(201);
        assertBooks("5.00", "0");
    }

    @Test
    void aReversalTakesTheMoneyOutAtOnceAndTheReceiptOnceASecondPersonAgrees() {
        open(villages.withFourEyes());
        confirm("T1", "20.00", "A1");
        statement(PAID, GIVEN_BACK);
        assertBooks("0", "-20.00");
        assertThat(waiting()).extracting(MobileTransaction::outcome).containsExactly(Outcome.RECEIPT_TO_REVERSE);
        statement(PAID, GIVEN_BACK);
        assertThat(village.call(approvals::waiting))
                .singleElement()
                .satisfies(request -> books.approve(village, request));
        assertThat(owes("A1")).isEqualTo("21.80");
        assertBooks("0", "0");
        assertThat(cause(byHand("T1", "20.00", "A1"), 409)).contains("back to its payer");
    }

    @Test
    void aReversalMayComeBeforeItsPaymentWhichThenGetsNoReceipt() {
        open(villages.create());
        statement(GIVEN_BACK);
        assertThat(waiting()).extracting(MobileTransaction::outcome).containsExactly(Outcome.UNEXPLAINED);
        confirm("T1", "20.00", "A1");
        assertThat(allReceipts()).isEmpty();
        assertThat(waiting()).isEmpty();
        assertBooks("0", "0");
    }

    @Test
    void aPartReversalOfATypedPaymentLeavesTheRestToBeGivenAgain() {
        open(villages.create());
        byHand("T1", "20.00", "A1").statusCode(201);
        statement(out("R1", 6, "Reversal", "-8.00", "12.00", "t1"));
        assertBooks("12.00", "12.00");
        act(1, "allocation", "'account': 'A1'").statusCode(201);
        assertThat(owes("A1")).isEqualTo("9.80");
        assertBooks("12.00", "0");
    }

    @Test
    void aPaymentThatTheSameStatementReversesMakesNoToken() {
        open(villages.create());
        paygoCustomer(village);
        statement(GIVEN_BACK, paid("T1", 5, "20.00", "20.00", "P1"));
        assertThat(allReceipts()).isEmpty();
        assertBooks("0", "0");
    }

    @Test
    void theReconciliationShowsMissingRowsAndPaymentsThatNeverCame() {
        open(villages.create());
        byHand("INVENTED", "7.00", "A2").statusCode(201);
        JsonPath result = statement(paid("T0", 1, "1.00", "1.00", "A1"), paid("T3", 9, "4.00", "25.00", "A1"));
        assertThat(result.getList("notes", String.class))
                .anyMatch(note -> note.contains("row 9 (receipt T3)"))
                .anyMatch(note -> note.contains("20.00 less"));
        statement(paid("T1", 5, "20.00", "21.00", "A1"));
        WalletReconciliation checked = village.call(statements::reconcile);
        assertThat(checked.agrees()).isTrue();
        assertThat(checked.doubtful()).extracting(MobileTransaction::reference).containsExactly("INVENTED");
        byte[] pdf = village.api().get("mobile-money/reconciliation/pdf").asByteArray();
        assertThat(Printout.of("mobile-money", pdf).picture().text())
                .contains("9 Mar 2025, 09:30 25.00", "(Typed by hand) 7.00", "The books hold 32.00", "Difference 0.00");
    }

    @Test
    void aBadRowStoresNothingAndSaysWhere() {
        open(villages.create());
        JsonPath refused = send("", HEADER + PAID + paid("", 6, "1.00", "21.00", "A1") + paid("T3", 7, "ten", "", "A1"))
                .statusCode(422)
                .extract()
                .jsonPath();
        assertThat(refused.getList("errors.row")).containsExactlyInAnyOrder(9, 10);
        assertThat(send("", HEADER + PAID + paid("T1", 5, "2.00", "22.00", "A1"))
                        .statusCode(422)
                        .extract()
                        .jsonPath()
                        .getInt("errors[0].row"))
                .isEqualTo(9);
        assertBooks("0", "0");
    }

    @Test
    void anotherProvidersColumnsCanBeMappedAndItsBalanceCountsBesideTheFirsts() {
        open(villages.create());
        statement(PAID);
        String file = """
                Nambari;Tarehe;Kiasi;Ada;Salio;Kumbukumbu;Hali
                AM-1;06/03/2025;10,05;0,10;9,95;a2;Imekamilika
                AM-2;06/03/2025;3,00;0,00;9,95;a2;Imeshindwa
                """;
        send("", file).statusCode(422);
        String mapping =
                "?provider=Airtel&completed=Imekamilika&MAPreceipt=Nambari&MAPtime=Tarehe&MAPamount=Kiasi&MAPfee=Ada"
                        + "&MAPbalance=Salio&MAPaccount=Kumbukumbu&MAPstatus=Hali";
        assertThat(counts(send(mapping.replace("MAP", ReadOptions.MAPPING), file)
                        .statusCode(200)
                        .extract()
                        .jsonPath()))
                .containsExactly(1, 0);
        assertThat(owes("A2")).isEqualTo("0.00");
        assertBooks("29.95", "0");
        assertThat(village.call(statements::reconcile).agrees()).isTrue();
    }

    @Test
    void microPowerManagersTemplateIsReadThoughItHasNoDates() throws IOException {
        open(villages.create());
        String header =
                Files.readString(SystemPrograms.sharedFile("data/uploads/wavecomtransaction_template.csv"), UTF_8);
        JsonPath result = send("", header + "\n900001,0955000001,MA2,4")
                .statusCode(200)
                .extract()
                .jsonPath();
        assertThat(result.getList("notes", String.class)).anyMatch(note -> note.contains("dated today"));
        assertThat(owes("A2")).isEqualTo("6.05");
    }
}
