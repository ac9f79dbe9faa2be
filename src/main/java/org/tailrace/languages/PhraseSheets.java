package org.tailrace.languages;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Exports;
import org.tailrace.platform.text.Bundles;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** A language's phrases as a sheet to fill in and upload. */
@Singleton
class PhraseSheets {
    /** The key of the row that names a language which the scheme adds. */
    static final String NAME = "name";

    private final PhraseLists lists;
    private final Languages languages;
    private final Exports exports;

    PhraseSheets(PhraseLists lists, Languages languages, Exports exports) {
        this.lists = lists;
        this.languages = languages;
        this.exports = exports;
    }

    /** An ISO 639 code in small letters; empty if it is not shaped like one. */
    static Optional<String> code(String typed) {
        return Optional.of(typed.strip().toLowerCase(Locale.ROOT)).filter(code -> code.matches("[a-z]{2,3}"));
    }

    /** @param name of a language that is yet to be added */
    Response download(String language, @Nullable String name, boolean withOffice, @Nullable String format) {
        String code = code(language)
                .orElseThrow(
                        () -> Refusal.invalid("languages.code.shape", language).at("language"));
        List<PhraseRow> rows = new ArrayList<>();
        Optional<Language> known =
                languages.all().stream().filter(one -> one.code().equals(code)).findFirst();
        if (known.filter(Language.BUILT_IN::contains).isEmpty()) {
            rows.add(new PhraseRow(
                    NAME,
                    true,
                    Bundles.english("languages.nameRow"),
                    null,
                    known.map(Language::name).orElse(name)));
        }
        lists.of(code).stream().filter(row -> withOffice || row.forHouseholds()).forEach(rows::add);
        List<Column<PhraseRow>> columns = List.of(
                Column.text("languages.column.language", row -> code),
                Column.text("languages.column.key", PhraseRow::key),
                Column.text("languages.column.english", PhraseRow::english),
                Column.text("languages.column.phrase", PhraseRow::inUse),
                Column.text(
                        "languages.column.model", row -> code.equals(Language.ENGLISH.code()) ? null : row.builtIn()),
                Column.text(
                        "languages.column.readers",
                        row -> Text.of(row.forHouseholds() ? "languages.forHouseholds" : "languages.forOffice")));
        return "csv".equals(format)
                ? exports.csv("phrases-" + code, rows, columns)
                : exports.xlsx("phrases-" + code, rows, columns);
    }
}
