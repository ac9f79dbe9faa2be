package org.tailrace.calc.sts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.vending.KeypadAnswer;

class StsTest {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final byte[] VENDING_KEY = HEX.parseHex("ABABABABABABABAB949494949494949401234567");
    private static final MeterNumber METER = new MeterNumber("00000000000");
    private static final KeyDetails KEY_1993 = new KeyDetails(4, 11, 123457, 1, 1, 2, 255, 1993);
    private static final KeyDetails KEY_2014 = new KeyDetails(4, 11, 123457, 1, 1, 2, 255, 2014);
    private static final Instant NOW = Instant.parse("2024-06-01T10:00:00Z");

    @Test
    void theStandardsWorkedExampleComesOutOfTheSampleTables() {
        assertThat(StaTables.SAMPLE.workedExample()).isEqualTo("51043465443420856213");
        assertThat(StaTables.SAMPLE.areLicensed()).isFalse();
    }

    @Test
    void aPublishedComplianceTokenComesOutOfItsVendingKey() {
        // STS 531-1-0-04, CTSA01: 0.1 kWh.
        int tid = Tid.next(Instant.parse("2004-03-01T13:00:00Z"), KEY_1993, null);
        assertThat(StsToken.credit(5, tid, 1).digits(cipher(KEY_1993))).isEqualTo("59386323472137426967");
    }

    @Test
    void aDecoderKeyIsHighestByteFirst() {
        KeyDetails details = new KeyDetails(2, 7, 123456, 1, 1, 2, 255, 1993);
        assertThat(HEX.formatHex(DecoderKeys.derive(HEX.parseHex("ABABABABABABABAB"), METER, details)))
                .isEqualTo("E653341F9D5BF36F");
    }

    @Test
    void aTokenKeepsItsLeadingZeros() {
        assertThat(StsToken.test(METER, 1).digitsInTheClear()).isEqualTo("00000000000150997584");
    }

    @Test
    void whatTheStandardForbidsIsRefusedByName() {
        assertThatThrownBy(() -> new MeterNumber("11111111113")).hasMessage("CHECK_DIGIT");
        assertThatThrownBy(() -> new MeterNumber("M-17")).hasMessage("METER_NUMBER_LENGTH");
        assertThatThrownBy(() -> new KeyDetails(2, 11, 1, 1, 1, 2, 255, 2014)).hasMessage("ALGORITHM_PAIR");
        assertThatThrownBy(() -> key(new KeyDetails(4, 11, 1, 1, 1, 3, 255, 2014)))
                .hasMessage("COMMON_KEY");
        assertThatThrownBy(() ->
                        new StaTables(Collections.nCopies(16, 1), StaTables.SAMPLE.sub2(), StaTables.SAMPLE.perm()))
                .hasMessage("TABLES_MALFORMED");
    }

    @Test
    void aBaseDateThatHasRunOutIsRefusedAndNeverWrapped() {
        assertThat(Tid.next(Instant.parse("2024-11-24T20:15:59Z"), KEY_1993, null))
                .isEqualTo(16_777_215);
        assertThatThrownBy(() -> Tid.next(Instant.parse("2024-11-24T20:16:00Z"), KEY_1993, null))
                .hasMessage("BASE_DATE_RUN_OUT");
    }

    @Test
    void aKeyExpiresAtItsLastMinuteAndNoSooner() {
        KeyDetails key = new KeyDetails(4, 11, 1, 1, 1, 2, 170, 1993);
        assertThat(Tid.next(Instant.parse("2014-04-23T09:35:00Z"), key, null)).isEqualTo(171 * 65_536 - 1);
        assertThatThrownBy(() -> Tid.next(Instant.parse("2014-04-23T09:36:00Z"), key, null))
                .hasMessage("KEY_EXPIRED");
    }

