package org.tailrace.customers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.accounts.AccountEvent;
import org.tailrace.customers.accounts.CustomerAccount;
import org.tailrace.customers.accounts.CustomerAccounts;
import org.tailrace.platform.json.Json;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class RoutesAndRolesTest extends CustomerCase {
    private static final CustomerFilter ALL = CustomerFilter.of("", "", "");

    @Inject
    CustomerAccounts accounts;

    @Inject
    Routes routes;

    @Inject
    Json json;

    @BeforeEach
    void threeHouseholdsAndARoute() {
        List.of("a1", "A2", "A3").forEach(account -> office.household(village, account));
        created("routes", "{'name': 'Upper'}");
    }

    @Test
    void customersJoinTheEndOfAWalkThatCanBeReordered() {
        created("routes/1/customers", "{'accounts': ['A3', 'A1']}");
        created("routes/1/customers", "{'accounts': ['A2', 'A3']}");
        assertThat(get("routes/1/walk").getList("items.account")).containsExactly("A3", "a1", "A2");

        put("routes/1/walk", "{'accounts': ['A2']}").then().statusCode(200);
        put("routes/1", "{'name': 'Hill'}").then().statusCode(200);

        assertThat(get("routes/1/walk").getList("items.account")).containsExactly("A2", "A3", "a1");
        assertThat(get("customers/A2").getString("route")).isEqualTo("Hill");
    }

    @Test
    void aRouteRefusesATakenNameAStrangerAndAnUnknownAccount() {
        refused("routes", "{'name': 'upper'}", "customers.routes.taken", "name");
        refused("routes", "{'name': 'Lower', 'collector': 'nobody'}", "customers.routes.notCollector", "collector");
        refused("routes/1/customers", "{'accounts': ['A2', 'A9']}", "customers.unknown", "accounts");
        refused("routes/9/customers", "{'accounts': ['A2']}", "customers.routes.unknown", "");

        assertThat(get("routes").getList("items.name")).containsExactly("Upper");
        assertThat(get("routes/1/walk").getList("items")).isEmpty();
    }

    @Test
    void theListPagesAndFilters() {
        created("routes/1/customers", "{'accounts': ['A2']}");
        created("customers/A3/disconnect", "{'date': '2025-02-10', 'cause': 'request'}");

        var first = get("customers?limit=1");
        assertThat(first.getList("items.account")).containsExactly("a1");
        assertThat(get("customers?after=" + first.getString("next")).getList("items.account"))
                .containsExactly("A2", "A3");
        assertThat(get("customers?route=upper").getList("items.account")).containsExactly("A2");
        assertThat(get("customers?route=-&status=connected").getList("items.account"))
                .containsExactly("a1");
        assertThat(get("customers?q=a3").getList("items.account")).containsExactly("A3");
        village.api().get("customers?status=gone").then().statusCode(422);
        village.api().get("customers/A9").then().statusCode(404);
    }

    @Test
    void aCollectorSeesOnlyTheirOwnRoutes() {
        created("routes", "{'name': 'Lower', 'collector': '%s'}".formatted(village.user(COLLECTOR)));
        created("routes/2/customers", "{'accounts': ['A2']}");
        created("routes/1/customers", "{'accounts': ['A3']}");
        Village collector = village.as(COLLECTOR);

        assertThat(collector.call(() -> accounts.all(ALL)))
                .extracting(found -> found.customer().account(), CustomerAccount::balance)
                .containsExactly(tuple("A2", decimal("0.00")));
        assertThat(collector.call(routes::all)).extracting(Route::name).containsExactly("Lower");
        assertRefused("customers.notOnRoute", () -> collector.run(() -> accounts.get("A3")));
        assertRefused("customers.notOnRoute", () -> collector.run(() -> accounts.statement("a1")));
        assertRefused("customers.notOnRoute", () -> collector.run(() -> accounts.history("A3")));
    }

    @Test
    void aTechnicianSeesNoMoneyAnywhere() {
        created("customers/A2/charges", "{'date': '2025-02-03', 'description': 'Repair', 'amount': '43.21'}");
        created("customers/A2/disconnect", "{'date': '2025-02-10', 'cause': 'debt', 'remark': 'Owes 43.21'}");
        Village technician = village.as(TECHNICIAN);

        assertThat(technician.call(() -> json.write(List.of(accounts.get("A2"), accounts.all(ALL)))))
                .contains("Household A2")
                .doesNotContain("balance", "deposit", "instalment");
        assertThat(technician.call(() -> accounts.history("A2")))
                .extracting(AccountEvent::what)
                .containsExactly("Disconnected on 10 Feb 2025");
        assertRefused("platform.access.forbidden", () -> technician.run(() -> accounts.statement("A2")));
        try (Visitor visitor = Visitor.as(TECHNICIAN, village, Visitor.DESKTOP)) {
            assertThat(new String(visitor.menu("Customers").download("Save as CSV"), UTF_8))
                    .contains("Household A2")
                    .doesNotContain("43.21", "Balance", "Deposit");
            assertThat(visitor.press("Household A2").press("History").text())
                    .doesNotContain("43.21", "Owes", "Statement");
            visitor.open("customers/A2/reconnect").sees("does not allow");
        }
    }
}
