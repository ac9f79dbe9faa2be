package org.tailrace.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.rating.Terms;
import org.tailrace.platform.pages.Pages;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class AccountNumbersTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    Enrolments enrolments;

    @Test
    void theSuggestionFollowsTheCommonestPatternAndKeepsItsZeros() {
        Village village = villages.create();
        assertThat(village.call(enrolments::nextAccount)).isEqualTo("0001");

        for (String account : List.of("ID0099", "ID0007", "SHOP-500", "TEMPLE")) {
            office.customer(village, ExistingCustomer.of(account, "Noy", "DOM"), null);
        }

        assertThat(village.as(CLERK).call(enrolments::nextAccount)).isEqualTo("ID0100");
    }

    @Test
    void anAccountMustBeWellFormedAndFreeInAnyCase() {
        Village village = villages.create();
        office.customer(village, ExistingCustomer.of("A07", "Noy", "DOM"), null);

        assertRefused("customers.account.taken", () -> village.run(() -> enrolments.requireFree("account", "a07")));
        for (String bad : List.of("", "..", " 7", "7\n8", "7".repeat(41))) {
            assertRefused("customers.account.shape", () -> village.run(() -> enrolments.requireFree("account", bad)));
        }
        village.run(() -> enrolments.requireFree("account", "A7"));
    }

    @Test
    void anAccountWithZerosSlashesAndSpacesSurvivesInAnAddress() {
        Village village = villages.create();
        String account = "007/B +1;ກ%?";
        office.customer(
                village,
                new ExistingCustomer(
                        account, CustomerDetails.named("Noy"), Terms.of("DOM"), null, decimal("12.50"), decimal("5")),
                null);

        var reply = village.api()
                .urlEncodingEnabled(false)
                .get("customers/" + Pages.encode(account))
                .jsonPath();
        assertThat(reply.getString("account")).isEqualTo(account);
        assertThat(reply.getString("name")).isEqualTo("Noy");
        assertThat(reply.getString("balance")).isEqualTo("12.50");
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.menu("Customers").press("Noy").sees("Account " + account, "12.50", "Deposit held");
            clerk.press("Whole statement").sees("Opening balance");
        }
    }
}
