package org.tailrace.prepayment.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.sts.DecoderKeys;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.StaTables;
import org.tailrace.calc.sts.StsToken;
import org.tailrace.calc.sts.TokenCipher;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.platform.json.Json;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;

@QuarkusTest
class MasterKeyTest extends PrepaidTest {
    @Inject
    Vault vault;

    @Inject
    LicensedTables tables;

    @Inject
    Json json;

    @Test
    void noKeyIsAnywhereInTheDatabaseOrInAReply() throws SQLException, IOException {
        Village village = withTariff(villages.withFourEyes());
        stsCustomer(village);
        paygoCustomer(village);
        String newKey = "0123456789ABCDEF0123456789ABCDEF01234567";
        String replies = village.api()
                        .body(Map.of("id", UUID.randomUUID(), "vendingKey", newKey, "krn", 2, "reason", "A new key"))
                        .post("meters/" + STS + "/prepayment/key-change")
                        .then()
                        .statusCode(201)
                        .extract()
                        .asString()
                + village.api().get("prepayment/meters").asString()
                + Village.rootApi()
                        .get("master-key")
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString()
                + NewSetup.sts(VENDING_KEY, "123457", 2014);
        byte[] decoderKey = DecoderKeys.derive(
                HexFormat.of().parseHex(VENDING_KEY),
                new MeterNumber(STS),
                new KeyDetails(4, 11, 123457, 1, 1, 2, 255, 2014));
        List<String> lines = Files.readAllLines(file());

        String everything = (replies + wholeScheme(village)).toLowerCase(Locale.ROOT);

        assertThat(everything).contains("a new key");
        for (String key : List.of(
                VENDING_KEY, PAYGO_KEY, newKey, HexFormat.of().formatHex(decoderKey), lines.get(lines.size() - 1))) {
            assertThat(everything.contains(key.toLowerCase(Locale.ROOT).substring(0, 24)))
                    .as(key)
                    .isFalse();
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-------");
    }

    @Test
    void aMissingOrWrongFileIsToldPlainlyAndNeverReplacedInSilence() throws IOException {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        String kept = Files.readString(file());
        Path aside = Files.move(file(), file().resolveSibling("aside.key"), StandardCopyOption.REPLACE_EXISTING);
        try {
            assertRefused("prepayment.master.missing", () -> sell(village, STS, "2.00"));
            assertRefused("prepayment.master.missing", () -> paygoCustomer(village));
            assertThat(file()).doesNotExist();
            Files.writeString(file(), "ab".repeat(32));
            assertRefused("prepayment.master.wrong", () -> sell(village, STS, "2.00"));
            Files.writeString(file(), kept.substring(0, kept.length() - 9));
            assertRefused("prepayment.master.damaged", () -> sell(village, STS, "2.00"));
        } finally {
            Files.move(aside, file(), StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(sell(village, STS, "2.00").receipt()).isEqualTo(1);
    }

    @Test
    void aRotationCutShortLosesNothingAndAWholeOneNeedsNoOlderKey() throws IOException {
        Village village = withTariff(villages.create());
        stsCustomer(village);
        Files.writeString(file().resolveSibling("master.key.new"), "half a li");
        vault.file.addKey();
        assertThat(type(village, STS, sell(village, STS, "2.00").tokens().get(0)))
                .isEqualTo(KeypadAnswer.ACCEPTED);

        assertThat(Village.rootApi()
                        .post("master-key/rotate")
                        .then()
                        .statusCode(200)
                        .extract()
                        .<Integer>path("resealed"))
                .isPositive();

        List<String> lines = Files.readAllLines(file());
        Files.writeString(file(), lines.get(lines.size() - 1));
        assertThat(vend(village, STS, "9.00").extract().asString()).contains("long after the last token");
        village.api().post("prepayment/clock").then().statusCode(200);
        String token = vend(village, STS, "90.00").statusCode(201).extract().path("tokens[0]");
        assertThat(village.api()
                        .body(Map.of("token", token))
                        .post("meters/" + STS + "/prepayment/practice")
                        .<String>path("answer"))
                .isEqualTo("accepted");
    }

    @Test
    void tablesThatAreNotTheLicensedOnesAreRefusedAndLoadedOnesAreUsed() {
        Village village = withTariff(villages.create());
        StaTables other = new StaTables(StaTables.SAMPLE.sub2(), StaTables.SAMPLE.sub1(), StaTables.SAMPLE.perm());
        Map<String, String> causes = Map.of(
                json.write(StaTables.SAMPLE),
                "sample tables",
                json.write(other),
                "published test token",
                "{\"sub1\": [1, null]}",
                "not EA07 tables",
                "null",
                "not EA07 tables");
        causes.forEach((file, cause) -> assertThat(cause(
                        village.api().body(file).put("prepayment/ea07-tables").then(), 422))
                .contains(cause));

        // The licensed tables are not ours to have, so others are put in past the check.
        village.run(() -> tables.keep(other));
        customer(village, "A", STS, "0");
        put(village, STS, sts("vendingKey", "ABABABABABABABAB", "dkga", 2, "ea", 7, "sgc", "123456"))
                .statusCode(200);
        String token = vend(village, STS, "2.00").statusCode(201).extract().path("tokens[0]");

        TokenCipher cipher = TokenCipher.of(
                new KeyDetails(2, 7, 123456, 1, 1, 2, 255, 2014),
                HexFormat.of().parseHex("E653341F9D5BF36F"),
                () -> other);
        assertThat(StsToken.read(token, cipher).orElseThrow().field()).isEqualTo(100);
    }

    private Path file() {
        return Path.of(vault.file.name());
    }

    private static String wholeScheme(Village village) throws SQLException {
        try (Connection connection = TestDatabase.asSuperuser();
                ResultSet dump = connection.createStatement().executeQuery("""
                        select string_agg(query_to_xml(format('select t::text from %%I t where scheme_id = %d', table_name), false, true, '')::text, '')
                        from information_schema.columns where table_schema = 'public' and column_name = 'scheme_id'""".formatted(
                                village.scheme().id()))) {
            dump.next();
            return dump.getString(1);
        }
    }
}
