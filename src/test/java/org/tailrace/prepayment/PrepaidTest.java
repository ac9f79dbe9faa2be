package org.tailrace.prepayment;

import static org.tailrace.platform.access.Role.COMMITTEE;

import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.ledger.Receivables;
import org.tailrace.metering.MeterSpec;
import org.tailrace.prepayment.meters.MeterSetups;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.practice.PracticeAction;
import org.tailrace.prepayment.practice.PracticeMeters;
import org.tailrace.prepayment.sales.NewVend;
import org.tailrace.prepayment.sales.Vend;
import org.tailrace.prepayment.sales.Vends;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** What the tests of prepayment share. The keys are published test keys. */
public abstract class PrepaidTest extends ServerTest {
    protected static final String VENDING_KEY = "ABABABABABABABAB949494949494949401234567";
    protected static final String PAYGO_KEY = "a29ab82edc5fbbc41ec9530f6dac86b1";
    protected static final String STS = "00000000000";
    protected static final String OTHER_STS = "11111111115";

    @Inject
    protected Office office;

    @Inject
    protected MeterSetups setups;

    @Inject
    protected Vends vends;

    @Inject
    protected PracticeMeters practice;

    @Inject
    protected Receivables receivables;

    @Inject
    protected Approvals approvals;

    /** On tariff DOM: fixed 1.00; 10 kWh at 0.10, up to 50 kWh at 0.22, then 0.30. */
    protected Village withTariff(Village village) {
        Village start = village.on("2025-01-01");
        office.blockTariff(start);
        start.call(approvals::waiting)
                .forEach(request -> start.as(COMMITTEE).call(() -> approvals.approve(request.number())));
        return start;
    }

    protected Customer customer(Village village, String account, String serial, String owing) {
        return office.customer(
                village,
                new ExistingCustomer(
                        account,
                        CustomerDetails.named("Household " + account),
                        Terms.of("DOM"),
                        null,
                        decimal(owing),
                        BigDecimal.ZERO),
                MeterSpec.plain(serial, 5, BigDecimal.ZERO));
    }

    /** Account A, with meter {@link #STS}. */
    protected Customer stsCustomer(Village village) {
        Customer customer = customer(village, "A", STS, "0");
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));
        return customer;
    }

    /** Account B, with meter P1, at ten units to a kWh. */
    protected Customer paygoCustomer(Village village) {
        Customer customer = customer(village, "B", "P1", "0");
        village.call(() -> setups.put("P1", NewSetup.openPaygo(PAYGO_KEY, 123456789, 1, BigDecimal.TEN)));
        return customer;
    }

    protected Vend sell(Village village, String serial, String amount) {
        return village.call(() -> vends.sell(NewVend.cash(serial, decimal(amount))))
                .result();
    }

    protected KeypadAnswer type(Village village, String serial, String token) {
        return village.call(() -> practice.act(serial, PracticeAction.type(token)))
                .answer();
    }

    protected BigDecimal credit(Village village, String serial) {
        return village.call(() -> practice.look(serial)).creditKwh();
    }

    protected BigDecimal balance(Village village, Customer customer) {
        return village.call(() -> receivables.standing(customer.id())).balance();
    }

    /** The body of an STS setup, with some fields changed: name, value, and so on. A null value leaves the field out. */
    protected static Map<String, Object> sts(Object... changes) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "protocol",
                "sts",
                "vendingKey",
                VENDING_KEY,
                "dkga",
                4,
                "ea",
                11,
                "sgc",
                "123457",
                "ti",
                "01",
                "krn",
                1,
                "keyType",
                2,
                "baseYear",
                2014));
        for (int i = 0; i < changes.length; i += 2) {
            body.put((String) changes[i], changes[i + 1]);
        }
        body.values().removeIf(Objects::isNull);
        return body;
    }

    protected static ValidatableResponse put(Village village, String serial, Map<String, ?> body) {
        return village.api().body(body).put("meters/" + serial + "/prepayment").then();
    }

    protected static ValidatableResponse vend(Village village, String serial, String amount) {
        return village.api()
                .body(Map.of("id", UUID.randomUUID(), "meter", serial, "amount", amount))
                .post("vends")
                .then();
    }

    protected static String cause(ValidatableResponse response, int status) {
        return response.statusCode(status).extract().path("detail");
    }
}
