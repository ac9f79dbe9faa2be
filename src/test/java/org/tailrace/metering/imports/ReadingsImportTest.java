package org.tailrace.metering.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.metering.Reading;
import org.tailrace.platform.tabular.TabularFile;

@QuarkusTest
class ReadingsImportTest extends ImportTest {
    private static final String HEADER = "meter,date,reading\n";

    @BeforeEach
    void connectHouseholds() {
        office.household(village, "1");
        office.household(village, "2");
    }

    @Test
    void implausibleReadingsAreStoredAndBlankOnesSkipped() {
        String file = HEADER + "M1,2025-01-31,40\nm1,2025-02-28,4\nM1,2025-03-31,99999999\nM2,,\nM1,2025-01-31,40.0";

        assertCounts("readings", file, 3, 1);
        assertCounts("readings", file, 0, 4);

        assertThat(values("1")).containsExactly("0", "40", "4", "99999999");
        assertThat(values("2")).containsExactly("0");
    }

    @Test
    void eachBadRowIsNamedAndNothingIsStored() {
        swapMeter("2", "2025-01-20", "9", "NEW");

        assertThat(errors("readings", HEADER + """
                M1,2025-01-31,40
                M7,2025-01-31,5
                M1,2199-01-01,50
                M1,2025-02-28,-3
                M1,2025-01-31,41
                M2,2025-01-31,12
                M1,,60
                """))
                .satisfiesExactly(
                        error -> assertThat(error).contains("3 meter", "no meter \"M7\""),
                        error -> assertThat(error).contains("4 date", "has not come yet"),
                        error -> assertThat(error).contains("5 reading", "-3"),
                        error -> assertThat(error).contains("6 reading", "has 41, but row 2 has 40"),
                        error -> assertThat(error).contains("7 date", "taken out on 20 Jan 2025"),
                        error -> assertThat(error).contains("8 date", "must be filled in"));
        assertThat(values("1")).containsExactly("0");
    }

    @Test
    void aDifferentValueReplacesASoundOneOnlyWhenAsked() {
        assertCounts("readings", HEADER + "M1,2025-01-31,40", 1, 0);

        assertThat(errors("readings", HEADER + "M1,2025-01-31,45"))
                .singleElement()
                .asString()
                .contains("has 45, but 40 is stored", "replace=true");
        assertCounts("readings?replace=true", HEADER + "M1,2025-01-31,45", 1, 0);
        assertCounts("readings", HEADER + "M1,2025-01-31,40", 0, 1);

        assertThat(values("1")).containsExactly("0", "45");
    }

    @Test
    void aReadingBelowTheOneBeforeGivesWayUnaskedAndItsOldFileDoesNotBringItBack() {
        String wrong = HEADER + "M1,2025-01-31,40\nM1,2025-02-28,8";
        assertCounts("readings", wrong, 2, 0);

        assertCounts("readings", HEADER + "M1,2025-01-31,40\nM1,2025-02-28,80", 1, 1);
        swapMeter("1", "2025-02-28", "81", "NEW");
        assertCounts("readings", wrong, 0, 2);

        assertThat(values("1")).containsExactly("0", "40", "80", "81");
    }

    @Test
    void aRowNeverReplacesAnotherOfItsOwnFileHoweverFarApart() {
        String file = HEADER + "M1,2025-01-31,40\n" + "M2,,\n".repeat(TabularFile.BATCH_ROWS) + "M1,2025-01-31,45";

        assertThat(errors("readings?replace=true", file))
                .singleElement()
                .asString()
                .contains("5003", "row 2 has 40");
    }

    @Test
    void aBilledReadingIsNeverReplaced() {
        assertCounts("readings", HEADER + "M1,2025-01-31,40", 1, 0);
        village.api()
                .body(Map.of("period", "2025-01", "issue", true))
                .post("bill-runs")
                .then()
                .statusCode(200);

        assertThat(errors("readings?replace=true", HEADER + "M1,2025-01-31,45"))
                .singleElement()
                .asString()
                .contains("2 reading", "has 45, but 40 is stored", "cannot be replaced", "January 2025");
        assertThat(values("1")).containsExactly("0", "40");
    }

    private List<String> values(String account) {
        return firstMeter(account).readings().stream()
                .sorted(Comparator.comparing(Reading::date).thenComparing(Reading::kind))
                .map(reading -> reading.value().toPlainString())
                .toList();
    }
}
