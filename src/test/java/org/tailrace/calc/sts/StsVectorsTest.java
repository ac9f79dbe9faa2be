package org.tailrace.calc.sts;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.SystemPrograms;

/** The published cases that need no licensed table. */
class StsVectorsTest {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String REFUSE = "REFUSE";
    private static final Map<String, StsKind> KINDS = Map.of(
            "credit", StsKind.CREDIT,
            "credit_water", StsKind.WATER_CREDIT,
            "credit_gas", StsKind.GAS_CREDIT,
            "credit_time", StsKind.TIME_CREDIT,
            "power_limit", StsKind.POWER_LIMIT,
            "clear_credit", StsKind.CLEAR_CREDIT,
            "clear_tamper", StsKind.CLEAR_TAMPER,
            "unbalance_limit", StsKind.UNBALANCE_LIMIT);

    @Test
    void everyCaseGivesItsTokensOrIsRefused() throws IOException {
        String text = Files.readString(SystemPrograms.sharedFile("prepayment/sts-vectors.csv"));
        List<CSVRecord> cases = CSVParser.parse(
                        text, CSVFormat.DEFAULT.builder().setHeader().get())
                .stream()
                .filter(row -> !row.get("ea").equals("07") || row.get("tokens").equals(REFUSE))
                .toList();
        assertThat(cases).hasSize(138);
        for (CSVRecord row : cases) {
            if (row.get("tokens").equals(REFUSE)) {
                assertThatThrownBy(() -> tokens(row))
                        .as(row.get("id"))
                        .hasMessage(row.get("note").contains("check digit") ? "CHECK_DIGIT" : "KEY_EXPIRED");
            } else {
                assertThat(tokens(row))
                        .as(row.get("id"))
                        .startsWith(row.get("tokens").split(" ", -1));
            }
        }
    }

    @Test
    void everySingleStepAgrees() throws IOException {
        JsonNode steps = new ObjectMapper()
                .readTree(SystemPrograms.sharedFile("prepayment/step-vectors.json")
                        .toFile());
        List<String> checked = new ArrayList<>();
        BiConsumer<String, String> agree = (actual, expected) -> {
            assertThat(actual).isEqualTo(expected);
            checked.add(expected);
        };
        for (JsonNode step : steps.get("luhn")) {
            agree.accept(MeterNumber.checked(text(step, "digits")), text(step, "digits") + text(step, "check"));
        }
        for (JsonNode step : steps.get("crc")) {
            agree.accept(
                    HEX.toHexDigits((short) StsToken.crc(Long.parseLong(text(step, "input"), 16))), text(step, "crc"));
        }
        for (JsonNode step : steps.get("misty1")) {
            Misty1 cipher = new Misty1(HEX.parseHex(text(step, "key")));
            long plain = HexFormat.fromHexDigitsToLong(text(step, "plain"));
            agree.accept(HEX.toHexDigits(cipher.encrypt(plain)), text(step, "cipher"));
            assertThat(cipher.decrypt(HexFormat.fromHexDigitsToLong(text(step, "cipher"))))
                    .isEqualTo(plain);
        }
        for (JsonNode step : steps.get("decoder_key")) {
            agree.accept(HEX.formatHex(key(step, details(step, 255))), text(step, "decoder_key"));
        }
        for (JsonNode step : steps.get("token_from_decoder_key")) {
            if (text(step, "tables").equals("sample")) {
                int tid = (int) Tid.minutes(
                        utc(text(step, "issued_at")), step.get("base_year").asInt());
                StsToken token = timed(text(step, "kind"), step.get("rnd").asInt(), tid, text(step, "value"));
                agree.accept(
                        token.digits(new Sta(HEX.parseHex(text(step, "decoder_key")), StaTables.SAMPLE)),
                        text(step, "token"));
            }
        }
        for (JsonNode step : steps.get("tid")) {
            KeyDetails key = new KeyDetails(
                    4,
                    11,
                    0,
                    1,
                    1,
                    2,
                    step.get("ken").asInt(),
                    step.get("base_year").asInt());
            Integer last =
                    step.get("last_tid").isNull() ? null : step.get("last_tid").asInt();
            agree.accept(orRefused(() -> "" + Tid.next(utc(text(step, "issued_at")), key, last)), text(step, "tid"));
        }
        for (JsonNode step : steps.get("amount")) {
            BigDecimal kwh = new BigDecimal(text(step, "kwh"));
            agree.accept(
                    orRefused(() -> HEX.toHexDigits((short) TransferAmount.fieldForKwh(kwh))), text(step, "field"));
            if (step.has("carried_kwh")) {
                assertThat(TransferAmount.kwh(TransferAmount.fieldForKwh(kwh))).isEqualTo(text(step, "carried_kwh"));
            }
        }
        for (JsonNode step : steps.get("key_change")) {
            KeyDetails from = details(step.get("old"), 255);
            KeyDetails to = details(step.get("new"), step.get("new_ken").asInt());
            // The EA07 set was made with the licensed tables.
            if (from.ea() == 11) {
                List<String> expected = new ArrayList<>();
                step.get("tokens").forEach(token -> expected.add(token.asText()));
                agree.accept(
                        keyChange(from, key(step.get("old"), from), to, key(step.get("new"), to))
                                .toString(),
                        expected.toString());
            }
        }
        // The other four steps are OpenPAYGO's.
        assertThat(checked).hasSize(30);
    }

