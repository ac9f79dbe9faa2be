package org.tailrace.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.put;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.rating.Terms;
import org.tailrace.collections.plans.NewPlan;
import org.tailrace.collections.plans.PaymentPlans;
import org.tailrace.collections.plans.PlanInstalment;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.reports.ReportKind;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Asar 2082 ran from 15 June to 16 July 2025, which is 32 days, and ended a fiscal year. Shrawan ran to 16 August. */
@QuarkusTest
class BikramSchemeTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    BooksFixture books;

    @Inject
    PaymentPlans plans;

    private Village open() {
        return villages.create("NPR", CalendarKind.BIKRAM_SAMBAT.calendar().period("2082-03"), false, null);
    }

    @Test
    void aSchemeIsBilledClosedAndReportedByNepalsMonths() {
        Village village = open();
        put(village, "languages", "'households': 'ne'");
        office.blockTariff(village);
        Customer whole = office.household(village, "A1");
        Customer half = office.customer(
                village,
                new ExistingCustomer(
                        "A2",
                        CustomerDetails.named("सीता राई"),
                        Terms.of("DOM"),
                        day("2025-07-01"),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO),
                MeterSpec.plain("MA2", 5, BigDecimal.ZERO));
        post(
                        village,
                        "assets",
                        "'name': 'Turbine', 'cost': '1200', 'date': '2025-07-10', 'account': 'opening', 'lifeYears': 10, 'depreciates': true")
                .statusCode(201);
        office.read(village, whole, "2025-07-16", "80");
        office.read(village, half, "2025-07-16", "4");
        office.read(village, whole, "2025-08-16", "90");
        office.read(village, half, "2025-08-16", "14");
        for (String month : List.of("2082-03", "2082-04")) {
            village.api()
                    .body(Map.of("period", month, "issue", true))
                    .post("bill-runs")
                    .then()
                    .body("bills", equalTo(2));
        }
        books.pay(village, "A1", "19.80", "2025-07-17");

        // A2 had 16 of the 32 days: half the fixed charge, and 4 kWh at 0.10.
        village.api().get("bills?period=2082-03").then().body("items.total", equalTo(List.of("19.80", "0.90")));
        for (String month : List.of("2082-03", "2082-04")) {
            close(village, month).statusCode(200);
        }
        post(village, "payments", "'account': 'A1', 'amount': '1', 'date': '2025-08-16'")
                .statusCode(409)
                .body("detail", containsString("Shrawan 2082"));
        post(village, "payments", "'account': 'A1', 'amount': '1', 'date': '2025-08-17'")
                .statusCode(201);

        assertThat(BooksFixture.problems(village)).isEmpty();
        assertThat(Printout.of("bill-bikram", village.api().get("bills/4/pdf").asByteArray())
                        .picture()
                        .text())
                .contains("साउन", "असार", "२०८२");
        assertThat(Printout.of(
                                "notice-bikram",
                                village.api()
                                        .get("reports/notice/pdf?from=2082-04&to=2082-04")
                                        .asByteArray())
                        .picture()
                        .text())
                .contains("साउन");
        assertThat(report(village, "income-statement", "year=2081"))
                .contains("Asar 2082", "Electricity sales 20.70")
                .doesNotContain("Depreciation");
        // The turbine is written down from the month after Asar: 1,200 over 120 months.
        assertThat(report(village, "income-statement", "from=2082-04&to=2082-04"))
                .contains("Electricity sales 4.00", "Depreciation 10.00");
        for (ReportKind kind : ReportKind.values()) {
            village.api().get("reports/" + kind.path() + "/pdf").then().statusCode(200);
        }
        PageClient manager = PageClient.loggedIn(village.user(MANAGER), Village.PASSWORD);
        Set<String> reached = new TreeSet<>();
        for (String page : links(manager, "/s/" + village.code())) {
            reached.add(page);
            reached.addAll(links(manager, page));
        }
        assertThat(reached)
                .contains("/s/" + village.code() + "/maintenance/five-years")
                .allSatisfy(link ->
                        assertThat(manager.get(link).statusCode()).as(link).isLessThan(400));
    }

    /** Those with no query, which would only sort or export the same page. */
    private static List<String> links(PageClient client, String page) {
        return Pattern.compile("href=\"(/s/[^\"?#]+)\"")
                .matcher(client.get(page).asString())
                .results()
                .map(link -> link.group(1))
                .distinct()
                .toList();
    }

    @Test
    void anAdminChoosesTheCalendarWhenMakingAScheme() {
        String admin = villages.create().user(MANAGER);
        Village.rootApi()
                .body(Map.of("admin", true))
                .patch("users/" + admin)
                .then()
                .statusCode(200);
        PageClient browser = PageClient.loggedIn(admin, Village.PASSWORD);
        String form = "/admin/new-scheme?calendar=bikram_sambat";
        assertThat(browser.get(form).asString()).contains(">Shrawan 2082<").doesNotContain(">July 2025<");

        browser.post(
                        form,
                        Map.of(
                                "name",
                                "Khola",
                                "currency",
                                "NPR",
                                "timeZone",
                                "Asia/Kathmandu",
                                "booksStart",
                                "2082-04"))
                .then()
                .statusCode(303);

        assertThat(villages.named("khola").scheme().booksStart().first()).isEqualTo("2025-07-17");
    }

    @Test
    void loansRepairsAndTheReserveLookBeyondTheKnownYears() {
        Village village = open();
        post(
                        village,
                        "loans",
                        "'lender': 'Bank', 'amount': '2400', 'date': '2025-06-20', 'account': 'opening', 'ratePercent': '0', 'instalments': 240, 'firstDueOn': '2025-07-17'")
                .statusCode(201)
                .body(
                        "remaining.dueOn[0..3]",
                        equalTo(List.of("2025-07-17", "2025-08-17", "2025-09-17", "2025-10-18")));
        village.api().get("maintenance/five-years").then().statusCode(200).body("years.size()", equalTo(5));
        put(village, "reserve/rule", "'percent': '10', 'target': '2400', 'targetDate': '2045-06-01'")
                .statusCode(200);
        // From Asar 2082 to Jestha 2102 are 240 months.
        assertThat(village.api().get("reserve").asString()).contains("\"10.00\"");
    }

    @Test
    void aPaymentPlanFallsDueOnTheSameDayOfEachNepaliMonth() {
        Village village = open().on("2025-07-10");
        office.blockTariff(village);
        office.customer(
                village,
                new ExistingCustomer(
                        "A1", CustomerDetails.named("Ram"), Terms.of("DOM"), null, decimal("30"), BigDecimal.ZERO),
                null);

        var plan = village.call(() -> plans.agree(new NewPlan(null, "A1", 3, day("2025-09-17"), null, null)))
                .result();

        // The first of Asoj, Kartik and Mangsir.
        assertThat(plan.schedule())
                .extracting(PlanInstalment::dueOn)
                .containsExactly(day("2025-09-17"), day("2025-10-18"), day("2025-11-17"));
    }

    @Test
    void aYearWhoseMonthsAreNotKnownIsRefused() {
        String cause = "only from Baisakh 2050 to Chaitra 2086";
        Village.rootApi()
                .body(Map.of(
                        "code",
                        "far",
                        "name",
                        "Far",
                        "currency",
                        "NPR",
                        "timeZone",
                        "Asia/Kathmandu",
                        "calendar",
                        "bikram_sambat",
                        "booksStart",
                        "2087-01"))
                .post("schemes")
                .then()
                .statusCode(422)
                .body("detail", containsString(cause));
        Village village = open();
        village.api()
                .body(Map.of("period", "2025-07"))
                .post("bill-runs")
                .then()
                .statusCode(422)
                .body("detail", containsString(cause));
        village.api()
                .get("reports/income-statement?year=2086")
                .then()
                .statusCode(422)
                .body("detail", containsString(cause));
    }

    private static String report(Village village, String kind, String query) {
        return Printout.of(
                        "bikram-" + kind,
                        village.api().get("reports/" + kind + "/pdf?" + query).asByteArray())
                .text();
    }
}
