package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Visitor;

@QuarkusTest
class PrepaidDemoTest extends ServerTest {
    @Inject
    SmallDemo demo;

    @Test
    void aClerkSellsATokenAndTypesItIntoTheDemosMeter() {
        try (Visitor clerk = Visitor.as(CLERK, demo.village(), Visitor.DESKTOP)) {
            clerk.menu("Prepayment")
                    .press("Meters to check")
                    .sees("Has stopped buying")
                    .check("prepaid-quiet");
            clerk.menu("Prepayment")
                    .press("PG7002")
                    .press("Sell a token")
                    .fill("Amount", "5")
                    .press("Sell a token");
            String token = clerk.page().locator(".token").innerText();
            clerk.press("Try it on the practice meter")
                    .fill("Token", token)
                    .press("Enter")
                    .sees("Accepted")
                    .check("prepaid-demo-meter");
        }
    }
}
