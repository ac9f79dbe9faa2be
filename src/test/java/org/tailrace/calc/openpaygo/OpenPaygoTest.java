package org.tailrace.calc.openpaygo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.testing.SystemPrograms;

class OpenPaygoTest {
    private static final Instant NOW = Instant.parse("2025-01-01T00:00:00Z");
    private static final String GUIDE_KEY = "a29ab82edc5fbbc41ec9530f6dac86b1";
    private static final String TEST_KEY = "bc41ec9530f6dac86b1a29ab82edc5fb";

    private final PaygoDevice device = device(GUIDE_KEY, 123456789, PaygoForm.STANDARD);
    private final PaygoMeter meter = new PaygoMeter(device, PaygoMeter.Memory.at(1));

    @Test
    void everyPublishedTokenIsReproduced() throws IOException {
        String text = Files.readString(SystemPrograms.sharedFile("prepayment/openpaygo-vectors.csv"));
        List<CSVRecord> cases = CSVParser.parse(
                        text, CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
        assertThat(cases).hasSize(89).allSatisfy(row -> {
            PaygoForm form = new PaygoForm(
                    row.get("extended").equals("1"), row.get("restricted").equals("1"));
            PaygoToken token = device(row.get("key"), Integer.parseInt(row.get("starting_code")), form)
                    .issue(
                            Integer.parseInt(row.get("count")),
                            PaygoKind.valueOf(row.get("kind").toUpperCase(Locale.ROOT)),
                            Integer.parseInt("0" + row.get("value")));
            assertThat(token.digits()).isEqualTo(row.get("token"));
            assertThat(token.count()).isEqualTo(Integer.parseInt(row.get("new_count")));
        });
    }

    @Test
    void everySingleStepAgrees() throws IOException {
        JsonNode steps = new ObjectMapper()
                .readTree(SystemPrograms.sharedFile("prepayment/step-vectors.json")
                        .toFile());
        assertThat(steps.get("siphash"))
                .hasSize(2)
                .allSatisfy(step -> assertThat(device(step.get("key").asText(), 1, PaygoForm.STANDARD)
                                .hashOf(HexFormat.of()
                                        .parseHex(step.get("message").asText())))
                        .isEqualTo(
                                HexFormat.fromHexDigitsToLong(step.get("hash").asText())));
        assertThat(steps.get("openpaygo_starting_code"))
                .hasSize(2)
                .allSatisfy(step -> assertThat(device(step.get("key").asText(), 0, PaygoForm.STANDARD)
                                .startingCode())
                        .isEqualTo(step.get("starting_code").asLong()));
    }

    @Test
    void theGuidesTokensComeOutSoTheLowTwoBitsAreDropped() {
        assertThat(device.issue(0, PaygoKind.ADD, 1).digits()).isEqualTo("662486790");
        assertThat(device.issue(4, PaygoKind.SET, 7).digits()).isEqualTo("942433796");
        assertThat(device.issue(5, PaygoKind.DISABLE, 0).digits()).isEqualTo("650975787");
    }

    @Test
    void aTokenKeepsItsLeadingZero() {
        assertThat(device(TEST_KEY, 516959010, PaygoForm.STANDARD)
                        .issue(3, PaygoKind.SET, 1)
                        .digits())
                .isEqualTo("093616011");
    }

    @Test
    void anExtendedCountKeepsItsParity() {
        assertThat(device(TEST_KEY, 516959010, new PaygoForm(true, false)).issue(2, PaygoKind.ADD, 1))
                .isEqualTo(new PaygoToken("584694959011", PaygoKind.ADD, 1, 4));
    }

    @Test
    void aLargeValueIsSplitOverTokensThatAreEachTakenOnce() {
        List<PaygoToken> tokens = device.add(1, 2_500);
        assertThat(tokens)
                .containsExactly(
                        device.issue(1, PaygoKind.ADD, 995),
                        device.issue(2, PaygoKind.ADD, 995),
                        device.issue(4, PaygoKind.ADD, 510));
        assertThat(Stream.of(2, 0, 1, 0, 1, 2).map(i -> enter(tokens.get(i))))
                .containsExactly(
                        KeypadAnswer.ACCEPTED,
                        KeypadAnswer.ACCEPTED,
                        KeypadAnswer.ACCEPTED,
                        KeypadAnswer.USED,
                        KeypadAnswer.USED,
                        KeypadAnswer.USED);
        assertThat(meter.memory().units()).isEqualByComparingTo("2500");
    }

    @Test
    void aSetTokenKillsTheUnusedTokensBeforeItAndLocksADisabledMeter() {
        enter(device.issue(2, PaygoKind.DISABLE, 0));
        assertThat(meter.memory().unlocked()).isTrue();
        enter(device.issue(4, PaygoKind.SET, 7));
        assertThat(enter(device.issue(3, PaygoKind.ADD, 5))).isEqualTo(KeypadAnswer.OLD);
        assertThat(meter.memory().unlocked()).isFalse();
        assertThat(meter.memory().units()).isEqualByComparingTo("7");
    }

    @Test
    void aCountFarAheadIsReachedInStagesAndNeverBackwards() {
        assertThat(enter(device.issue(64, PaygoKind.ADD, 5))).isEqualTo(KeypadAnswer.WRONG); // 66 is 65 ahead
        List<PaygoToken> stages = device.sync(1, 250);
        assertThat(stages).extracting(PaygoToken::count).containsExactly(101, 201, 251);
        assertThat(stages.stream().map(this::enter)).containsOnly(KeypadAnswer.ACCEPTED);
        assertThat(enter(device.issue(251, PaygoKind.ADD, 5))).isEqualTo(KeypadAnswer.ACCEPTED);
        assertThatThrownBy(() -> device.sync(300, 250)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void wrongEntriesLockTheKeypadForDoublingTimes() {
        IntStream.range(0, 3).forEach(slip -> meter.enter("111111111", NOW));
        assertThat(enter(device.issue(1, PaygoKind.ADD, 5))).isEqualTo(KeypadAnswer.LOCKED);
        meter.enter("111111111", NOW.plusSeconds(60));
        assertThat(meter.memory().lockedUntil()).isEqualTo(NOW.plusSeconds(60 + 120));
    }

    @Property(seed = "2019", tries = 300)
    void whatIsEncodedIsDecoded(
            @ForAll @IntRange(max = 999_999_999) int startingCode,
            @ForAll @IntRange(max = 300) int count,
            @ForAll PaygoKind kind,
            @ForAll @IntRange(max = 999_999) int value,
            @ForAll boolean extended,
            @ForAll boolean restricted) {
        PaygoForm form = new PaygoForm(extended && (kind == PaygoKind.ADD || kind == PaygoKind.SET), restricted);
        PaygoDevice any = device(TEST_KEY, startingCode, form);
        PaygoToken token = any.issue(count, kind, value % (form.largestValue() + 1));
        assertThat(token.digits()).hasSize(form.length());
        assertThat(any.read(token.digits(), count + 2)).contains(token);
    }

    private KeypadAnswer enter(PaygoToken token) {
        return meter.enter(token.digits(), NOW);
    }

    private static PaygoDevice device(String key, int startingCode, PaygoForm form) {
        return new PaygoDevice(HexFormat.of().parseHex(key), startingCode, form);
    }
}
