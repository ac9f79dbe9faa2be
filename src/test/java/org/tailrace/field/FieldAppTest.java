package org.tailrace.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.field.ServedVillage.waits;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.RecordState;
import org.tailrace.maintenance.checks.BlankChecklist;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

/** The app in real Chromium, with the connection really cut. */
@QuarkusTest
class FieldAppTest extends FieldCase {
    private static final String SYNC = "**/api/v1/phone/records";

    @Inject
    Checklists checklists;

    @Test
    void aDayOfflineArrivesExactlyOnceAndTheCashUpAgrees() throws IOException {
        found(villages.create(), 50);
        village.run(() -> users.setRoles(collector, village.scheme(), Set.of(COLLECTOR, TECHNICIAN)));
        BlankChecklist due = village.call(checklists::due).get(0);
        try (Visitor phone = setUp()) {
            Page page = phone.page();
            page.context().setOffline(true);
            page.reload();
            phone.sees("Read: 0 of 50", "cannot be reached").check("field-home");
            phone.fill("Name, account", "ma1").press("Household A1").upload("Photo", "meter.jpg", photo(3000, 2000));
            for (int house = 1; house <= 50; house++) {
                visit(phone, house);
            }
            page.locator("#home").click();
            phone.press("Checklists for today").press(due.name());
            page.getByLabel("OK", new Page.GetByLabelOptions().setExact(true))
                    .nth(1)
                    .check();
            page.getByLabel("Not OK").first().check();
            phone.fill("Note", "Leaves on the rack");
            page.reload();
            assertThat(phone.field("Note").inputValue()).isEqualTo("Leaves on the rack");
            phone.upload("Photo", "rack.jpg", photo(40, 30)).check("field-checklist");
            phone.press("Save").sees("Items not checked").press("It is right").sees("Saved on this phone");

            page.reload();
            phone.sees("Read: 50 of 50");
            waits(page, 61);
            assertThat(received()).isEmpty();

            // The office stores the third request, and the connection is cut before its answer reaches the phone.
            AtomicInteger requests = new AtomicInteger();
            page.route(SYNC, route -> {
                if (requests.incrementAndGet() < 3) {
                    route.resume();
                } else {
                    route.fetch();
                    page.context().setOffline(true);
                    route.abort();
                }
            });
            page.context().setOffline(false);
            page.waitForCondition(() -> requests.get() >= 3);
            phone.sees("cannot be reached");
            // The reading with the photo went alone, and 50 more arrived without the phone's knowing.
            waits(page, 60);
            assertThat(received()).hasSize(51);

            page.unroute(SYNC);
            page.reload();
            page.context().setOffline(false);
            waits(page, 0);
            page.locator("#waiting").click();
            phone.sees("Cash taken today: 55.00 USD")
                    .press("P1-10")
                    .sees("In the books as receipt 10")
                    .check("field-receipt");
        }
        assertThat(received()).hasSize(61).extracting(FieldRecord::state).containsOnly(RecordState.ENTERED);
        for (int house = 1; house <= 50; house++) {
            assertThat(readingsOf("A" + house)).singleElement().asString().endsWith(" " + (100 + house));
            assertThat(owes("A" + house)).isEqualTo((house <= 10 ? 20 - house : 20) + ".00");
        }
        assertThat(village.call(() -> records.photos(1))).singleElement().matches(photo -> photo.bytes() < 100_000);
        assertThat(village.call(() -> checklists.photos(1))).hasSize(1);
        assertRefused("checklists.unknown", () -> village.call(() -> checklists.get(2)));
        // 1.00 + 2.00 + … + 10.00
        ValidatableResponse count = BooksFixture.post(
                village, "/cash-counts", "'account': '" + collectorsCash().account() + "', 'loose': '55.00'");
        assertThat(count.extract().<String>path("difference")).isEqualTo("0.00");
        assertThat(count.extract().<List<String>>path("cautions")).isEmpty();
        assertThat(BooksFixture.problems(village)).isEmpty();
    }

