package org.tailrace.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Program;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

class ServeIT {
    @Test
    void anEmptyFolderLeadsThroughSetUpToTheFirstCustomersAndKeepsThem(@TempDir Path folder) throws Exception {
        Path data = folder.resolve("village data");
        try (Program program = new Program("serve", data);
                Visitor founder = new Visitor(program.address(), Visitor.PHONE)) {
            founder.open("/")
                    .fill("Full name", "Noy Keo")
                    .fill("Username", "noy")
                    .fill("Password", Village.PASSWORD)
                    .fill("The same password", Village.PASSWORD)
                    .press("Make my account");
            founder.fill("Name of the scheme", "Nam Sai")
                    .choose("Currency", "USD")
                    .choose("Time zone", "Laos: Vientiane");
            founder.page().locator("[name=fourEyes][value=false]").check();
            founder.press("Save and go on")
                    .fill("Code", "DOM")
                    .fill("Fixed charge", "1")
                    .fill("Price per kWh", "0.30")
                    .press("Save the tariff");
            founder.check("set-up-customers").press("Import");
            founder.upload(
                            "File",
                            "customers.csv",
                            "account,name,tariff,meter\n007,Bounmy Keo,DOM,M1\n".getBytes(UTF_8))
                    .press("Check the file")
                    .press("Import 1 row");

            assertThat(Program.run("serve", "--port", "0").status())
                    .as("wrong use")
                    .isEqualTo(2);
            assertThat(program.stop()).isZero();
            assertThat(data.resolve("postgres/data/postmaster.pid"))
                    .as("the database has stopped too")
                    .doesNotExist();
        }

        assertThat(Program.run("demo", "--port", "18089", "--data", data.toString())
                        .printed())
                .contains("holds real data");
        try (Program program = new Program("serve", data);
                Visitor founder = new Visitor(program.address(), Visitor.PHONE)) {
            founder.logIn("noy", Village.PASSWORD).menu("Customers").sees("007", "Bounmy Keo");
        }
    }
}
