package org.tailrace.funds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.tailrace.testing.BooksFixture.put;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.funds.budget.BudgetDrafts;
import org.tailrace.funds.budget.BudgetFromActuals;
import org.tailrace.funds.budget.BudgetLine;
import org.tailrace.funds.budget.Budgets;
import org.tailrace.funds.budget.YearBudget;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class BudgetsTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Inject
    Budgets budgets;

    @Inject
    BudgetDrafts drafts;

    @Inject
    FiscalYears years;

    @Test
    void aYearlyFigureIsSpreadExactlyOverTheFiscalYearAndEditedMonthsAreKept() {
        Village village = villages.create();
        village.run(() -> years.setFirstMonth(7));
        put(
                        village,
                        "budgets/2025",
                        "'lines': [{'line': '5000', 'yearly': 100}, {'line': 'kwh-sold', 'yearly': 58200}]")
                .statusCode(200)
                .body("name", is("2025/26"), "expenses", is("100.00"), "surplus", is("-100.00"));
        put(village, "budgets/2025", "'lines': [{'line': '5200', 'months': [{'period': '2025-08', 'amount': 600}]}]")
                .statusCode(200);
        put(village, "budgets/2025", "'lines': [{'line': '5200', 'yearly': 600}]")
                .statusCode(200);

        // Twelfths of 100 run 8.33, 16.67, 25.00.
        assertThat(village.call(() -> budgets.between(period("2025-06"), period("2025-09"))))
                .extracting(month -> month.under(StandardAccount.SALARIES) + " "
                        + month.under(StandardAccount.MAINTENANCE) + " " + month.soldKwh())
                .containsExactly("0 0 0", "8.33 0 4850", "8.34 600.00 4850", "8.33 0 4850");

        put(village, "budgets/2025", "'lines': [{'line': '1000', 'yearly': 1}]")
                .statusCode(422)
                .body(containsString("not a line of the budget"));
        put(village, "budgets/2025", "'lines': [{'line': '5200', 'months': [{'period': '2025-06', 'amount': 1}]}]")
                .statusCode(422)
                .body(containsString("not in the year 2025/26"));
        village.api().get("budgets/99999").then().statusCode(404);
    }

    @Test
    void lastYearsActualsAreRaisedAndMonthsStillToComeTakeTheMean() {
        Village village = villages.create().on("2025-03-10");
        books.billTwoMonths(village);

        YearBudget budget = village.call(() -> drafts.fromLastYear(2026, new BudgetFromActuals(decimal("10"))));

        // Sales were 27.85 and 4.00, with a mean of 15.925; kWh were 117.5 and 20, with a mean of 68.75.
        assertThat(budget.line("4000").orElseThrow().months())
                .startsWith(decimal("30.64"), decimal("4.40"), decimal("17.52"));
        assertThat(budget.line(BudgetLine.KWH_SOLD).orElseThrow().months())
                .startsWith(decimal("129"), decimal("22"), decimal("76"));
        assertRefused(
                "funds.budget.noActuals",
                () -> village.call(() -> drafts.fromLastYear(2025, new BudgetFromActuals(null))));
    }
}
