package org.tailrace.mobilemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Visitor;

@QuarkusTest
class MobileMoneyPagesTest extends WalletCase {
    @Test
    void aManagerImportsAStatementSortsOutWhatWaitsAndConnectsMpesa() {
        open(villages.create());
        confirm("T1", "20.00", "A1");
        String known = HEADER + paid("T1", 5, "20.00", "20.00", "A1");
        String more = known + paid("T2", 6, "10.05", "30.05", "B2") + out("S1", 7, "Settlement", "-25.00", "5.05", "");
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.menu("Mobile money").sees("No statement has been imported yet");
            // A statement that only bears out the callbacks still brings its balance.
            upload(manager, known).press("Import 1 row").sees("The books agree");
            upload(manager, more)
                    .sees("2 transactions cannot")
                    .check("mobile-import")
                    .press("Import 2 rows");
            manager.sees("Needs an owner", "Needs explaining")
                    .check("mobile-home")
                    .press("T2");
            manager.sees("It owes just this much")
                    .check("mobile-unmatched")
                    .press("Give to A2")
                    .sees("Open receipt 2");
            manager.press("See what else")
                    .press("S1")
                    .check("mobile-sweep")
                    .press("Record the transfer")
                    .sees("Booked");
            manager.open("mobile-money").sees("Nothing is waiting").press("All transactions");
            manager.open("mobile-money/transactions?period=2025-03")
                    .sees("On its account")
                    .check("mobile-list");
            manager.open("mobile-money/reconciliation")
                    .sees("The books agree", "5.05")
                    .check("mobile-balance");

            manager.open("mobile-money/mpesa")
                    .fill("Paybill", "60 00")
                    .press("Make the addresses")
                    .sees("4 to 9 digits");
            manager.fill("Paybill", "600001")
                    .press("Make the addresses")
                    .sees("/confirmation")
                    .check("mobile-addresses");
            manager.press("I have copied them")
                    .press("Revoke")
                    .check("mobile-mpesa")
                    .press("Yes, take no more")
                    .sees("Revoked");
            assertThat(manager.text()).doesNotContain("/confirmation");
        }
        assertBooks("5.05", "0");
        confirm("T3", "1.80", "household 1");
        try (Visitor auditor = Visitor.as(AUDITOR, village, Visitor.DESKTOP)) {
            auditor.open("mobile-money")
                    .check("mobile-home")
                    .press("T3")
                    .sees("It may belong to")
                    .check("mobile-unmatched");
            assertThat(auditor.text()).doesNotContain("Give");
            auditor.open("sms/templates").check("sms-templates");
        }
    }

    @Test
    void nextMonthsStatementIsReadAsThisMonthsWas() {
        open(villages.create());
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            upload(manager.open("mobile-money"), "Txn,Value,Typed\nW1,5,A1\n");
            manager.choose("Provider's receipt", "A: Txn")
                    .choose("Amount, in one column", "B: Value")
                    .choose("Account as typed", "C: Typed")
                    .press("Check again")
                    .press("Import 1 row");
            upload(manager, "Txn,Value,Typed\nW2,3,A1\n")
                    .sees("read in the same way")
                    .press("Import 1 row");
            upload(manager, "Value,Txn,Typed\n3,W3,A1\n").sees("No column was found");
        }
        assertThat(owes("A1")).isEqualTo("13.80"); // 21.80 - 5 - 3
    }

    private static Visitor upload(Visitor manager, String file) {
        return manager.press("Import a statement")
                .upload("File", "statement.csv", file.getBytes(UTF_8))
                .press("Check the file");
    }
}
