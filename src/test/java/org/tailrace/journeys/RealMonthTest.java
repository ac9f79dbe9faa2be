package org.tailrace.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.testing.Printout;
import org.tailrace.testing.RealVillage;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class RealMonthTest extends ServerTest {
    private static final int TYPED = 3;

    @ParameterizedTest
    @ValueSource(ints = {Visitor.PHONE, Visitor.DESKTOP})
    void aClerkTakesTheRealHouseholdsThroughAMonth(int width) {
        Village village = RealVillage.open(villages, "real-" + width);
        List<Long> october = RealVillage.monthlyKwh().values().stream()
                .map(months -> months.get(0))
                .toList();
        List<String> rows =
                new String(RealVillage.file("readings.csv"), UTF_8).lines().toList();
        String rest = rows.get(0) + "\n" + String.join("\n", rows.subList(1 + TYPED, 201));
        BigDecimal total = october.stream().map(RealVillage::price).reduce(BigDecimal.ZERO, BigDecimal::add);

        try (Visitor clerk = Visitor.as(CLERK, village, width)) {
            clerk.press("Bill October 2022").sees("0 of 200 meters are read").press("Enter readings");
            clerk.field("Household 001").focus();
            october.subList(0, TYPED).forEach(kwh -> clerk.page().keyboard().type(kwh + "\n"));
            clerk.sees(TYPED + " of 200 read").check("real-grid");
            clerk.open("imports/readings")
                    .upload("File", "october.csv", rest.getBytes(UTF_8))
                    .press("Check the file")
                    .check("real-import")
                    .press("Import 197 rows");

            clerk.menu("Bill the month")
                    .sees("200 of 200 meters are read")
                    .press("Make draft bills")
                    .sees("200 drafts", "Nothing used")
                    .check("real-review");
            clerk.press("Issue 200 bills")
                    .sees("200 bills are issued", String.format(Locale.ROOT, "%,.2f USD", total))
                    .check("real-issued");
            String sheets = clerk.page().locator("form:has(#perSheet)").getAttribute("action");
            assertThat(Printout.of(
                                    "real-month",
                                    clerk.page().request().get(sheets).body())
                            .pages())
                    .isEqualTo(50);

            // Household 001 used 53 kWh: 1.00 + 1.00 + 8.80 + 0.90.
            clerk.press("Go to the cash desk")
                    .fill("Who is paying", "M0002")
                    .page()
                    .keyboard()
                    .press("Enter");
            clerk.sees("Household 001", "11.70")
                    .check("real-desk")
                    .press("Take payment")
                    .sees("Receipt 1")
                    .check("real-receipt");
        }

        assertThat(village.api().get("customers/ID0002").jsonPath().getString("balance"))
                .isEqualTo("0.00");
    }
}
