package org.tailrace.customers;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.rating.Terms;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.database.Sql;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;

@QuarkusTest
class EnrolmentTest extends CustomerCase {
    private static final String CONTRACT = """
            {'date': '2025-03-01', 'serviceDrop': '60', 'wiring': '35', 'meter': '20', 'other': '5', 'otherName': 'Pole',
             'downPayment': '20', 'months': 3, 'deposit': '8'}""";

    @Inject
    Sql sql;

    @Test
    void aContractSplitsItsChargesBetweenNowAndInstalmentsAndChargesTheDeposit() {
        applicant("007");

        created("customers/007/contract", CONTRACT);

        // 60 + 35 + 20 + 5 = 120: 20 now, and 100 over three bills of 33.34. With the deposit, 28 is owed now.
        var account = get("customers/007");
        assertThat(account.getString("status")).isEqualTo("contracted");
        assertThat(account.getString("balance")).isEqualTo("28.00");
        assertThat(account.getString("instalments")).isEqualTo("100.00");
        assertThat(account.getString("deposit")).isEqualTo("8.00");
        assertThat(books(StandardAccount.CONNECTION_FEES)).isEqualTo("-120.00");
        assertThat(supplied("007").instalment()).isEqualTo("33.34");
        assertThat(supplied("007").supplies()).isEmpty();

        refused("customers/007/connect", "{'date': '2025-02-28'}", "customers.connect.beforeContract", "date");
        created("customers/007/connect", "{'date': '2025-03-10'}");
        assertThat(supplied("007").supplies()).containsExactly(new Supply(day("2025-03-10"), null, Terms.of("DOM")));
        assertThat(get("customers/007").getString("connectedOn")).isEqualTo("2025-03-10");
    }

    @Test
    void theContractPrintsAsItWasSignedWhateverChangesLater() {
        applicant("007");
        created("customers/007/contract", CONTRACT);
        byte[] signed = village.api().get("customers/007/contract/pdf").asByteArray();

        put("customers/007/details", "{'details': {'name': 'Somebody else'}}")
                .then()
                .statusCode(200);
        put("connection-rules", "{'reconnectionFee': '0', 'conditions': 'Other rules'}")
                .then()
                .statusCode(200);

        assertThat(village.api().get("customers/007/contract/pdf").asByteArray())
                .isEqualTo(signed);
        // The last instalment is 100 - 2 × 33.34.
        assertThat(Printout.of("contract", signed).picture().text())
                .contains(
                        "Account 007",
                        "Service drop 60.00",
                        "Pole 5.00",
                        "To pay at signing 28.00",
                        "the last is 33.32");
    }

