package org.tailrace.metering.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.imports.Imports;
import org.tailrace.platform.pages.Upload;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Together;

@QuarkusTest
class ImportRoutesTest extends ImportTest {
    private static final String ONE = "account,name,tariff\n1,A&B 100%,DOM\n";

    @Inject
    Imports imports;

    @Test
    void theBodyIsTheFileWhateverItsContentType() throws IOException, InterruptedException {
        List<String> types = List.of(
                "",
                "application/x-www-form-urlencoded",
                "application/json",
                "application/octet-stream",
                "text/plain; charset=ISO-8859-1",
                "application/vnd.ms-excel",
                "multipart/form-data");
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (String type : types) {
            HttpRequest.Builder request = HttpRequest.newBuilder(
                            URI.create("http://127.0.0.1:" + RestAssured.port + path()))
                    .header("Authorization", "Bearer " + TestDatabase.BOOTSTRAP_KEY)
                    .POST(HttpRequest.BodyPublishers.ofString(ONE));
            if (!type.isEmpty()) {
                request.header("Content-Type", type);
            }

            HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());

            assertThat(reply.statusCode()).as(type + reply.body()).isEqualTo(200);
        }
        assertThat(customer("1").name()).isEqualTo("A&B 100%");
    }

    @Test
    void aDryRunAndAMisspeltOptionStoreNothing() {
        assertCounts("customers?dryRun=true", ONE, 1, 0);
        send("customers?dryrun=true", ONE).statusCode(422);
        send("customers?dryRun=perhaps", ONE).statusCode(422);
        send("customers?encoding=klingon", ONE).statusCode(422);
        send("customers", "").statusCode(422);
        send("cattle", ONE).statusCode(404);

        assertThat(village.call(customers::count)).isZero();
    }

    @Test
    void simultaneousImportsOfOneFileStoreItOnce() {
        assertThat(Together.run(3, copy -> send("customers", ONE).extract().<Integer>path("imported")))
                .containsExactlyInAnyOrder(1, 0, 0);
    }

    @Test
    void onlyTheKindsRolesMayImport() {
        for (Role role : List.of(COLLECTOR, AUDITOR)) {
            assertRefused(
                    "platform.access.forbidden",
                    () -> village.as(role)
                            .run(() ->
                                    imports.run("customers", new ByteArrayInputStream(ONE.getBytes(UTF_8)), Map.of())));
        }
    }

    @Test
    void aWaitingFileIsImportedOnceAndOnlyInItsScheme(@TempDir Path folder) throws IOException {
        Upload upload = new Upload("list.csv", Files.writeString(folder.resolve("list"), ONE));
        UUID id = village.as(CLERK).call(() -> imports.upload("customers", upload));

        assertRefused(
                "imports.file.gone", () -> villages.create().run(() -> imports.confirm("customers", id, Map.of())));
        for (int click = 0; click < 2; click++) {
            assertThat(village.as(CLERK)
                            .call(() -> imports.confirm("customers", id, Map.of()))
                            .imported())
                    .isEqualTo(1);
        }
        assertThat(village.call(customers::count)).isEqualTo(1);
    }

    @Test
    void theBlankTemplatesHaveOnlyHeadingsThatAreKnown() {
        for (String format : List.of("xlsx", "csv")) {
            byte[] template = village.api()
                    .get("imports/customers/template?format=" + format)
                    .asByteArray();

            var reply = village.api()
                    .contentType("application/octet-stream")
                    .body(template)
                    .post("imports/customers");

            assertThat(reply.statusCode()).isEqualTo(200);
            assertThat(reply.<List<String>>path("ignoredColumns")).isEmpty();
        }
    }

    @Test
    void aBodyBeyondTheServersLimitGetsAProblemDocument() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", RestAssured.port)) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write(("POST " + path() + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 200000000\r\n\r\n")
                            .getBytes(UTF_8));

            assertThat(new Scanner(socket.getInputStream(), UTF_8)
                            .useDelimiter("}")
                            .next())
                    .contains("413", "application/problem+json", "larger than 80 MB");
        }
    }

    @Test
    void theRealVillageIsImported() throws IOException {
        village = villages.create("USD", "2022-10", false, null);
        office.blockTariff(village);

        assertCounts("customers", Files.readString(SystemPrograms.sharedFile("data/village/customers.csv")), 200, 0);
        assertCounts("readings", Files.readString(SystemPrograms.sharedFile("data/village/readings.csv")), 5000, 0);
    }

    private String path() {
        return "/api/v1/schemes/" + village.code() + "/imports/customers";
    }
}
