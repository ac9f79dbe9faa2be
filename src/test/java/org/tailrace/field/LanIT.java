package org.tailrace.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.restassured.RestAssured;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.SystemPrograms;

/** {@code serve --lan}, with a Chromium that trusts its authority and nothing else of ours. All of it stays on loopback. */
class LanIT {
    private static final String FIRST = "192.168.77.5";
    private static final String SECOND = "192.168.77.9";

    @TempDir
    Path home;

    @Test
    void aPhoneIsSetUpOverHttpsAndItsRecordsOutliveARestartAndAChangeOfAddress() throws Exception {
        Path data = Files.createTempDirectory("tailrace-lan");
        Path addresses = Files.createDirectories(data.resolve("lan")).resolve("addresses.txt");
        Files.writeString(addresses, FIRST + "\nbank.example\n");
        int plain = Program.freePort();
        int secure = Program.freePort();
        String[] options = {"--lan", "--host", "127.0.0.1", "--https-port", String.valueOf(secure)};
        try (Program program = new Program(Launch.CHECKOUT.withBootstrapKey(), plain, "serve", data, options);
                Playwright playwright = Playwright.create()) {
            String setUp = "http://" + FIRST + ":" + plain;
            assertThat(program.printed())
                    .contains("Set phones up at " + setUp + "/phone", "\"bank.example\" is left out");
            ServedVillage.found(program, 2);
            trust(RestAssured.given().port(plain).get("/phone/tailrace.crt").asByteArray());
            assertThat(RestAssured.given()
                            .port(plain)
                            .header("Host", FIRST + ":" + plain)
                            .redirects()
                            .follow(false)
                            .get("/login")
                            .header("Location"))
                    .isEqualTo("https://" + FIRST + ":" + secure + "/login");

            try (BrowserContext browser = ServedVillage.browser(playwright, home)) {
                Page page = browser.newPage();
                page.navigate(setUp);
                page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(Path.of("target/screenshots/lan-set-up-360.png")));
                page.locator("a", new Page.LocatorOptions().setHasText("Open the field app"))
                        .click();
                ServedVillage.setUp(page);
                assertThat(browser.newCDPSession(page)
                                .send("Page.getInstallabilityErrors")
                                .getAsJsonArray("installabilityErrors"))
                        .isEmpty();
                browser.setOffline(true);
                page.getByText("Household 1").click();
                page.getByText("Take cash").click();
                page.getByText("Continue").click();
                page.getByText("Yes, make the receipt").click();
                ServedVillage.waits(page, 1);
            }

            Files.writeString(addresses, SECOND);
            for (int tries = 0; tries < 300 && !program.printed().contains("http://" + SECOND); tries++) {
                Thread.sleep(200);
            }

            try (BrowserContext browser = ServedVillage.browser(playwright, home)) {
                Page page = browser.newPage();
                page.navigate("https://" + FIRST + ":" + secure + "/field/");
                page.getByText("The office cannot be reached").waitFor();
                ServedVillage.waits(page, 1);
                page.locator("#settings").click();
                page.getByLabel("Address of the office").fill(SECOND);
                page.getByLabel("Address of the office").press("Enter");
                ServedVillage.waits(page, 0);
            }
            assertThat(program.api().get(ServedVillage.SCHEME + "/customers/A1").<String>path("balance"))
                    .isEqualTo("0.00");
        } finally {
            SystemPrograms.run("rm", "-rf", data.toString());
        }
    }

    @Test
    void theHttpsPortAloneIsWrongUse() throws Exception {
        Program.Ended ended = Program.run("serve", "--https-port", "8443", "--data", home.toString());

        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.printed()).contains("--https-port needs --lan");
    }

    /** As a phone's user does in its settings. */
    private void trust(byte[] certificate) throws IOException {
        String store = "sql:" + Files.createDirectories(home.resolve(".pki/nssdb"));
        String file = Files.write(home.resolve("tailrace.crt"), certificate).toString();
        SystemPrograms.run("certutil", "-d", store, "-N", "--empty-password");
        SystemPrograms.run("certutil", "-d", store, "-A", "-t", "C,,", "-n", "Tailrace", "-i", file);
    }
}
