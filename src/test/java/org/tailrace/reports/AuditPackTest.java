package org.tailrace.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.corrections.CreditNotes;
import org.tailrace.billing.corrections.NewCreditNote;
import org.tailrace.closing.MonthClosing;
import org.tailrace.closing.Reopenings;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.customers.charges.DatedAmount;
import org.tailrace.customers.charges.Refunds;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.reports.pack.AuditFindings;
import org.tailrace.reports.pack.AuditFindings.FindingWeight;
import org.tailrace.reports.pack.AuditFindings.NewFinding;
import org.tailrace.reports.pack.SignOff;
import org.tailrace.reports.pack.SignOff.AuditOpinion;
import org.tailrace.reports.pack.SignedPack;
import org.tailrace.reports.pack.SignedPacks;
import org.tailrace.schemes.FourEyesChange;
import org.tailrace.schemes.SchemeSettings;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Printout;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;

@QuarkusTest
class AuditPackTest extends ReportsCase {
    @Inject
    AuditFindings findings;

    @Inject
    SignedPacks packs;

    @Inject
    ReceiptReversals reversals;

    @Inject
    CreditNotes creditNotes;

    @Inject
    Refunds refunds;

    @Inject
    SchemeSettings settings;

    @Inject
    MonthClosing closing;

    @Inject
    Reopenings reopenings;

    @Test
    void thePackListsWhatCouldHideATheft() {
        Village village = january();
        books.pay(village, "A2", "30", "2025-02-03");
        long wrong = books.pay(village, "A3", "7.77", "2025-02-04");
        village.call(() -> reversals.reverse(wrong, new Reason(null, "Typed twice")));
        village.call(() -> creditNotes.request(new NewCreditNote(null, "A3", 3L, decimal("3.35"), "Flood")));
        post(village, "write-offs", "'account': 'A3', 'reason': 'Left the village'")
                .statusCode(201);
        village.call(() -> refunds.pay("A2", new DatedAmount(UUID.randomUUID(), day("2025-02-05"), decimal("12.34"))));

        String quarter = Printout.of("pack-open", file(village, "reports/audit-pack?from=2025-01&to=2025-03"))
                .text();
        assertThat(quarter)
                .contains(
                        "Two-person approval was off the whole time",
                        "March 2025 is not closed",
                        "checks of the books agree")
                .contains(
                        "Income statement",
                        "Balance sheet",
                        "Cash flow",
                        "Trial balance",
                        "kWh billed, against the meter",
                        "Receipt numbers are unbroken")
                // Three bills, four receipts, four expenses and the refund were all entered long after their dates.
                .contains(
                        "Reversals 1", "Cash refunds to customers 1", "Back-dated entries 12", "Typed twice", "12.34");
        // The waiver and the write-off are dated today.
        assertThat(rows(village, "audit-pack", "from=2025-01&to=2189-01"))
                .contains("Waivers (credit notes)|1", "Write-offs|1")
                .anyMatch(row -> row.contains("A3 Noy") && row.endsWith("|3.35"))
                .anyMatch(row -> row.contains("A3 Noy") && row.endsWith("|50.00"))
                .anyMatch(row -> row.endsWith("|Left the village|key:bootstrap|Nobody else"));
    }

    @Test
    void thePackSaysWhenTwoPersonApprovalWasOff() {
        Village village = villages.withFourEyes();
        village.on("2025-02-01").call(() -> closing.close(period("2025-01")));
        // With nobody else to ask, it is turned off at once.
        village.on("2025-02-10").call(() -> settings.setFourEyes(new FourEyesChange(null, false, "Harvest")));
        village.on("2025-02-20").call(() -> settings.setFourEyes(new FourEyesChange(null, true, null)));
        village.on("2025-03-01").call(() -> closing.close(period("2025-02")));
        Function<String, String> firstPart =
                month -> json(village, "reports/audit-pack/table?from=" + month + "&to=" + month)
                        .getString("parts[0]");

        assertThat(firstPart.apply("2025-01")).contains("was on the whole time");
        assertThat(firstPart.apply("2025-02"))
                .contains("was off from 10 Feb 2025, 12:00 to 20 Feb 2025, 12:00")
                .doesNotContain("was on");
        assertThat(firstPart.apply("2025-03")).contains("was on the whole time");
    }

