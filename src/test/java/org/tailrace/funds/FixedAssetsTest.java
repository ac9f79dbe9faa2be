package org.tailrace.funds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;
import static org.tailrace.testing.BooksFixture.put;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

@QuarkusTest
class FixedAssetsTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Test
    void anAssetIsWrittenDownFromTheNextMonthToExactlyItsResidualValue() {
        Village village = villages.create();
        post(
                        village,
                        "assets",
                        "'name': 'Laptop', 'cost': 110, 'residual': 10, 'date': '2025-01-20', 'account': '1100', 'lifeYears': 1, 'depreciates': true")
                .statusCode(201);
        post(
                        village,
                        "assets",
                        "'name': 'Weir', 'cost': 9000, 'date': '2025-01-02', 'account': 'gift', 'lifeYears': 40")
                .statusCode(201);
        close(village, "2025-01");
        assertThat(books.balance(village, StandardAccount.DEPRECIATION)).isEqualTo("0.00");
        close(village, "2025-02");
        assertThat(books.balance(village, StandardAccount.DEPRECIATION)).isEqualTo("8.33"); // 100 ÷ 12

        SchemeCalendar.gregorian()
                .between(period("2025-03"), period("2026-03"))
                .forEach(month -> close(village, month.name()).statusCode(200));

        village.api().get("assets").then().body("items.bookValue", contains("10.00", "9000.00"));
        assertThat(books.balance(village, StandardAccount.GRANTS)).isEqualTo("-9000.00");
        post(village, "fund-movements/1/undo", "'reason': 'Late'")
                .statusCode(409)
                .body(containsString("has been depreciated"));
        assertThat(problems(village)).isEmpty();
    }

    @Test
    void anOlderAssetBringsItsDepreciationAndASaleSettlesTheRest() {
        Village village = villages.create();
        // January 2020 to December 2024 is 60 of its 240 months, at 100 each.
        post(
                        village,
                        "assets",
                        "'name': 'Turbine', 'cost': 24000, 'date': '2019-12-10', 'account': 'opening', 'lifeYears': 20, 'depreciates': true")
                .statusCode(201)
                .body("bookValue", is("18000.00"));
        close(village, "2025-01");

        // A life of 10 years leaves 59 months for 17,900.
        put(village, "assets/1", "'name': 'Turbine', 'lifeYears': 10, 'depreciates': true")
                .statusCode(200);
        close(village, "2025-02");
        village.api().get("assets/1").then().body("bookValue", is("17596.61"));

        post(village, "assets/1/disposal", "'reason': 'Sold', 'date': '2025-03-10', 'proceeds': 17000")
                .statusCode(201)
                .body("state", is("disposed"));
        close(village, "2025-03");
        assertThat(books.balance(village, StandardAccount.DEPRECIATION)).isEqualTo("1000.00"); // 18,000 − 17,000
        assertThat(books.balance(village, StandardAccount.FIXED_ASSETS)).isEqualTo("0.00");
        assertThat(books.balance(village, StandardAccount.DEPRECIATION_TO_DATE)).isEqualTo("0.00");
        post(village, "assets/1/disposal", "'reason': 'Again'").statusCode(409);
        assertThat(problems(village)).isEmpty();
    }

    @Test
    void aSaleAboveBookValueIsIncomeAndBadInputIsNamed() {
        Village village = villages.create();
        post(village, "assets", "'name': 'Ladder', 'cost': 50, 'depreciates': true")
                .statusCode(422)
                .body(containsString("needs a service life"));
        post(village, "assets", "'name': 'Ladder', 'cost': 50, 'residual': 60")
                .statusCode(422)
                .body(containsString("at most 50.00"));
        post(village, "assets", "'name': 'Ladder', 'cost': 50").statusCode(422).body(containsString("holds only 0.00"));
        post(village, "assets", "'name': 'Ladder', 'cost': 50, 'account': '1100'")
                .statusCode(201)
                .body("number", is(1));
        post(village, "assets/1/disposal", "'reason': 'Sold', 'proceeds': 65").statusCode(201);

        assertThat(books.balance(village, StandardAccount.OTHER_INCOME)).isEqualTo("-15.00");
        assertThat(problems(village)).isEmpty();
    }
}
