package org.tailrace.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.Together;

/** Input beyond the stated limits, sent to a program with half the usual heap. */
@Tag("slow")
class LimitsIT {
    private static Program program;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        Launch launch = Launch.CHECKOUT
                .withBootstrapKey()
                .with("JAVA_OPTS", "-Xmx256m")
                .with("TAILRACE_STRANGERS_PER_MINUTE", "20");
        program = new Program(launch, Program.freePort(), "serve", folder.resolve("data"));
        BilledScheme.found(program, 2);
    }

    @AfterEach
    void itStillWorks() throws IOException {
        assertThat(BilledScheme.billJanuary(program).jsonPath().getString("total"))
                .isEqualTo("6.00");
        assertThat(program.printed()).doesNotContain("OutOfMemoryError");
    }

    @AfterAll
    static void stop() {
        program.close();
    }

    private static Response send(String path, String type, String body) {
        return program.api().contentType(type).body(body.getBytes(UTF_8)).post(path);
    }

    private static void assertRefused(Response reply, int status, String cause) {
        assertThat(reply.asString()).contains(cause);
        assertThat(reply.statusCode()).isEqualTo(status);
    }

    @Test
    void jsonWithTooManyValuesIsRefusedThoughFourSendItAtOnce() {
        String body = "{\"dailyFlows\": [" + "1.5,".repeat(1_100_000) + "1]}";
        Together.run(4, client -> send("calc/flow-duration", "application/json", body))
                .forEach(reply -> assertRefused(reply, 413, "1,000,000"));
    }

    @Test
    void jsonThatIsTooLongOrTooDeepIsRefused() {
        assertRefused(send("calc/flow-duration", "application/json", "{" + " ".repeat(17 << 20) + "}"), 413, "16 MB");
        assertRefused(
                send(
                        "calc/flow-duration",
                        "application/json",
                        "{\"x\": " + "[".repeat(10_000) + "]".repeat(10_000) + "}"),
                413,
                "50 levels");
    }

    @Test
    void aFileThatIsTooLargeOrIsOneEndlessRowIsRefused() {
        String path = BilledScheme.PATH + "imports/readings";
        assertRefused(send(path, "text/csv", "meter,date,reading\n".repeat(4_500_000)), 413, "80 MB");
        assertRefused(send(path, "text/csv", "meter,date,reading\n\"" + "x".repeat(70 << 20)), 422, "100,000");
    }

    @Test
    void strangersAreToldToWaitButAKeyIsNot() {
        // Forty-one, since the minute may turn among them.
        assertThat(IntStream.range(0, 41)
                        .map(turn -> program.api("wrong").get("schemes").statusCode()))
                .startsWith(401)
                .contains(429);
    }
}