    @Test
    void anyoneCanRepeatTheDrawOfReceipts() throws NoSuchAlgorithmException {
        Village village = january();
        for (int i = 0; i < 28; i++) {
            books.pay(village, "A3", "1", "2025-01-31");
        }
        String fingerprint = BooksFixture.close(village, "2025-01").extract().path("fingerprint");
        Map<BigInteger, Integer> byHash = new TreeMap<>();
        for (int receipt = 1; receipt <= 30; receipt++) {
            byHash.put(
                    new BigInteger(
                            1,
                            MessageDigest.getInstance("SHA-256").digest((fingerprint + ":" + receipt).getBytes(UTF_8))),
                    receipt);
        }

        var pack = json(village, "reports/audit-pack/table?" + JANUARY)
                .setRootPath("parts.find { it.title == 'Receipts to check with households' }");

        assertThat(pack.<Integer>getList("rows.collect { it.cells[0].value }"))
                .isEqualTo(byHash.values().stream().limit(25).sorted().toList());
        assertThat(pack.getString("notes")).contains("each of the 30 receipts", fingerprint);
        assertThat(rows(village, "audit-pack", JANUARY))
                .anyMatch(row -> row.contains("30 entries, up to entry") && row.endsWith("|1041.65"));
    }

    @Test
    void onlyAnAuditorSignsAndTheSignedPackStaysAsItWas() throws SQLException {
        Village village = january();
        Village auditor = village.as(AUDITOR);
        SignOff signOff = new SignOff(
                UUID.randomUUID(), period("2025-01"), period("2025-01"), AuditOpinion.IN_ORDER_EXCEPT, null);
        NewFinding finding = new NewFinding(
                null, period("2025-01"), period("2025-01"), FindingWeight.TO_MEND, "The cash was never counted.");
        assertRefused("reports.audit.notClosed", () -> auditor.call(() -> packs.sign(signOff)));
        close(village, "2025-01");
        assertRefused("reports.audit.auditorOnly", () -> village.as(MANAGER).call(() -> packs.sign(signOff)));
        assertRefused("reports.audit.auditorOnly", () -> village.as(MANAGER).call(() -> findings.record(finding)));
        assertRefused("platform.access.forbidden", () -> village.as(ACCOUNTANT).call(() -> packs.sign(signOff)));
        assertRefused("reports.audit.needsFinding", () -> auditor.call(() -> packs.sign(signOff)));
        post(village, "audit-findings", "'from': '2025-01', 'to': '2025-01', 'weight': 'remark', 'text': ' '")
                .statusCode(422);
        auditor.call(() -> findings.record(finding));

        SignedPack signed = auditor.call(() -> packs.sign(signOff)).result();
        assertThat(auditor.call(() -> packs.sign(signOff))).isEqualTo(new Recorded<>(signed, true));
        books.pay(village, "A3", "53.35", "2025-02-20");
        village.call(() -> reopenings.request(period("2025-01"), new Reason(null, "A voucher was found")));

        byte[] stored = file(village, "audit-packs/1/pdf");
        assertThat(HexFormat.of().formatHex(Secrets.sha256().digest(stored))).isEqualTo(signed.sha256());
        assertThat(Printout.of("pack-signed", stored).text())
                .contains(
                        "Signed by the auditor, auditor." + village.code(),
                        "The cash was never counted.",
                        "Revenue 1,013.65",
                        signed.fingerprint());
        assertThat(json(village, "audit-packs").getList("items.stands")).containsExactly(false);
        assertThat(BooksFixture.problems(village)).isEmpty();

        try (Connection connection = TestDatabase.asSuperuser();
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "set session_replication_role = replica; update signed_pack set content = 'x' where scheme_id = "
                            + village.scheme().id());
        }
        assertThat(BooksFixture.problems(village))
                .containsExactly("The signed audit pack for January 2025 is missing or has been altered.");
    }
}