    @Test
    void aRepeatedContractChargesOnceAndASecondIsRefused() {
        applicant("007");
        String contract = "{'id': '%s', 'date': '2025-03-01', 'meter': '20'}".formatted(UUID.randomUUID());

        List<Integer> statuses =
                Together.run(3, copy -> post("customers/007/contract", contract).statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(201, 200, 200);
        refused("customers/007/contract", "{'date': '2025-03-01', 'meter': '20'}", "customers.wrongStatus", "");
        assertThat(get("customers/007").getString("balance")).isEqualTo("20.00");
    }

    @Test
    void aContractThatDoesNotAddUpOrIsWronglyDatedStoresNothing() {
        applicant("007");
        village.run(
                () -> transactions.write(
                        village.scheme(),
                        () -> sql.execute(
                                "insert into closed_period (period, first_day, last_day) values ('2025-01', '2025-01-01', '2025-01-31')")));
        String path = "customers/007/contract";

        refused(path, "{'date': '2199-01-01'}", "platform.input.future", "date");
        refused(path, "{'date': '2025-01-31', 'meter': '20'}", "ledger.period.closed", "date");
        refused(path, "{'date': '2025-03-01', 'other': '5'}", "customers.contract.nameOther", "otherName");
        refused(
                path,
                "{'date': '2025-03-01', 'meter': '20', 'downPayment': '21'}",
                "customers.contract.downTooHigh",
                "downPayment");
        refused(
                path,
                "{'date': '2025-03-01', 'meter': '20', 'downPayment': '5'}",
                "customers.contract.needsMonths",
                "months");
        refused(path, "{'date': '2025-03-01', 'deposit': '-1'}", "platform.input.notNegative", "deposit");

        assertThat(get("customers/007").getString("status")).isEqualTo("applied");
        assertThat(get("customers/007/statement").getList("items")).isEmpty();
    }

    @Test
    void aCancelledContractLeavesNothingOwedAndMakesRoomForAnother() {
        applicant("007");
        created("customers/007/contract", CONTRACT);

        created("customers/007/contract/cancel", "{'reason': 'Wrong amounts'}");

        var account = get("customers/007");
        assertThat(Stream.of("balance", "instalments", "deposit").map(account::getString))
                .containsOnly("0.00");
        assertThat(books(StandardAccount.CONNECTION_FEES)).isZero();
        assertThat(created("customers/007/contract", "{'date': '2025-03-02'}").getInt("number"))
                .isEqualTo(2);
    }

    @Test
    void aDeclinedApplicantKeepsTheReasonAndGoesNoFurther() {
        applicant("007");

        created("customers/007/decline", "{'reason': 'Too far from the line'}");

        assertThat(get("customers/007/history").getString("items[0].what")).contains("Too far from the line");
        refused("customers/007/contract", "{'date': '2025-03-01'}", "customers.wrongStatus", "");
        refused("customers/007/connect", "{'date': '2025-03-01'}", "customers.wrongStatus", "");
    }

    @Test
    void anApplicationNeedsWhatItsTariffChargesBy() {
        flatTariffs();
        UnaryOperator<String> on =
                terms -> "{'details': {'name': 'Noy', 'category': 'clinic'}, 'terms': " + terms + "}";

        refused("applications", on.apply("{'tariff': 'NONE'}"), "customers.terms.noTariff", "terms.tariff");
        refused("applications", on.apply("{'tariff': 'LAMP'}"), "customers.terms.needsLamps", "terms.lamps");
        refused(
                "applications",
                on.apply("{'tariff': 'LIMIT', 'ratingWatts': 201}"),
                "customers.terms.needsRating",
                "terms.ratingWatts");

        var applicant = created("applications", on.apply("{'tariff': 'lamp', 'lamps': 3}"));
        assertThat(applicant.getString("account")).isEqualTo("0001");
        assertThat(applicant.getString("terms.tariff")).isEqualTo("LAMP");
        assertThat(applicant.getBoolean("isProtected")).isTrue();
    }

    @Test
    void aCustomerWhoIsAlreadyConnectedBringsABalanceAndADeposit() {
        String customer =
                "{'account': '01', 'details': {'name': 'Noy'}, 'terms': {'tariff': 'DOM'}, 'openingBalance': '12.50', 'deposit': '5'}";

        created("customers", customer);

        assertThat(get("customers/01").getString("balance")).isEqualTo("12.50");
        assertThat(books(StandardAccount.OPENING_BALANCES)).isEqualTo("-7.50"); // 12.50 owed, less 5 held
        assertThat(supplied("01").supplies()).containsExactly(new Supply(day("2025-01-01"), null, Terms.of("DOM")));
        refused("customers", customer, "customers.account.taken", "account");
    }

    @Test
    void nobodyIsSuppliedBeforeTheirTariffBegins() {
        created("tariffs", "{'code': 'NEW', 'validFrom': '2025-06-01', 'fixedMonthly': '1'}");

        refused(
                "customers",
                "{'details': {'name': 'Noy'}, 'terms': {'tariff': 'NEW'}}",
                "customers.terms.notInForce",
                "connectedOn");
    }
}
