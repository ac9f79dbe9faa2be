package org.tailrace.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationsTest {
    private static final Pattern QUOTED_KEY = Pattern.compile("[\"']([a-z]+(?:\\.\\w+)+)[\"']");

    /** The source files that write for households. */
    private static final Pattern WRITERS = Pattern.compile(
            "(BillPdf|BillWording|Letterhead|ReceiptPdf|DebtWords|PlanPdf|SplitLines|TokenSlip|VillageNotice|MonthRange|AccountViews)\\.java"
                    + "|(OwnAccount|DeadLink|frame)\\.html");

    /** What those files say only to the office. */
    private static final Set<String> OFFICE_ONLY =
            Set.of("platform.input.oneOf", "platform.what", "billing.print.sheets", "reports.notice.fingerprintIs");

    private static final List<String> FAMILIES = List.of(
            "formats.",
            "household.page.",
            "messaging.sms.",
            "field.app.",
            "collections.letter.reminder",
            "collections.letter.notice",
            "collections.line.",
            "collections.PaymentMethod.",
            "prepayment.line.",
            "prepayment.TokenKind.",
            "rating.Kind.",
            "metering.Register.",
            "ledger.StandardAccount.");

    @ParameterizedTest
    @ValueSource(strings = {"lo", "km", "ne", "id", "sw", "es", "fr"})
    void everyPatternParsesAndKeepsItsPlaceholders(String language) {
        assertThat(Bundles.translation(language))
                .isNotEmpty()
                .allSatisfy((key, pattern) -> assertThat(PhraseCheck.fault(key, Bundles.english(key), pattern))
                        .as(key)
                        .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lo", "km", "ne", "id", "sw", "es", "fr"})
    void nothingThatAHouseholdReadsIsMissing(String language) throws IOException {
        Set<String> wanted = new TreeSet<>(Bundles.householdKeys());
        Bundles.allEnglish().keySet().stream()
                .filter(key -> FAMILIES.stream().anyMatch(key::startsWith))
                .forEach(wanted::add);
        try (Stream<Path> sources = Files.walk(Path.of("src/main"))) {
            for (Path source : sources.filter(path ->
                            WRITERS.matcher(path.getFileName().toString()).matches())
                    .toList()) {
                QUOTED_KEY.matcher(Files.readString(source)).results().forEach(key -> wanted.add(key.group(1)));
            }
        }
        wanted.removeAll(OFFICE_ONLY);

        Set<String> translated = Bundles.translation(language).keySet();
        assertThat(wanted.stream().filter(key -> !translated.contains(key)))
                .as("to add to translations/%s.properties", language)
                .isEmpty();
        assertThat(translated.stream().filter(key -> !wanted.contains(key)))
                .as("in no other language")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"lo, LAO", "km, KHMER", "ne, DEVANAGARI"})
    void noLetterHasStrayedInFromAnotherScript(String language, Character.UnicodeScript own) {
        Set<Character.UnicodeScript> allowed = Set.of(
                own, Character.UnicodeScript.LATIN, Character.UnicodeScript.COMMON, Character.UnicodeScript.INHERITED);
        assertThat(Bundles.translation(language))
                .allSatisfy((key, pattern) -> assertThat(pattern.codePoints().mapToObj(Character.UnicodeScript::of))
                        .as(key)
                        .isSubsetOf(allowed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            billing.bill.title | Bill {0                        | phrases.broken
            billing.bill.title | Bill                           | phrases.lost
            billing.bill.title | Facture d'{0}                  | phrases.lost
            billing.bill.title | Bill {0} of {1}                | phrases.unknown
            billing.bill.title | Bill {0, plural, other {#}}    | phrases.notCounted
            billing.bill.title | Bill {0, nonsense}             | phrases.broken
            billing.bill.now   | Now {number}                   | phrases.unknown
            formats.number     | 1.234.567.89                   | phrases.number
            formats.number     | 1,000.00                       | phrases.number
            formats.months     | January, February              | phrases.months
            """)
    void aPatternThatCannotStandInForTheEnglishIsRefused(String key, String pattern, String cause) {
        assertThat(PhraseCheck.fault(key, Bundles.english(key), pattern).map(Text::key))
                .contains(cause);
    }
}
