package org.tailrace.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.testing.Program;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

/** A scheme on the packaged program, and a browser of its own for its collector's phone. */
final class ServedVillage {
    static final String SCHEME = "/schemes/hill";

    private ServedVillage() {}

    /** Households A1, A2 and so on, each with a meter and owing 20.00, on the route of the collector noy. */
    static void found(Program program, int households) {
        post(
                program,
                "/schemes",
                Map.of(
                        "code",
                        "hill",
                        "name",
                        "Hill Hydro",
                        "currency",
                        "USD",
                        "timeZone",
                        "UTC",
                        "booksStart",
                        "2025-01",
                        "fourEyes",
                        false));
        post(program, SCHEME + "/tariffs", Map.of("code", "DOM", "validFrom", "2025-01-01", "fixedMonthly", "1.00"));
        post(
                program,
                "/users",
                Map.of(
                        "username",
                        "noy",
                        "fullName",
                        "Noy",
                        "password",
                        Village.PASSWORD,
                        "scheme",
                        "hill",
                        "roles",
                        List.of("collector", "technician")));
        post(program, SCHEME + "/routes", Map.of("name", "Hill", "collector", "noy"));
        String rows = IntStream.rangeClosed(1, households)
                .mapToObj(i -> "A%d,Household %d,DOM,MA%d,5,%d,20,Hill\n".formatted(i, i, i, i * 37 % 900))
                .collect(Collectors.joining());
        post(
                program,
                SCHEME + "/imports/customers",
                "account,name,tariff,meter,digits,initial_reading,opening_balance,route\n" + rows);
    }

    static void post(Program program, String path, Object body) {
        var reply = (body instanceof String file
                        ? program.api().body(file)
                        : program.api().body(body))
                .post(path);
        assertThat(reply.statusCode()).as(reply.asString()).isBetween(200, 201);
    }

    /** What it stores outlives it. Every name and address leads to loopback, so nothing leaves this computer. */
    static BrowserContext browser(Playwright playwright, Path home) {
        BrowserContext browser = playwright
                .chromium()
                .launchPersistentContext(
                        home.resolve("profile"),
                        new BrowserType.LaunchPersistentContextOptions()
                                .setExecutablePath(
                                        SystemPrograms.require("chromium", "chromium-browser", "google-chrome"))
                                .setEnv(Map.of("HOME", home.toString(), "PATH", System.getenv("PATH")))
                                .setViewportSize(Visitor.PHONE, 800)
                                .setArgs(List.of(
                                        "--disable-gpu",
                                        "--disable-quic",
                                        "--no-proxy-server",
                                        "--host-resolver-rules=MAP * 127.0.0.1")));
        browser.setDefaultTimeout(90_000);
        return browser;
    }

    /** From the app's first screen to a phone that has its route and works offline. */
    static void setUp(Page page) {
        page.getByText("Log in and set up").click();
        page.getByLabel("Username").fill("noy");
        page.getByLabel("Password").fill(Village.PASSWORD);
        page.getByLabel("Password").press("Enter");
        page.getByLabel("A name for this phone").fill("Blue");
        page.getByLabel("A name for this phone").press("Enter");
        page.getByText("Loaded from the office").waitFor();
        page.evaluate("navigator.serviceWorker.ready.then(() => true)");
    }

    static void waits(Page page, int count) {
        PlaywrightAssertions.assertThat(page.locator("#waiting"))
                .hasText("Waiting to send: " + count, new LocatorAssertions.HasTextOptions().setTimeout(90_000));
    }
}
