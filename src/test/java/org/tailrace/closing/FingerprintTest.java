package org.tailrace.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.testing.Refusals.assertRefused;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    @Test
    void itIsTheHashsFirstHundredBitsInGroupsOfFour() {
        // 00000 00001 00010 00011 … 10011 are the first twenty of the alphabet's 32 characters.
        byte[] hash = Arrays.copyOf(HexFormat.of().parseHex("00443214c74254b635cf84653f"), 32);
        assertThat(Fingerprint.of(hash).printed()).isEqualTo("0123-4567-89AB-CDEF-GHJK");
    }

    @Test
    void typingForgivesCaseSpacesAndLookAlikes() {
        assertThat(Fingerprint.typed(" oi23 4567 – 89ab cdefghjk").printed()).isEqualTo("0123-4567-89AB-CDEF-GHJK");
        assertThat(Fingerprint.typed("Ol23-4567-89AB-CDEF-GHJK")).isEqualTo(Fingerprint.typed("0123456789ABCDEFGHJK"));
        assertRefused("closing.typed.length", () -> Fingerprint.typed("0123-4567"));
        assertRefused("closing.typed.characters", () -> Fingerprint.typed("0123-4567-89AB-CDEF-GHJ?"));
    }
}