    @Test
    void itWarnsSpeaksAnotherLanguageOutlivesAnUpdateAndAMoveAndForgetsWhenRevoked() throws SQLException {
        found(villages.create(), 3);
        try (Visitor phone = setUp()) {
            Page page = phone.page();
            page.route(SYNC, com.microsoft.playwright.Route::abort);
            readsTypedNumbers(page);
            phone.press("Household A1")
                    .fill("Reading", "123456")
                    .press("Save reading")
                    .sees("only 5 digits");
            phone.fill("Reading", "99999")
                    .press("Save reading")
                    .sees("99,999 kWh is much more than usual")
                    .check("field-reading");
            phone.fill("Reading", "0")
                    .press("Save reading")
                    .sees("Nothing used")
                    .press("It is right")
                    .sees("Already read: 0");
            phone.press("Next household")
                    .press("Could not read")
                    .tick("Locked, or a dog")
                    .press("Save")
                    .sees("Saved on this phone");
            phone.press("Report a fault")
                    .fill("What is wrong", "Pole leans")
                    .press("Save")
                    .sees("Saved on this phone");
            waits(page, 3);

            page.evaluate("""
                    async () => {
                      await caches.open("tailrace-field-older");
                      const changed = new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", done));
                      await navigator.serviceWorker.register("worker.js?newer");
                      await changed;
                      while (await caches.has("tailrace-field-older"));
                    }""");
            page.reload();
            waits(page, 3);

            // The address that the app came from is dead, and the office is at another.
            page.unroute(SYNC);
            page.route("http://127.0.0.1:*/api/**", com.microsoft.playwright.Route::abort);
            page.locator("#settings").click();
            phone.fill("Address of the office", "example.org").press("Save").sees("This is not the office");
            phone.fill("Address of the office", "localhost").press("Save");
            waits(page, 0);
            assertThat(received())
                    .extracting(FieldRecord::summary)
                    .containsExactly("Pole leans", "Meter MA2 was not read: Locked, or a dog. ", "Meter MA1 showed 0");

            // As a restore from an older backup would.
            try (Connection database = TestDatabase.asSuperuser();
                    Statement statement = database.createStatement()) {
                statement.execute(
                        "set session_replication_role = replica; delete from field_record where number = 3 and scheme_id = "
                                + village.scheme().id());
            }
            phone.press("Send and load now");
            page.waitForCondition(() -> received().size() == 3);
            waits(page, 0);

            page.context().setOffline(true);
            phone.press("Household A3")
                    .press("Take cash")
                    .press("Continue")
                    .sees("20.00 USD by Household A3")
                    .press("Yes");
            phone.sees("Provisional receipt P1-1");
            page.locator("#settings").click();
            phone.choose("Language", "ne");
            page.locator("html[lang=ne]").waitFor();
            page.reload();
            page.locator("#waiting").click();
            phone.sees("२०.०० USD").check("field-nepali");

            village.call(() -> phones.revoke(1, new Reason(null, "Lost")));
            page.context().setOffline(false);
            page.locator("main .notice.bad").waitFor();
            page.waitForCondition(() -> received().size() == 4);
            assertThat(phone.text()).doesNotContain("Household");
            assertThat(page.evaluate("import('/assets/field/state.js').then(({state}) => state.pack ?? null)"))
                    .isNull();
        }
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.open("cash").sees("Not yet in the books");
            manager.menu("Phones in the field")
                    .sees("had been revoked", "Revoked")
                    .check("field-office");
            manager.press("20.00 USD in cash")
                    .check("field-record")
                    .press("Enter this record")
                    .sees("Nothing is waiting");
            manager.press("Phone 1").sees("No provisional receipt is missing");
            manager.open("customers/A2").sees("Locked, or a dog");
            manager.open("/phone").sees("tailrace serve --lan");
        }
        assertThat(owes("A3")).isEqualTo("0.00");
    }

    /** House n reads 100 + n, and each of the first ten pays n. */
    private static void visit(Visitor phone, int house) {
        phone.sees("Meter MA" + house);
        phone.fill("Reading", String.valueOf(100 + house)).field("Reading").press("Enter");
        phone.sees("Used: " + (100 + house) + " kWh");
        if (house <= 10) {
            phone.press("Take cash")
                    .fill("Amount", String.valueOf(house))
                    .press("Continue")
                    .press("Yes");
            phone.sees("Provisional receipt P1-" + house).press("Done").sees("Owes " + (20 - house) + ".00 USD");
        }
        if (house < 50) {
            phone.press("Next household");
        }
    }

    private static void readsTypedNumbers(Page page) {
        Object read = page.evaluate("""
                async () => {
                  const { plain, typedMoney, exact } = await import("/assets/field/decimals.js");
                  const { judge } = await import("/assets/field/plausibility.js");
                  const money = [["100.000", 0], ["100.000", 2], ["12,5", 2], ["໑໒", 2], ["12.5", 0], ["0", 2], ["999999999999.99", 2]];
                  const meter = { digits: 5, multiplier: "10", highAbove: "500", dials: [{ last: "99990" }] };
                  return [
                    ...money.map(([typed, decimals]) => plain(typedMoney(typed, decimals) ?? -1000000n)),
                    ...["5", "99980", "99995"].map((now) => judge(meter, [exact(now)])).map(({ kwh, doubt }) => `${plain(kwh)} ${doubt}`),
                  ].join("|");
                }""");
        assertThat(read).isEqualTo("100000|-1|12.5|12|-1|-1|999999999999.99|150 rollover|0 lower|50 undefined");
    }

    private Visitor setUp() {
        Visitor phone = Visitor.anonymous(Visitor.PHONE).open("/field").press("Log in and set up");
        phone.fill("Username", collector).fill("Password", Village.PASSWORD).press("Log in");
        phone.fill("A name for this phone", "Blue").press("Set up this phone").sees("Household A1");
        phone.page().evaluate("navigator.serviceWorker.ready.then(() => true)");
        assertThat(phone.page().context().cookies()).noneMatch(cookie -> cookie.name.equals("tailrace_session"));
        return phone;
    }

    private List<FieldRecord> received() {
        List<FieldRecord> all = new ArrayList<>(
                village.call(() -> records.list(false, Cursor.first(100))).items());
        Collections.reverse(all);
        return all;
    }
}
