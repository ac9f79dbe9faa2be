package org.tailrace.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.SystemPrograms;

/** Run by {@code bench/field-app}: a new phone in real Chromium, against the packaged program just after its start. */
class FieldAppBenchmark {
    private static final int HOUSEHOLDS = 400;

    @TempDir
    Path home;

    @Test
    void firstLoadAndSync() throws Exception {
        Path data = Files.createTempDirectory("tailrace-field");
        int port = Program.freePort();
        try (Program program = new Program(Launch.CHECKOUT.withBootstrapKey(), port, "serve", data);
                ByteCounter wire = new ByteCounter(port);
                Playwright playwright = Playwright.create();
                BrowserContext browser = ServedVillage.browser(playwright, home)) {
            ServedVillage.found(program, HOUSEHOLDS);
            ServedVillage.post(program, ServedVillage.SCHEME + "/imports/readings", twelveMonths());
            Page page = browser.newPage();
            page.navigate(wire.address() + "/field/");
            page.evaluate("navigator.serviceWorker.ready.then(() => true)");
            report("The app, until it works offline", wire.received() / 1000.0, "kB");
            ServedVillage.setUp(page);
            report("With login, set-up, the route and all languages", wire.received() / 1000.0, "kB");

            browser.setOffline(true);
            page.evaluate("""
                    async (households) => {
                      const { save } = await import("/assets/field/outbox.js");
                      for (let i = 1; i <= households; i++) {
                        await save("reading", `A${i}`, { account: `A${i}`, meter: `MA${i}`, shown: { total: "1300" } });
                        if (i % 4 === 0) await save("cash", `A${i}`, { account: `A${i}`, amount: "5.00" });
                      }
                      window.synced = new Promise((done) => addEventListener("online", () => {
                        const start = performance.now();
                        addEventListener("field-synced", () => done((performance.now() - start) / 1000));
                      }));
                    }""", HOUSEHOLDS);
            ServedVillage.waits(page, 500);
            browser.setOffline(false);
            report(
                    "400 readings and 100 payments synced",
                    ((Number) page.evaluate("window.synced")).doubleValue(),
                    "s");

            ServedVillage.waits(page, 0);
            List<String> states = program.api()
                    .get(ServedVillage.SCHEME + "/field-records?limit=1000")
                    .path("items.state");
            assertThat(states).hasSize(500).containsOnly("entered");
        } finally {
            SystemPrograms.run("rm", "-rf", data.toString());
        }
    }

    private static String twelveMonths() {
        StringBuilder file = new StringBuilder("meter,date,reading\n");
        for (int month = 1; month <= 12; month++) {
            for (int i = 1; i <= HOUSEHOLDS; i++) {
                file.append("MA%d,2025-%02d-28,%d\n".formatted(i, month, i * 37 % 900 + month * (10 + i % 20)));
            }
        }
        return file.toString();
    }

    private static void report(String what, double figure, String unit) {
        System.out.printf(Locale.ROOT, "BENCHMARK %-50s %6.1f %s%n", what, figure, unit);
    }
}