    private static List<String> tokens(CSVRecord row) {
        MeterNumber meter = new MeterNumber(row.get("meter_number"));
        if (row.get("kind").equals("test")) {
            return List.of(
                    StsToken.test(meter, Long.parseLong(row.get("value"))).digitsInTheClear());
        }
        KeyDetails details = details(row, "");
        byte[] key = DecoderKeys.derive(HEX.parseHex(row.get("vending_key")), meter, details);
        if (row.get("kind").equals("key_change")) {
            KeyDetails to = details(row, "new_");
            if (!row.get("issued_at").isEmpty()) {
                Tid.next(utc(row.get("issued_at")), to, null);
            }
            return keyChange(details, key, to, DecoderKeys.derive(HEX.parseHex(row.get("new_vending_key")), meter, to));
        }
        int tid = Tid.next(utc(row.get("issued_at")), details, null);
        StsToken token = timed(row.get("kind"), Integer.parseInt(row.get("rnd")), tid, row.get("value"));
        TokenCipher cipher = TokenCipher.of(details, key, () -> StaTables.SAMPLE);
        assertThat(StsToken.read(row.get("tokens"), cipher)).contains(token);
        return List.of(token.digits(cipher));
    }

    private static List<String> keyChange(KeyDetails from, byte[] oldKey, KeyDetails to, byte[] newKey) {
        TokenCipher cipher = TokenCipher.of(from, oldKey, () -> StaTables.SAMPLE);
        return KeyChange.between(from, oldKey, to, newKey).tokens(false).stream()
                .map(token -> token.digits(cipher))
                .toList();
    }

    private static StsToken timed(String name, int random, int tid, String value) {
        StsKind kind = requireNonNull(KINDS.get(name));
        int field = switch (kind) {
            case CLEAR_TAMPER -> 0;
            case CLEAR_CREDIT -> Integer.parseInt(value);
            case POWER_LIMIT, UNBALANCE_LIMIT -> TransferAmount.field(new BigDecimal(value));
            default -> TransferAmount.fieldForKwh(new BigDecimal(value));
        };
        return StsToken.timed(kind, random, tid, field);
    }

    private static KeyDetails details(CSVRecord row, String prefix) {
        ToIntFunction<String> column = name -> Integer.parseInt(row.get(prefix + name));
        return new KeyDetails(
                Integer.parseInt(row.get("dkga")),
                Integer.parseInt(row.get("ea")),
                column.applyAsInt("sgc"),
                column.applyAsInt("ti"),
                column.applyAsInt("krn"),
                column.applyAsInt("kt"),
                column.applyAsInt("ken"),
                column.applyAsInt("base_year"));
    }

    private static KeyDetails details(JsonNode step, int ken) {
        return new KeyDetails(
                step.get("dkga").asInt(),
                step.get("ea").asInt(),
                step.get("sgc").asInt(),
                step.get("ti").asInt(),
                step.get("krn").asInt(),
                step.get("kt").asInt(),
                ken,
                step.get("base_year").asInt());
    }

    private static byte[] key(JsonNode step, KeyDetails details) {
        return DecoderKeys.derive(
                HEX.parseHex(text(step, "vending_key")), new MeterNumber(text(step, "meter_number")), details);
    }

    private static String orRefused(Supplier<String> step) {
        try {
            return step.get();
        } catch (StsFault fault) {
            return REFUSE;
        }
    }

    private static String text(JsonNode step, String field) {
        return step.get(field).asText();
    }

    private static Instant utc(String time) {
        return LocalDateTime.parse(time).toInstant(ZoneOffset.UTC);
    }
}
