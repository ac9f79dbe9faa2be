package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.platform.access.Role;
import org.tailrace.testing.Program;
import org.tailrace.testing.Visitor;

class DemoIT {
    @Test
    void theDemoPrintsItsLoginsAndEveryRoleCanOpenItsWholeMenu(@TempDir Path data) throws Exception {
        try (Program demo = new Program("demo", data)) {
            String password = Pattern.compile("Password: +(\\S+)")
                    .matcher(demo.printed())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            for (Role role : Role.values()) {
                try (Visitor visitor = new Visitor(demo.address(), Visitor.DESKTOP)) {
                    visitor.logIn(role.name().toLowerCase(Locale.ROOT), password)
                            .check("demo-" + role.name().toLowerCase(Locale.ROOT));
                    for (var link : visitor.page().locator("#menu a").all()) {
                        assertThat(visitor.page()
                                        .request()
                                        .get(link.getAttribute("href"))
                                        .status())
                                .as(role + " opens " + link.innerText())
                                .isEqualTo(200);
                    }
                    if (role == Role.TECHNICIAN) {
                        ReviewJourney.walk(visitor);
                    }
                    if (role == CLERK) {
                        visitor.menu("Customers")
                                .sees("Nam Sai Health Centre")
                                .open("/s/demo/customers/A0007")
                                .sees("Use and bills")
                                .check("demo-account");
                    }
                }
            }
        }
    }
}
