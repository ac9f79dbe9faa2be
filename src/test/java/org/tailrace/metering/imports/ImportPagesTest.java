package org.tailrace.metering.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.metering.Reading;
import org.tailrace.testing.Visitor;

@QuarkusTest
class ImportPagesTest extends ImportTest {
    @Test
    void aClerkMatchesAColumnSeesTheRowsAndImportsThem() {
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.DESKTOP)) {
            clerk.menu("Import a file").press("Import customers").check("import-choose");
            assertThat(clerk.download("Blank CSV")).asString(UTF_8).contains("account,name,tariff");

            upload(
                    clerk,
                    "list.csv",
                    "Ref;First name;Surname;Tariff;Meter;Arrears;Notes\n007;Ana;Pérez;DOM;M1;1.250,5;x\n");
            clerk.sees("No column was found for \"Account number\"").check("import-match");
            clerk.choose("Account number", "A: Ref").press("Check again");
            clerk.sees("has no mistakes", "007", "1,250.5", "left out: Notes").check("import-preview");
            assertThat(village.call(customers::count)).isZero();
            clerk.press("Import 1 row");

            assertThat(clerk.page().content()).contains("1 row was imported");
            assertThat(customer("007").name()).isEqualTo("Ana Pérez");
        }
    }

    @Test
    void aClerkOnAPhoneSettlesAnAmbiguousNumber() {
        office.household(village, "1");
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            upload(
                    clerk.open("imports/readings"),
                    "january.csv",
                    "Meter No;Date read;Present reading\nM1;31/01/2025;1.234\n");
            clerk.sees("Present reading", "could mean 1.234 or 1234").check("import-mistake");

            clerk.choose("Decimal mark", "Comma: 1.234,5").press("Check again");
            clerk.sees("31 Jan 2025", "1,234").check("import-preview").press("Import 1 row");
        }

        assertThat(firstMeter("1").readings()).extracting(Reading::value).contains(decimal("1234"));
    }

    private static void upload(Visitor clerk, String name, String content) {
        clerk.field("File").setInputFiles(new FilePayload(name, "text/csv", content.getBytes(UTF_8)));
        clerk.press("Check the file");
    }
}
