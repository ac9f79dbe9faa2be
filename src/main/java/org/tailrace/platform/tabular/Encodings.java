package org.tailrace.platform.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tailrace.platform.text.Refusal;

/** Works out how a text file's bytes stand for letters. */
final class Encodings {
    static final Charset WESTERN = Charset.forName("windows-1252");
    static final char UNREADABLE = '\uFFFD';

    /** Spanish, Portuguese, French, German, Italian and the Nordic languages. */
    private static final List<String> ALPHABETS =
            List.of("áéíóúñüºª", "áàâãçéêíóôõúºª", "àâçéèêëîïôùûüÿœ", "äöüßé", "àèéìòù", "åäöæøé");

    private static final Pattern NOT_IN_A_WORD = Pattern.compile("[\\p{ASCII}&&[^A-Za-z]]|[‘’´“”«»–—…°€£]");
    private static final Pattern UNLIKE_A_NAME = Pattern.compile("\\P{ASCII}{3}|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]");

    private Encodings() {}

    static Charset named(String name) {
        try {
            // To Java, these numbers after "cp" are IBM's code pages rather than those of Windows.
            return Charset.forName(name.replaceFirst("(?i)^cp(874|932|936|949|950)$", "ms$1"));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("tabular.option.encoding", name);
        }
    }

    /** What a byte-order mark declares, or the zero bytes of UTF-16 give away. */
    static Optional<Charset> marked(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
        if (hex.startsWith("efbbbf")) {
            return Optional.of(UTF_8);
        } else if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > start.length / 8 + 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    /** A few stray bytes do not make a file something else: they are reported where they stand. */
    static boolean isMostlyUtf8(Path file) throws IOException {
        long balance = 0;
        try (Reader text = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
            char[] buffer = new char[1 << 16];
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    if (buffer[i] > 127) {
                        balance += buffer[i] == UNREADABLE ? -1 : 1;
                    }
                }
            }
        }
        return balance >= 0;
    }

    /**
     * Whether text that was read as windows-1252 looks like the words of a western language. Other scripts come out as
     * runs of accented letters, and other Latin code pages as letters that no one language puts in one word.
     */
    static boolean looksWestern(String text) {
        return NOT_IN_A_WORD.splitAsStream(text).allMatch(word -> Spelling.isPlain(word) || isWesternWord(word));
    }

    private static boolean isWesternWord(String word) {
        String accented = word.toLowerCase(Locale.ROOT).replaceAll("\\p{ASCII}", "");
        boolean hasPlainLetter = accented.length() < word.length() || word.matches("[àéºª]");
        return hasPlainLetter
                && !UNLIKE_A_NAME.matcher(word).find()
                && ALPHABETS.stream()
                        .anyMatch(alphabet -> accented.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0));
    }
}
