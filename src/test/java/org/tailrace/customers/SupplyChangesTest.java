package org.tailrace.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.enrolment.Applications;
import org.tailrace.customers.enrolment.NewApplication;
import org.tailrace.testing.Visitor;

@QuarkusTest
class SupplyChangesTest extends CustomerCase {
    private static final Terms DOM = Terms.of("DOM");
    private static final Terms THREE_LAMPS = new Terms("LAMP", 3, null, false);

    @Inject
    Applications applications;

    @Test
    void newTermsSplitTheSupplyAndTheSameDateAgainMendsThem() {
        flatTariffs();
        office.household(village, "1");

        created("customers/1/terms", "{'date': '2025-03-11', 'terms': {'tariff': 'LAMP', 'lamps': 30}}");
        created("customers/1/terms", "{'date': '2025-03-11', 'terms': {'tariff': 'LAMP', 'lamps': 3}}");
        created("customers/1/terms", "{'date': '2025-04-15', 'terms': {'tariff': 'LAMP', 'lamps': 3}}");

        assertThat(supplied("1").supplies())
                .containsExactly(supply("2025-01-01", "2025-03-10", DOM), supply("2025-03-11", null, THREE_LAMPS));
        assertThat(supplied("1").customer().terms()).isEqualTo(THREE_LAMPS);
    }

    @Test
    void newTermsLeaveTheDaysWithoutSupplyAlone() {
        flatTariffs();
        office.household(village, "1");
        created("customers/1/disconnect", "{'date': '2025-02-10', 'cause': 'debt'}");
        refused("customers/1/reconnect", "{'date': '2025-02-09'}", "customers.beforeLastChange", "date");
        created("customers/1/reconnect", "{'date': '2025-03-05'}");

        created("customers/1/terms", "{'date': '2025-02-01', 'terms': {'tariff': 'LAMP', 'lamps': 3}}");

        assertThat(supplied("1").supplies())
                .containsExactly(
                        supply("2025-01-01", "2025-01-31", DOM),
                        supply("2025-02-01", "2025-02-10", THREE_LAMPS),
                        supply("2025-03-05", null, THREE_LAMPS));
    }

    @Test
    void aReconnectionCostsTheUsualFeeUnlessItNamesAnother() {
        office.household(village, "1");
        put("connection-rules", "{'reconnectionFee': '2.50'}").then().statusCode(200);

        created("customers/1/disconnect", "{'date': '2025-02-10', 'cause': 'debt'}");
        created("customers/1/reconnect", "{'date': '2025-02-10'}");
        created("customers/1/disconnect", "{'date': '2025-03-10', 'cause': 'safety'}");
        created("customers/1/reconnect", "{'date': '2025-03-12', 'fee': '0'}");

        assertThat(get("customers/1").getString("balance")).isEqualTo("2.50");
        // The day that was cut and restored is supplied once.
        assertThat(supplied("1").supplies())
                .containsExactly(
                        supply("2025-01-01", "2025-02-10", DOM),
                        supply("2025-02-11", "2025-03-10", DOM),
                        supply("2025-03-12", null, DOM));
    }

    @Test
    void aClinicIsDisconnectedForSafetyButNeverForDebt() {
        office.household(village, "1");
        put("customers/1/details", "{'details': {'name': 'Health post', 'category': 'clinic', 'route': ''}}")
                .then()
                .statusCode(200);

        refused("customers/1/disconnect", "{'date': '2025-02-10', 'cause': 'debt'}", "customers.protected", "");
        assertThat(created("customers/1/disconnect", "{'date': '2025-02-10', 'cause': 'safety'}")
                        .getString("status"))
                .isEqualTo("disconnected");
        assertThat(get("customers/1/history").getList("items.what", String.class))
                .contains("Name: changed from Household 1 to Health post", "Protected: changed from No to Yes");
        assertThat(get("routes").getList("items")).isEmpty();
    }

    @Test
    void aTemporarySupplyEndsByItselfUntilItIsExtended() {
        village = villages.create();
        office.blockTariff(village.on("2025-01-01"));
        village.on("2025-03-01")
                .run(() -> applications.apply(new NewApplication(
                        null, "T1", CustomerDetails.named("Fair"), TermsInput.of("DOM"), day("2025-03-20"))));
        created("customers/T1/contract", "{'date': '2025-03-01'}");
        refused("customers/T1/connect", "{'date': '2025-03-21'}", "customers.temporaryEnded", "date");
        created("customers/T1/connect", "{'date': '2025-03-02'}");
        assertThat(supplied("T1").supplies()).containsExactly(supply("2025-03-02", "2025-03-20", DOM));
        assertThat(get("customers?status=past_end").getList("items.account")).containsExactly("T1");

        refused("customers/T1/extend", "{'endsOn': '2025-03-20'}", "customers.temporary.notLater", "endsOn");
        refused("customers/T1/extend", "{}", "customers.temporary.dayOrPermanent", "endsOn");
        created("customers/T1/extend", "{'endsOn': '2025-04-30'}");
        assertThat(supplied("T1").supplies()).containsExactly(supply("2025-03-02", "2025-04-30", DOM));

        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.press("1 temporary supply is past its last day").press("Fair").sees("ended on 30 Apr 2025");
            clerk.press("Extend the supply")
                    .tick("Make the supply permanent")
                    .press("Save")
                    .sees("Saved.");
        }
        assertThat(supplied("T1").supplies()).containsExactly(supply("2025-03-02", null, DOM));
        assertThat(get("customers?status=past_end").getList("items")).isEmpty();
    }

    private static Supply supply(String first, String last, Terms terms) {
        return new Supply(day(first), last == null ? null : day(last), terms);
    }
}
