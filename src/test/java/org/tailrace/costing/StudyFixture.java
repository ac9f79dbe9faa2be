package org.tailrace.costing;

import static org.tailrace.platform.access.Role.COMMITTEE;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.approvals.Approvals;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.testing.Office;
import org.tailrace.testing.Village;

/** Three months in which A used 10 kWh a month and paid 2.00, and B used 60 and paid 13.80. */
@Singleton
class StudyFixture {
    @Inject
    Office office;

    @Inject
    BillRuns runs;

    @Inject
    Ledger ledger;

    @Inject
    Approvals approvals;

    /** Salaries came to 30.00 and maintenance to 24.00. April is read, and not yet billed. */
    Village billed(Village created) {
        Village village = created.on("2025-05-02");
        office.blockTariff(village);
        village.call(approvals::waiting)
                .forEach(request -> village.as(COMMITTEE).call(() -> approvals.approve(request.number())));
        Customer small = office.household(village, "A");
        Customer large = office.household(village, "B");
        for (int month = 1; month <= 4; month++) {
            office.read(village, small, "2025-0" + month + "-28", String.valueOf(10 * month));
            office.read(village, large, "2025-0" + month + "-28", String.valueOf(60 * month));
        }
        List.of("2025-01", "2025-02", "2025-03").forEach(month -> bill(village, month));
        village.run(() -> ledger.post(NewEntry.of(
                LocalDate.parse("2025-02-10"),
                new Voucher("journal", "1", "Costs"),
                List.of(
                        Posting.debit(StandardAccount.SALARIES, new BigDecimal("30.00")),
                        Posting.debit(StandardAccount.MAINTENANCE, new BigDecimal("24.00")),
                        Posting.credit(StandardAccount.SUPPLIERS, new BigDecimal("54.00"))))));
        return village;
    }

    void bill(Village village, String month) {
        village.call(() -> runs.run(NewRun.issuing(village.scheme().period(month))));
    }

    static JsonPath send(Village village, String method, String path, String body, int status) {
        return village.api()
                .body(body)
                .request(method, path)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(status)
                .extract()
                .jsonPath();
    }

    static JsonPath result(Village village) {
        return village.api()
                .get("studies/1")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .jsonPath()
                .setRootPath("result");
    }

    /** With no growth. */
    static String sales(String source, String lastMonth, int households, int kwh, int collectionPercent) {
        return """
                "sales": {"source": "%s", "lastMonth": "%s", "households": %d, "kwhPerHousehold": %d, "growthPercent": 0, "pricingYear": 2,
                          "collectionPercent": %d, "plantFactorPercent": 50, "lossesPercent": 10}""".formatted(source, lastMonth, households, kwh, collectionPercent);
    }

    static String running(int salaries, int administration, int maintenance) {
        return """
                "running": {"salaries": %d, "administration": %d, "maintenance": %d, "other": 0, "otherIncome": 0, "loanPayments": 0,
                            "loanYears": 0, "unforeseenPercent": 5}""".formatted(salaries, administration, maintenance);
    }

    static String tariff(String shape, String more) {
        return """
                "tariff": {"shape": "%s", "tariffs": ["DOM"], "lifelineKwh": 10, "middleKwh": 50, %s}""".formatted(shape, more);
    }

    static void change(Village village, String... parts) {
        send(village, "PATCH", "studies/1", "{" + String.join(",", parts) + "}", 200);
    }
}
