package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.journeys.BilledScheme.PATH;
import static org.tailrace.journeys.BilledScheme.post;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.messaging.StandInGateway;
import org.tailrace.platform.postgres.EmbeddedPostgres;
import org.tailrace.testing.Launch;
import org.tailrace.testing.Program;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Together;

/** Two programs on one PostgreSQL that neither started. The last test kills one, so they run in order. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoNodesIT {
    private static final int HOUSEHOLDS = 1_200;
    private static final String METRICS_KEY = "a-key-for-the-metrics";
    private static final String METER_KEY = "a29ab82edc5fbbc41ec9530f6dac86b1";

    private static EmbeddedPostgres postgres;
    private static List<Program> nodes = List.of();
    private static final Set<String> TOKENS = ConcurrentHashMap.newKeySet();

    @BeforeAll
    static void startBothAtOnce(@TempDir Path folder) {
        postgres = EmbeddedPostgres.start(folder.resolve("postgres"));
        Launch launch = Launch.CHECKOUT
                .withBootstrapKey()
                .on(postgres.database("shared"))
                .with("QUARKUS_DATASOURCE_JDBC_MAX_SIZE", "10")
                .with("TAILRACE_MASTER_KEY_FILE", folder.resolve("master.key").toString())
                .with("TAILRACE_METRICS_KEY", METRICS_KEY)
                .with("TAILRACE_LOG_JSON", "true")
                .with("TAILRACE_LOG_REQUESTS", "INFO");
        nodes = Together.run(2, node -> {
            try {
                return new Program(launch, Program.freePort(), "serve", folder.resolve("node" + node));
            } catch (IOException | InterruptedException e) {
                throw new AssertionError(e);
            }
        });
        BilledScheme.found(node(0), HOUSEHOLDS);
    }

    @AfterAll
    static void stop() {
        nodes.forEach(Program::close);
        postgres.close();
    }

    private static Program node(int turn) {
        return nodes.get(turn % 2);
    }

    private static Response pay(Program node, UUID id, String account) {
        return post(node, PATH + "payments", "'id': '" + id + "', 'account': '" + account + "', 'amount': '1'");
    }

    private static String balance(String account) {
        return node(0).api().get(PATH + "customers/" + account).path("balance");
    }

    private static Response get(Program node, String path, String key) {
        return node.api(key).basePath("").accept("text/plain, application/json").get(path);
    }

    @Test
    @Order(1)
    void simultaneousRunsBillEachAccountOnce() {
        assertThat(Together.run(4, turn -> BilledScheme.billJanuary(node(turn)).jsonPath()))
                .allSatisfy(run -> {
                    assertThat(run.getInt("bills")).isEqualTo(HOUSEHOLDS);
                    assertThat(run.getString("total")).isEqualTo("3600.00"); // 1,200 × 10 kWh × 0.30
                });
    }

    @Test
    @Order(2)
    void aPaymentSentToBothIsTakenOnce() {
        List<UUID> ids = Stream.generate(UUID::randomUUID).limit(20).toList();
        List<Response> replies = Together.run(40, turn -> pay(node(turn), ids.get(turn / 2), "A1"));

        assertThat(replies)
                .filteredOn(reply -> reply.statusCode() == 201)
                .extracting(reply -> reply.jsonPath().getInt("receipt"))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 20).boxed().toList());
        assertThat(balance("A1")).isEqualTo("-17.00");
    }

    @Test
    @Order(3)
    void simultaneousSalesGiveDifferentTokens() {
        node(0).api()
                .contentType("text/csv")
                .body("account,name,tariff,meter\nP,Prepaid,DOM,P1\n")
                .post(PATH + "imports/customers")
                .then()
                .statusCode(200);
        node(0).api()
                .body(Map.of(
                        "protocol",
                        "openpaygo",
                        "key",
                        METER_KEY,
                        "startingCode",
                        123456789,
                        "count",
                        1,
                        "unitsPerKwh",
                        10))
                .put(PATH + "meters/P1/prepayment")
                .then()
                .statusCode(200);

        Together.run(
                20,
                turn -> TOKENS.addAll(post(
                                node(turn),
                                PATH + "vends",
                                "'id': '" + UUID.randomUUID() + "', 'meter': 'P1', 'amount': '3'")
                        .then()
                        .statusCode(201)
                        .extract()
                        .jsonPath()
                        .getList("tokens")));
        assertThat(TOKENS).hasSize(20);
    }

    @Test
    @Order(4)
    void eachTextIsSentOnceThoughBothRunTheJob() throws InterruptedException {
        try (StandInGateway gateway = new StandInGateway()) {
            node(0).api()
                    .body(Map.of(
                            "kind",
                            "africas_talking",
                            "address",
                            gateway.address(),
                            "username",
                            "village",
                            "password",
                            StandInGateway.KEY,
                            "country",
                            "KE"))
                    .put(PATH + "sms/gateway")
                    .then()
                    .statusCode(200);
            node(0).api()
                    .contentType("text/csv")
                    .body("account,name,tariff,phone\nS,Texted,DOM,0712345678\n")
                    .post(PATH + "imports/customers")
                    .then()
                    .statusCode(200);
            // The other node learns of a new gateway within ten seconds.
            Thread.sleep(11_000);
            Together.run(10, turn -> pay(node(turn), UUID.randomUUID(), "S"));

            // Each node looks for due jobs every 15 seconds, so both have a turn after the last text has gone.
            for (int waited = 0; gateway.texts().size() < 10 && waited < 120; waited++) {
                Thread.sleep(1_000);
            }
            Thread.sleep(16_000);
            assertThat(gateway.texts()).hasSize(10).doesNotHaveDuplicates();
        }
    }

    @Test
    @Order(5)
    void healthMetricsAndLogsHoldNoSecret() throws IOException {
        assertThat(get(node(0), "/q/metrics", TestDatabase.BOOTSTRAP_KEY).statusCode())
                .isEqualTo(401);
        String metrics = get(node(0), "/q/metrics", METRICS_KEY).asString();
        String health = get(node(0), "/q/health", "").asString();
        String log = node(0).printed();

        assertThat(metrics)
                .contains(
                        "tailrace_requests_seconds_count{route=\"VendsResource.sell\",status=\"201\"",
                        "jvm_memory_used_bytes");
        assertThat(health).contains("UP");
        assertThat(log.lines()
                        .filter(line -> line.contains("VendsResource.sell"))
                        .map(line -> JsonPath.from(line).getString("mdc.scheme")))
                .hasSize(10)
                .containsOnly("hill");
        assertThat(metrics + health + log)
                .doesNotContain(TOKENS)
                .doesNotContain(
                        METER_KEY,
                        StandInGateway.KEY,
                        METRICS_KEY,
                        TestDatabase.BOOTSTRAP_KEY,
                        postgres.database("shared").password());
    }

    @Test
    @Order(6)
    void killingANodeLosesNothingThatItAcknowledged() {
        Map<UUID, Integer> acknowledged = new ConcurrentHashMap<>();
        Set<UUID> sent = ConcurrentHashMap.newKeySet();
        Together.run(4, client -> {
            try {
                while (sent.size() < 1_000) {
                    UUID id = UUID.randomUUID();
                    sent.add(id);
                    acknowledged.put(id, pay(node(1), id, "A2").path("receipt"));
                    if (client == 0 && acknowledged.size() > 30) {
                        node(1).kill();
                    }
                }
                return false;
            } catch (Exception cutOff) {
                return true;
            }
        });

        assertThat(acknowledged.size()).isBetween(31, sent.size() - 1);
        for (UUID id : sent) {
            Response again = pay(node(0), id, "A2");
            if (acknowledged.containsKey(id)) {
                assertThat(again.statusCode()).isEqualTo(200);
                assertThat(again.jsonPath().getInt("receipt")).isEqualTo(acknowledged.get(id));
            }
        }
        assertThat(balance("A2")).isEqualTo((3 - sent.size()) + ".00");
        assertThat(node(0).api().get(PATH + "verify").jsonPath().getList("problems"))
                .isEmpty();
    }
}
