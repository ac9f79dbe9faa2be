package org.tailrace.testing;

import static org.tailrace.platform.access.Role.COMMITTEE;

import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.StandardAccount;

/** Bills, payments and balances for tests of the books. */
@Singleton
public class BooksFixture {
    @Inject
    Office office;

    @Inject
    BillRuns runs;

    @Inject
    Payments payments;

    @Inject
    Balances balances;

    @Inject
    Approvals approvals;

    /** Bills January and February 2025: A1 19.80 and 2.00 (bills 1 and 3), A2 8.05 and 2.00 (bills 2 and 4). */
    public void billTwoMonths(Village village) {
        office.blockTariff(village);
        Customer first = office.household(village, "A1");
        Customer second = office.household(village, "A2");
        office.read(village, first, "2025-01-31", "80");
        office.read(village, second, "2025-01-31", "37.5");
        office.read(village, first, "2025-02-28", "90");
        office.read(village, second, "2025-02-28", "47.5");
        village.call(() -> approvals.waiting()).forEach(request -> approve(village, request));
        for (String month : List.of("2025-01", "2025-02")) {
            village.call(() -> runs.run(NewRun.issuing(village.scheme().period(month))));
        }
    }

    /** Cash into the office box. Returns the receipt's number. */
    public long pay(Village village, String account, String amount, String date) {
        NewPayment payment =
                new NewPayment(UUID.randomUUID(), account, new BigDecimal(amount), LocalDate.parse(date), null, null);
        return village.call(() -> payments.record(payment)).result().receipt();
    }

    /** Debits less credits. */
    public String balance(Village village, StandardAccount account) {
        return village.call(() -> balances.of(account.code())).toPlainString();
    }

    public void approve(Village village, Approval request) {
        approve(village, request.number());
    }

    public void approve(Village village, long request) {
        village.as(COMMITTEE).call(() -> approvals.approve(request));
    }

    /** Posts JSON written with single quotes, under a new id. */
    public static ValidatableResponse post(Village village, String path, String fields) {
        return village.api()
                .body(("{'id': '" + UUID.randomUUID() + "', " + fields + "}").replace('\'', '"'))
                .post(path)
                .then();
    }

    public static ValidatableResponse put(Village village, String path, String fields) {
        return village.api()
                .body(("{" + fields + "}").replace('\'', '"'))
                .put(path)
                .then();
    }

    public static ValidatableResponse close(Village village, String period) {
        return village.api().post("periods/" + period + "/close").then();
    }

    /** What verification finds wrong. */
    public static List<String> problems(Village village) {
        return village.api().get("verify").then().statusCode(200).extract().path("problems");
    }
}