    @Test
    void anAmountIsRoundedUpAndItsLimitIsInTenths() {
        assertThat(TransferAmount.kwh(TransferAmount.fieldForKwh(new BigDecimal("1.82"))))
                .isEqualTo("1.9");
        assertThat(TransferAmount.fieldForKwh(new BigDecimal("1820162.4"))).isEqualTo(0xFFFF);
        assertThatThrownBy(() -> TransferAmount.fieldForKwh(new BigDecimal("1820162.5")))
                .hasMessage("AMOUNT_TOO_LARGE");
    }

    @Test
    void everyAmountHasOneFieldAndTheFieldsRise() {
        for (int field = 1; field <= TransferAmount.LARGEST_FIELD; field++) {
            assertThat(TransferAmount.field(BigDecimal.valueOf(TransferAmount.units(field - 1) + 1)))
                    .isEqualTo(field);
        }
    }

    @Test
    void twoTokensToldApartOnlyByTheirRandomBitsAreOneToTheMeter() {
        StsMeter meter = meter(KEY_2014);
        int tid = Tid.next(NOW, KEY_2014, null);
        assertThat(meter.enter(StsToken.credit(1, tid, 10).digits(cipher(KEY_2014)), NOW))
                .isEqualTo(KeypadAnswer.ACCEPTED);
        assertThat(meter.enter(StsToken.credit(2, tid, 10).digits(cipher(KEY_2014)), NOW))
                .isEqualTo(KeypadAnswer.USED);
        assertThat(meter.enter(credit(KEY_2014, Tid.next(NOW, KEY_2014, tid)), NOW))
                .isEqualTo(KeypadAnswer.ACCEPTED);
    }

    @Test
    void aTokenPushedOutOfTheMetersMemoryIsOld() {
        StsMeter meter = meter(KEY_2014);
        int tid = Tid.next(NOW, KEY_2014, null);
        for (int later = 1; later <= 50; later++) {
            assertThat(meter.enter(credit(KEY_2014, tid + later), NOW)).isEqualTo(KeypadAnswer.ACCEPTED);
        }
        assertThat(meter.enter(credit(KEY_2014, tid), NOW)).isEqualTo(KeypadAnswer.OLD);
        assertThat(meter.memory().creditKwh()).isEqualByComparingTo("50");
    }

    @Test
    void theMeterRefusesAnotherKeyADefaultKeyAndAnExpiredOne() {
        int tid = Tid.next(NOW, KEY_2014, null);
        KeyDetails otherTariff = new KeyDetails(4, 11, 123457, 2, 1, 2, 255, 2014);
        KeyDetails unset = new KeyDetails(4, 11, 123457, 1, 1, 1, 255, 2014);
        KeyDetails expired = new KeyDetails(4, 11, 123457, 1, 1, 2, 1, 2014);
        assertThat(meter(KEY_2014).enter(credit(otherTariff, tid), NOW)).isEqualTo(KeypadAnswer.WRONG);
        assertThat(meter(unset).enter(credit(unset, tid), NOW)).isEqualTo(KeypadAnswer.DEFAULT_KEY);
        assertThat(meter(expired).enter(credit(expired, tid), NOW)).isEqualTo(KeypadAnswer.KEY_EXPIRED);
    }

    @Test
    void aRolloverKeepsTheCreditAndKillsTheOldTokens() {
        StsMeter meter = meter(KEY_1993);
        String old = credit(KEY_1993, Tid.next(NOW, KEY_1993, null));
        String fresh = credit(KEY_2014, Tid.next(NOW, KEY_2014, null));
        meter.enter(old, NOW);
        assertThat(meter.enter(fresh, NOW)).isEqualTo(KeypadAnswer.WRONG);

        keyChange(KEY_1993, KEY_2014, false).forEach(token -> meter.enter(token, NOW));

        assertThat(meter.enter(old, NOW)).isEqualTo(KeypadAnswer.WRONG);
        assertThat(meter.enter(fresh, NOW)).isEqualTo(KeypadAnswer.ACCEPTED);
        assertThat(meter.memory().creditKwh()).isEqualByComparingTo("2");
    }

