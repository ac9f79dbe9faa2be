package org.tailrace.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tailrace.platform.access.Role;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;

/** Every route and page, as each kind of caller. What a role may do is taken from the table in docs/people.md. */
@QuarkusTest
@Tag("slow")
class EveryRouteTest extends ServerTest {
    /** The way in, and the field app's own code and set-up. */
    private static final Set<String> OPEN = Set.of(
            "/",
            "/login",
            "/logout",
            "/setup",
            "/setup/restore",
            "/field",
            "/field/worker.js",
            "/field/manifest.json",
            "/phone");
    /** These are opened by a secret in the address, or are not served at all without a setting. */
    private static final String NOT_FOUND_BY_STRANGERS = "/h/.*|/api/v1/c2b/.*|/phone.*";

    private static final String[] OWN_AFFAIRS = {"approvals", "users.keys"};
    private static final Map<Role, String[]> WRITES_IN = Map.of(
            CLERK,
                    places(
                            "customers metering billing collections prepayment platform.imports accounting.cash funds.writeoffs reports.check maintenance.complaints maintenance.outages network.review network.study network.balance messaging mobilemoney household field"),
            COLLECTOR,
                    places(
                            "metering.reading metering.round collections.desk maintenance.complaints maintenance.outages messaging field"),
            TECHNICIAN, places("plant network maintenance metering prepayment platform.imports reports.check field"),
            ACCOUNTANT,
                    places(
                            "accounting funds closing reports costing platform.imports billing.corrections billing.pages.CreditNotesPage collections.desk mobilemoney field.office maintenance.stores maintenance.work maintenance.repairs maintenance.equipment"),
            COMMITTEE, places("closing.verification maintenance.work maintenance.outages"),
            AUDITOR, places("closing.verification reports.pack"));

    private static final String[] BOOKS = places("ledger accounting funds closing reports costing mobilemoney");
    /** Among the books, but holding only the caller's own cash, or no money. */
    private static final String NOT_THE_BOOKS =
            ".*/(cash|cash-counts|cash-holdings|shortages|overview|fiscal-year|generation|reliability|operations)\\b.*";

    private static final Pattern MONEY = Pattern.compile(
            "\\d USD\\b|\\(USD\\)|\"(balance|amount|total|price|deposit|arrears|cost|value|unitCost)\":\"-?\\d+\\.\\d\\d\"");

    @Inject
    SmallDemo demo;

    @Inject
    Office office;

    @Inject
    BooksFixture books;

    private static String[] places(String names) {
        return names.split(" ");
    }

    private static Map<String, String> values(Village village, String account, String period) {
        Map<String, String> values = new HashMap<>(Map.of(
                "code",
                village.code(),
                "scheme",
                village.code(),
                "account",
                account,
                "serial",
                "M" + account,
                "period",
                period,
                "year",
                period.substring(0, 4),
                "date",
                period + "-15",
                "tariff",
                "DOM",
                "report",
                "trial-balance"));
        values.put("username", village.user(CLERK));
        return values;
    }

    private Map<String, String> demoValues() {
        Village village = demo.village();
        return values(village, "A0001", village.scheme().booksStart().name());
    }

    private static boolean isTurnedAway(HttpResponse<byte[]> reply) {
        return reply.statusCode() == 401
                || reply.headers().firstValue("Location").orElse("").matches("/login(\\?.*)?");
    }

    @Test
    void nobodyGetsAnythingButTheWayIn() {
        Map<String, String> values = demoValues();
        assertThat(Route.all())
                .hasSizeGreaterThan(500)
                .filteredOn(route -> {
                    HttpResponse<byte[]> reply = Walker.NOBODY.ask(route, values);
                    return !isTurnedAway(reply)
                            && !(route.template().matches(NOT_FOUND_BY_STRANGERS) && reply.statusCode() == 404);
                })
                .extracting(Route::template)
                .isSubsetOf(OPEN);
    }

    @Test
    void anotherSchemesManagerFindsNothing() {
        Map<String, String> values = demoValues();
        Walker neighbour = Walker.as(MANAGER, villages.create());
        List<String> wrong = new ArrayList<>();
        for (Route route : Route.all()) {
            if (route.isInScheme() || !route.template().startsWith("/log")) {
                HttpResponse<byte[]> reply = neighbour.ask(route, values);
                boolean isAdmins = route.template().matches("/admin/.*|/api/v1/users.*");
                if ((route.isInScheme() && reply.statusCode() != 404)
                        || (isAdmins && reply.statusCode() != 403)
                        || (reply.statusCode() != 404 && Walker.text(reply).contains("Nam Sai Village"))) {
                    wrong.add(route + " " + reply.statusCode());
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void aRoleWritesOnlyInItsOwnTrade(Role role) {
        Village billed = villages.create();
        books.billTwoMonths(billed);
        books.pay(billed, "A1", "5.00", "2025-03-05");
        Map<String, String> values = values(billed, "A1", "2025-01");
        Walker walker = Walker.as(role, billed);
        List<String> wrong = new ArrayList<>();
        for (Route route : Route.all()) {
            // Revoking the first key would end the walk. A sample only counts what was typed.
            if (!route.isRead() && route.isInScheme() && !route.template().matches(".*(keys/\\{number}.*|/sample)")) {
                int before = AdmittedWrites.COUNT.get();
                int status = walker.ask(route, values).statusCode();
                boolean may = role == MANAGER || route.isIn(OWN_AFFAIRS) || route.isIn(WRITES_IN.get(role));
                if (status >= 500 || status == 401 || (!may && (status < 400 || AdmittedWrites.COUNT.get() > before))) {
                    wrong.add(route + " " + status + " "
                            + route.resource().getName().substring(13));
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void aRoleReadsOnlyWhatItShould(Role role) {
        Map<String, String> values = demoValues();
        Walker walker = Walker.as(role, demo.village());
        List<String> wrong = new ArrayList<>();
        for (Route route : Route.all()) {
            if (route.isRead() && route.isInScheme()) {
                HttpResponse<byte[]> reply = walker.ask(route, values);
                String fault = fault(role, route, reply);
                if (fault != null) {
                    wrong.add(route + " " + reply.statusCode() + " " + fault);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static String fault(Role role, Route route, HttpResponse<byte[]> reply) {
        int status = reply.statusCode();
        if (status >= 500 || isTurnedAway(reply)) {
            return "failed";
        } else if (!reply.headers()
                .firstValue("Content-Security-Policy")
                .orElse("")
                .startsWith("default-src 'self';")) {
            return "has no content security policy";
        } else if (status == 403
                && (role == MANAGER
                        || (route.isApi() && Set.of(COMMITTEE, AUDITOR).contains(role)))) {
            return "is refused to someone who reads everything";
        } else if (status == 200
                && Set.of(COLLECTOR, TECHNICIAN).contains(role)
                && route.isIn(BOOKS)
                && !route.template().matches(NOT_THE_BOOKS)) {
            return "shows the books";
        }
        Matcher money = MONEY.matcher(Walker.text(reply));
        return status == 200 && role == TECHNICIAN && money.find() ? "shows money: " + money.group() : null;
    }
}
