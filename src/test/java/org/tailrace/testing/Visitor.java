package org.tailrace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.FilePayload;
import io.restassured.RestAssured;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.tailrace.platform.access.Role;

/** A person at real Chromium, who finds things by their words. Screenshots go to {@code target/screenshots}. */
public final class Visitor implements AutoCloseable {
    public static final int PHONE = 360;
    public static final int DESKTOP = 1280;

    private static Browser browser;

    private final BrowserContext context;
    private final Page page;
    private final List<String> scriptErrors = new ArrayList<>();
    private String home = "";

    public Visitor(String address, int width) {
        context = browser()
                .newContext(new Browser.NewContextOptions().setBaseURL(address).setViewportSize(width, 800));
        context.setDefaultTimeout(20_000);
        page = context.newPage();
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
    }

    public static Visitor anonymous(int width) {
        return new Visitor("http://127.0.0.1:" + RestAssured.port, width);
    }

    /** Logged in, and at the scheme's home page. */
    public static Visitor as(Role role, Village village, int width) {
        String username = village.user(role);
        Visitor visitor = anonymous(width).logIn(username, Village.PASSWORD);
        visitor.home = "/s/" + village.code();
        return visitor;
    }

    public Visitor logIn(String username, String password) {
        return open("/login")
                .fill("Username", username)
                .fill("Password", password)
                .press("Log in");
    }

    /** A path without a leading slash is below the scheme. */
    public Visitor open(String path) {
        page.navigate(path.startsWith("/") ? path : home + "/" + path);
        return this;
    }

    public Visitor menu(String link) {
        if (page.locator(".menu-button").isVisible()) {
            page.locator(".menu-button").click();
        }
        Locator entry = page.locator("#menu a").getByText(link, new Locator.GetByTextOptions().setExact(true));
        if (!entry.isVisible()) {
            entry.locator("xpath=../summary").click();
        }
        return click(entry);
    }

    /** The first field whose label starts with these words. */
    public Locator field(String label) {
        return page.getByLabel(Pattern.compile("^\\s*" + label.replaceAll("[^\\w ]", ".")))
                .first();
    }

    public Visitor fill(String label, String value) {
        field(label).fill(value);
        return this;
    }

    public Visitor choose(String label, String option) {
        field(label).selectOption(option);
        return this;
    }

    public Visitor upload(String label, String fileName, byte[] content) {
        field(label).setInputFiles(new FilePayload(fileName, "application/octet-stream", content));
        return this;
    }

    public Visitor tick(String label) {
        field(label).check();
        return this;
    }

    /** The first button, link or fold in the page's body that has these words. */
    public Visitor press(String words) {
        return click(page.locator("main :is(button, a, summary):visible")
                .filter(new Locator.FilterOptions().setHasText(words))
                .first());
    }

    /** Waits for each of these to be in the page's body. */
    public Visitor sees(String... texts) {
        for (String text : texts) {
            com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(page.locator("main"))
                    .containsText(
                            text,
                            new com.microsoft.playwright.assertions.LocatorAssertions.ContainsTextOptions()
                                    .setTimeout(20_000));
        }
        return this;
    }

    public String text() {
        return page.locator("main").innerText();
    }

    /** Fetches what the first link with these words leads to, such as a PDF. */
    public byte[] download(String words) {
        var response = context.request()
                .get(page.locator("main a")
                        .filter(new Locator.FilterOptions().setHasText(words))
                        .first()
                        .getAttribute("href"));
        assertThat(response.status()).isEqualTo(200);
        return response.body();
    }

    /** Saves a screenshot, and fails on a serious axe finding, a script error, or a page wider than its screen. */
    public Visitor check(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target", "screenshots", name + "-" + page.viewportSize().width + ".png")));
        assertThat(scriptErrors).as("script errors on " + name).isEmpty();
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of " + name)
                .isLessThanOrEqualTo(page.viewportSize().width);
        assertThat(new AxeBuilder(page)
                        .analyze().getViolations().stream()
                                .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                                .map(rule -> rule.getId() + ": "
                                        + rule.getNodes().get(0).getHtml()))
                .as("axe findings on " + name)
                .isEmpty();
        return this;
    }

    public Page page() {
        return page;
    }

    @Override
    public void close() {
        context.close();
    }

    private Visitor click(Locator target) {
        target.click();
        page.waitForLoadState();
        return this;
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Path chromium = SystemPrograms.require("chromium", "chromium-browser", "google-chrome");
            browser = Playwright.create()
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-sync")));
        }
        return browser;
    }
}