    @Test
    void aRolloverMustChangeTheKeyAndGoForward() {
        assertThatThrownBy(() -> KeyChange.between(KEY_1993, key(KEY_1993), KEY_2014, key(KEY_1993)))
                .hasMessage("ROLLOVER_KEEPS_KEY");
        assertThatThrownBy(() -> keyChange(KEY_2014, KEY_1993, false)).hasMessage("BASE_DATE_BACKWARDS");
    }

    @Test
    void theExpiryNumbersHighNibbleGoesInTheFirstToken() {
        KeyDetails to = new KeyDetails(4, 11, 123457, 1, 2, 2, 0xC7, 2014);
        List<StsToken> set =
                KeyChange.between(KEY_2014, key(KEY_2014), to, key(to)).tokens(false);
        assertThat(List.of(set.get(0).data() >>> 40, set.get(1).data() >>> 40)).containsExactly(0xCL, 0x7L);
    }

    @Test
    void aPartSetIsForgotten() {
        StsMeter meter = meter(KEY_1993);
        List<String> set = keyChange(KEY_1993, KEY_2014, false);
        set.subList(0, 3).forEach(token -> meter.enter(token, NOW));
        assertThat(meter.enter(set.get(3), NOW.plus(Duration.ofMinutes(11)))).isEqualTo(KeypadAnswer.PART_ACCEPTED);
        assertThat(meter.memory().details()).isEqualTo(KEY_1993);
    }

    @Property(seed = "62055", tries = 300)
    void whatIsEncodedIsDecoded(
            @ForAll StsKind kind, @ForAll long data, @ForAll boolean misty, @ForAll @IntRange(max = 999_999) int sgc) {
        TokenCipher cipher = cipher(new KeyDetails(4, misty ? 11 : 7, sgc, 1, 1, 2, 255, 2014));
        StsToken token = new StsToken(kind, data & ((1L << 44) - 1));
        assertThat(StsToken.read(token.digits(cipher), cipher)).contains(token);
    }

    @Property(seed = "62055", tries = 100)
    void aKeyChangeInAnyOrderGivesTheMeterTheNewKey(
            @ForAll boolean misty,
            @ForAll @IntRange(max = 999_999) int sgc,
            @ForAll @IntRange(max = 99) int ti,
            @ForAll @IntRange(max = 255) int ken,
            @ForAll Random random) {
        KeyDetails from = new KeyDetails(4, misty ? 11 : 7, 1, 1, 1, 1, 255, 2014);
        KeyDetails to = new KeyDetails(4, from.ea(), sgc, ti, 2, 2, ken, 2014);
        StsMeter meter = meter(from);
        List<String> set = new ArrayList<>(keyChange(from, to, true));
        Collections.shuffle(set, random);
        set.forEach(token -> meter.enter(token, NOW));
        assertThat(meter.memory().details()).isEqualTo(to);
        assertThat(meter.key()).isEqualTo(key(to));
    }

    private static List<String> keyChange(KeyDetails from, KeyDetails to, boolean threeTokens) {
        return KeyChange.between(from, key(from), to, key(to)).tokens(threeTokens).stream()
                .map(token -> token.digits(cipher(from)))
                .toList();
    }

    /** One kWh. */
    private static String credit(KeyDetails details, int tid) {
        return StsToken.credit(5, tid, 10).digits(cipher(details));
    }

    private static StsMeter meter(KeyDetails details) {
        return new StsMeter(METER, key(details), () -> StaTables.SAMPLE, StsMeter.Memory.made(details, NOW, null));
    }

    private static TokenCipher cipher(KeyDetails details) {
        return TokenCipher.of(details, key(details), () -> StaTables.SAMPLE);
    }

    private static byte[] key(KeyDetails details) {
        return DecoderKeys.derive(VENDING_KEY, METER, details);
    }
}
