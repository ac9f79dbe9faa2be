package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Program;

class VerifyIT {
    @Test
    void itChecksAFolderThatIsBeingServedAndOneThatIsNot(@TempDir Path folder) throws Exception {
        String data = folder.resolve("data").toString();
        assertThat(Program.run("verify", "--data", data).printed()).contains("There is no Tailrace data");
        assertThat(Program.run("verify", "--data", data, "--fingerprint", "ABCD")
                        .status())
                .isEqualTo(2);

        try (Program program = new Program("serve", Path.of(data))) {
            Program.Ended ended = Program.run("verify", "--data", data);
            assertThat(ended.status()).isZero();
            assertThat(ended.printed()).contains("There is no scheme to check yet.");
            assertThat(RestAssured.get(program.address() + "/q/health/ready").statusCode())
                    .isEqualTo(200);
        }

        assertThat(Program.run("verify", "--data", data, "--scheme", "nowhere").status())
                .isEqualTo(1);
        assertThat(Path.of(data, "postgres/data/postmaster.pid")).doesNotExist();
    }
}
