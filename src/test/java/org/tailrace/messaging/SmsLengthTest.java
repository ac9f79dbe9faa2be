package org.tailrace.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmsLengthTest {
    @Test
    void plainTextHolds160InOneAnd153InEachOfSeveral() {
        assertThat(Stream.of(160, 161, 306, 307)
                        .map(length -> SmsLength.of("é".repeat(length)).parts()))
                .containsExactly(1, 2, 2, 3);
    }

    @Test
    void oneLaoLetterMakesItSeventyAndSixtySeven() {
        assertThat(Stream.of(70, 71, 134, 135)
                        .map(length ->
                                SmsLength.of("ກ" + "a".repeat(length - 1)).parts()))
                .containsExactly(1, 2, 2, 3);
    }

    @Test
    void aEuroSignCountsTwiceAndIsNeverCutInHalf() {
        assertThat(SmsLength.of("€".repeat(80))).isEqualTo(new SmsLength(160, 1, false, 80));
        // 152 + 2 + 152 would fill two parts exactly, but the sign cannot straddle them.
        assertThat(SmsLength.of("a".repeat(152) + "€" + "a".repeat(152))).isEqualTo(new SmsLength(306, 3, false, 152));
    }

    @Test
    void aPhonesCurlyQuotesAndFrenchSpacesDoNotDoubleThePrice() {
        assertThat(SmsLength.plain(" l’eau – 25\u00a0000\u202fF ")).isEqualTo("l'eau - 25 000 F");
    }

    @Test
    void numbersAreReadAsTheirCountryWritesThem() {
        assertThat(Stream.of("0712 345678", "712-345-678", "254712345678", "+254 (0)712345678", "none / 0712345678"))
                .allSatisfy(written ->
                        assertThat(PhoneNumbers.mobile(written, "KE")).contains("+254712345678"));
        assertThat(PhoneNumbers.mobile("໐໒໐ ໕໕໕໕ ໑໒໓໔", "LA")).contains("+8562055551234");
        assertThat(PhoneNumbers.mobile("+977 984 1234567", "KE")).contains("+9779841234567");
        assertThat(Stream.of("0712", "ask his brother", "020 2012345"))
                .allSatisfy(written ->
                        assertThat(PhoneNumbers.mobile(written, "KE")).isEmpty());
        assertThat(PhoneNumbers.countryOf(ZoneId.of("Asia/Kathmandu"))).contains("NP");
        assertThat(Stream.of("UTC", "+03:00", "Etc/GMT-3"))
                .allSatisfy(zone ->
                        assertThat(PhoneNumbers.countryOf(ZoneId.of(zone))).isEmpty());
    }
}
