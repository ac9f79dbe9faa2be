package org.tailrace.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;

@QuarkusTest
class JournalExportTest extends ReportsCase {
    @Inject
    SmallDemo demo;

    @Inject
    KeyHolder keys;

    @Inject
    Ledger ledger;

    @Inject
    ChartOfAccounts chart;

    @TempDir
    Path folder;

    @Test
    void hledgerAcceptsTheDemoVillageInStrictModeAndAgreesOnEveryAccount() throws IOException {
        Village village = demo.village();
        Map<String, BigDecimal> ours = new TreeMap<>();
        json(village, "reports/trial-balance")
                .<Map<String, String>>getList("accounts")
                .forEach(account -> ours.put(
                        account.get("code"), decimal(account.get("balance")).stripTrailingZeros()));

        Map<String, BigDecimal> theirs = new TreeMap<>();
        for (CSVRecord row : hledger(village, "balance", "--depth=2", "--empty", "--no-total")) {
            String account = row.get("account");
            theirs.put(
                    account.equals("assets:receivable") ? "1200" : account.replaceFirst("^\\w+:(\\S+) .*", "$1"),
                    decimal(row.get("balance").replace(" USD", "")).stripTrailingZeros());
        }

        assertThat(ours).hasSizeGreaterThan(8);
        assertThat(theirs).isEqualTo(ours);
    }

    @Test
    void whatUsersTypedCannotBreakTheJournalOrAddToIt() throws IOException {
        Village village = villages.create("LAK", "2025-01", false, null);
        String memo = "=x ; date:2020-01-01\r\n    assets:receivable  5 LAK\n2025-01-01 forged | ໄຟຟ້າ\u2028!";
        String code = village.call(() ->
                        chart.add(StandardAccount.OTHER_ASSETS, "assets:receivable\u00a0\u00a0 (7);\t[x]\nalias a=b"))
                .code();
        village.call(() -> ledger.post(NewEntry.of(
                day("2025-01-05"),
                new Voucher("test", "1) ;\n", memo),
                List.of(
                        Posting.debit(code, decimal("1000")),
                        Posting.credit(StandardAccount.GRANTS, decimal("1000"))))));

        assertThat(hledger(village, "register"))
                .extracting(row -> row.get("date"), row -> row.get("account"), row -> row.get("amount"))
                .containsExactly(
                        tuple("2025-01-05", "assets:1400-01 assets receivable 7 x alias a=b", "1000.00 LAK"),
                        tuple("2025-01-05", "equity:3100 Grants", "-1000.00 LAK"));
        assertThat(csv(new String(file(village, "exports/journal/csv"), UTF_8).substring(1)))
                .extracting(
                        row -> row.get("memo"),
                        row -> row.get("account"),
                        row -> row.get("debit"),
                        row -> row.get("credit"))
                .containsExactly(tuple("'" + memo, code, "1000.00", ""), tuple("'" + memo, "3100", "", "1000.00"));
    }

    @Test
    void eachCustomerOwesUnderReceivableEvenWithoutDecimals() throws IOException {
        Village village = villages.create("UGX", "2025-01", false, null);
        send(village, "tariffs", "{'code': 'DOM', 'validFrom': '2025-01-01', 'fixedMonthly': '1000'}");
        send(
                village,
                "imports/customers",
                "account,name,tariff,opening_balance\nA1,Okello,DOM,1000\nA2,Akello,DOM,25000\n");

        assertThat(hledger(village, "balance", "assets:receivable"))
                .extracting(row -> row.get("account") + " " + row.get("balance"))
                .containsExactly("assets:receivable:A1 1000 UGX", "assets:receivable:A2 25000 UGX", "total 26000 UGX");
        KeyHolder.with(keys.keyOf(CLERK, village), village)
                .get("exports/journal")
                .then()
                .statusCode(403);
    }

    private List<CSVRecord> hledger(Village village, String... command) throws IOException {
        Path journal = Files.write(folder.resolve("books.journal"), file(village, "exports/journal"));
        List<String> arguments = new ArrayList<>(List.of(
                "LC_ALL=C.UTF-8", SystemPrograms.require("hledger").toString(), "--strict", "-f", journal.toString()));
        arguments.addAll(List.of(command));
        arguments.add("--output-format=csv");
        return csv(SystemPrograms.run("env", arguments.toArray(String[]::new)));
    }

    private static List<CSVRecord> csv(String text) throws IOException {
        try (var parser = CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text))) {
            return parser.getRecords();
        }
    }
}
