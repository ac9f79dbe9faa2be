package org.tailrace.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.containsString;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.BooksFixture.put;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tailrace.funds.budget.BudgetChange;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Errands;
import org.tailrace.reports.check.CheckMonth;
import org.tailrace.reports.check.CheckSheet;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.overview.HealthFigures;
import org.tailrace.reports.overview.SchemeHealth;
import org.tailrace.testing.Village;

@QuarkusTest
class CheckSheetTest extends ReportsCase {
    private static final List<String> FIGURES = List.of(
            "generatedKwh",
            "soldKwh",
            "lossPercent",
            "invoiced",
            "revenue",
            "uncollectedPercent",
            "overhaulProvision",
            "totalOutgo",
            "costPerKwh",
            "balance",
            "balancePercent");

    @Inject
    CheckSheet sheet;

    @Inject
    Budgets budgets;

    @Inject
    HealthFigures health;

    @Inject
    Errands errands;

    @Test
    void theManualsJanuaryComesOutBeforeAndAfterClosingAndALatePaymentRevisesIt() {
        Village village = january();
        String manual = "5869 4850 17.4 1067.00 1013.65 5.0 101.37 941.37 0.194 72.28 7.1";
        assertThat(month(village, 0)).isEqualTo(manual);

        close(village, "2025-01");
        assertThat(month(village, 0)).isEqualTo(manual);

        books.pay(village, "A3", "53.35", "2025-02-20");
        // 840 + 106.70 = 946.70; / 4,850 = 0.1952; 1,067 - 946.70 = 120.30, which is 11.27% of 1,067.
        assertThat(month(village, 0)).isEqualTo("5869 4850 17.4 1067.00 1067.00 0.0 106.70 946.70 0.195 120.30 11.3");
        // The payment is January's revenue, not February's; and nothing is divided by February's zeros.
        assertThat(month(village, 1)).isEqualTo("null 0 null 0.00 0.00 null 0.00 0.00 null 0.00 null");
    }

    @Test
    void monthsToComeShowTheBudgetAndTheYearIsAForecast() {
        Village village = january();
        village.call(() -> budgets.change(
                2025,
                new BudgetChange(List.of(
                        BudgetChange.LineChange.yearly("kwh-generated", decimal("60000")),
                        BudgetChange.LineChange.yearly("kwh-sold", decimal("48000")),
                        BudgetChange.LineChange.yearly("4000", decimal("12000")),
                        BudgetChange.LineChange.yearly("5700", decimal("600")),
                        BudgetChange.LineChange.yearly("5000", decimal("4800"))))));

        List<CheckMonth> year =
                village.on("2025-01-31").call(() -> sheet.months(new MonthRange(period("2025-01"), period("2025-12"))));

        assertThat(year.get(0).budget()).isFalse();
        // 1,000 billed less 50 of bad debts is 950; 400 of salaries and 95 put by leave 455.
        assertThat(year.get(1))
                .extracting(
                        CheckMonth::budget,
                        CheckMonth::lossPercent,
                        CheckMonth::revenue,
                        CheckMonth::totalOutgo,
                        CheckMonth::balance)
                .containsExactly(true, decimal("20.0"), decimal("950.00"), decimal("495.00"), decimal("455.00"));
        assertThat(CheckMonth.sum(year).balance()).isEqualTo("5077.28"); // 72.28 + 11 x 455
        // 300 of salaries against 4,800 a year, in a year that has ended.
        assertThat(rows(village, "budget-against-actual", "year=2025"))
                .contains("Salaries|4800.00|300.00|-4500.00|6.3|4800.00", "Other expenses|0.00|40.00|40.00||0.00");
    }

    @Test
    void aFirstYearIsShownAndComparedFromTheStartOfTheBooks() {
        Village village = villages.create("USD", "2025-09", false, "0.01");
        village.call(() -> budgets.change(
                2025, new BudgetChange(List.of(BudgetChange.LineChange.yearly("5000", decimal("4800"))))));

        // September to December, at 400 a month.
        assertThat(rows(village, "budget-against-actual", "year=2025"))
                .contains("Salaries|1600.00|0.00|-1600.00|0.0|4800.00");
        assertThat(rows(village, "monthly-check", "year=2025")).contains("Salaries|0.00|0.00|0.00|0.00|0.00");
        assertThat(json(village, "reports/monthly-check?year=2025").getList("months"))
                .hasSize(12);
    }

    @Test
    void aClosedMonthMayBeGivenItsGenerationButNotAnother() {
        Village village = january();
        put(village, "generation/2025-01", "'kwh': -1").statusCode(422);
        put(village, "generation/2199-01", "'kwh': 1").statusCode(422).body(containsString("has not begun"));
        put(village, "generation/2024-12", "'kwh': 1").statusCode(422).body(containsString("before the books start"));
        close(village, "2025-01", "2025-02");

        put(village, "generation/2025-01", "'kwh': '5869.0'").statusCode(200);
        put(village, "generation/2025-01", "'kwh': 5000").statusCode(409).body(containsString("5,869 kWh"));
        put(village, "generation/2025-02", "'kwh': 0").statusCode(200);

        assertThat(month(village, 1)).startsWith("0 0 null");
        village.api()
                .get("reports/monthly-check?year=last")
                .then()
                .statusCode(422)
                .body(containsString("is not a year"));
    }

    @Test
    void theOverviewHoldsOnlySchemesWhoseBooksThePersonMayRead() {
        Village village = january();
        Village other = villages.create();

        assertThat(village.on("2025-03-10").as(COMMITTEE).call(health::ofAll))
                .extracting(
                        SchemeHealth::code,
                        SchemeHealth::collectionPercent,
                        SchemeHealth::lossPercent,
                        SchemeHealth::cash)
                .containsExactly(tuple(village.code(), decimal("95.0"), decimal("17.4"), decimal("173.65")));
        assertThat(village.as(TECHNICIAN).call(health::ofAll)).isEmpty();
        assertRefused("platform.access.forbidden", () -> village.as(CLERK).call(health::ofThis));

        Actor both = new Actor(
                "both",
                "both",
                false,
                Set.of(),
                Map.of(village.scheme().id(), Set.of(AUDITOR), other.scheme().id(), Set.of(MANAGER)));
        assertThat(errands.run(both, null, Clock.systemUTC(), health::ofAll))
                .extracting(SchemeHealth::code, SchemeHealth::cash)
                .containsExactlyInAnyOrder(
                        tuple(village.code(), decimal("173.65")), tuple(other.code(), decimal("0.00")));
    }

    private static String month(Village village, int index) {
        Map<String, Object> month =
                json(village, "reports/monthly-check?year=2025").getMap("months[" + index + "]");
        assertThat(month).containsKeys(FIGURES.toArray(String[]::new));
        return FIGURES.stream().map(figure -> String.valueOf(month.get(figure))).collect(Collectors.joining(" "));
    }
}
