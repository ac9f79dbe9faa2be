package org.tailrace.languages;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Bundles;
import org.tailrace.platform.text.Language;

/** Lists a language's phrases beside the English. */
@ApplicationScoped
public class PhraseLists {
    /** An upload is recognised by the sheet's headings, so they stay in English. */
    private static final String HEADINGS = "languages.column.";

    private final Languages languages;
    private final StoredPhrases stored;
    private final Caller caller;

    PhraseLists(Languages languages, StoredPhrases stored, Caller caller) {
        this.languages = languages;
        this.stored = stored;
        this.caller = caller;
    }

    /** Those that households read come first. The language need not have been added yet. */
    @Reads(CLERK)
    public List<PhraseRow> of(String language) {
        Map<String, String> own = stored.of(caller.scheme(), language, Integer.MAX_VALUE);
        Map<String, String> builtIn =
                language.equals(Language.ENGLISH.code()) ? Bundles.allEnglish() : Bundles.translation(language);
        Set<String> forHouseholds = Bundles.householdKeys();
        return Bundles.allEnglish().entrySet().stream()
                .filter(phrase -> !phrase.getKey().startsWith(HEADINGS))
                .map(phrase -> new PhraseRow(
                        phrase.getKey(),
                        forHouseholds.contains(phrase.getKey()),
                        phrase.getValue(),
                        builtIn.get(phrase.getKey()),
                        own.get(phrase.getKey())))
                .sorted(Comparator.comparing((PhraseRow row) -> !row.forHouseholds())
                        .thenComparing(PhraseRow::key))
                .toList();
    }

    @Reads(CLERK)
    public List<LanguageState> states() {
        return languages.all().stream().map(this::state).toList();
    }

    private LanguageState state(Language language) {
        List<PhraseRow> rows = of(language.code());
        return new LanguageState(
                language.code(),
                language.name(),
                language.isModelTranslated(),
                count(rows, row -> row.own() != null),
                count(rows, row -> row.inUse() == null && row.forHouseholds()),
                count(rows, row -> row.inUse() == null && !row.forHouseholds()));
    }

    private static int count(List<PhraseRow> rows, Predicate<PhraseRow> which) {
        return (int) rows.stream().filter(which).count();
    }
}
