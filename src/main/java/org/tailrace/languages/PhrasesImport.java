package org.tailrace.languages;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.tabular.Spelling;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.PhraseCheck;
import org.tailrace.platform.text.Refusal;

/** Takes a sheet of phrases: corrections to a language, or a new one. */
@Singleton
class PhrasesImport implements Importer {
    private static final int LONGEST_NAME = 60;
    private static final FileColumn LANGUAGE = FileColumn.of(
                    "language", "languages.column.language", FileColumn.Type.TEXT, "language code")
            .required();
    private static final FileColumn KEY = FileColumn.of("key", "languages.column.key", FileColumn.Type.TEXT, "")
            .required();
    private static final FileColumn PHRASE = FileColumn.of(
                    "phrase", "languages.column.phrase", FileColumn.Type.TEXT, "your phrase")
            .expected();
    private static final ImportKind KIND = new ImportKind(
            "phrases",
            "languages.import.title",
            "languages.import.explanation",
            List.of(),
            List.of(LANGUAGE, KEY, PHRASE),
            List.of(),
            "languages");

    /** With no pattern, it goes back to what comes with Tailrace. */
    private record Change(
            String language, String key, @Nullable String pattern) {}

    private final PhraseLists lists;
    private final Languages languages;
    private final Editions editions;
    private final Sql sql;

    PhrasesImport(PhraseLists lists, Languages languages, Editions editions, Sql sql) {
        this.lists = lists;
        this.languages = languages;
        this.editions = editions;
        this.sql = sql;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        Sheet sheet = new Sheet(run);
        run.eachBatch(rows -> rows.forEach(sheet::take));
        Set<String> known = languages.all().stream().map(Language::code).collect(Collectors.toSet());
        for (Change change : sheet.changes) {
            if (!known.contains(change.language())) {
                throw Refusal.invalid("languages.import.noName", change.language());
            }
        }
        if (!sheet.changes.isEmpty()) {
            sql.execute(
                    "insert into phrase (edition, language, key, pattern) select ?, * from unnest(?, ?, ?)",
                    editions.next(),
                    SqlArray.of("text", sheet.changes, Change::language),
                    SqlArray.of("text", sheet.changes, Change::key),
                    SqlArray.of("text", sheet.changes, Change::pattern));
            run.note("languages.import.later");
        }
    }

    /** One file's rows, checked as they come. */
    private final class Sheet {
        private final ImportRun run;
        private final List<Change> changes = new ArrayList<>();
        private final Map<String, Map<String, PhraseRow>> before = new HashMap<>();
        private final Map<List<String>, Integer> seen = new HashMap<>();

        Sheet(ImportRun run) {
            this.run = run;
        }

        void take(FileRow row) {
            String language = PhraseSheets.code(row.text(LANGUAGE)).orElse(null);
            String key = row.text(KEY);
            String pattern = row.textOrNull(PHRASE);
            if (language == null) {
                row.refuse(LANGUAGE, "languages.code.shape", row.text(LANGUAGE));
                return;
            } else if (pattern == null) {
                run.countSkipped();
                return;
            }
            Integer earlier = seen.putIfAbsent(List.of(language, key), row.number());
            if (earlier != null) {
                row.refuse(KEY, "languages.import.twice", String.valueOf(earlier));
            } else if (key.equals(PhraseSheets.NAME)) {
                name(row, language, pattern);
            } else {
                phrase(row, language, key, pattern);
            }
        }

        private void name(FileRow row, String language, String name) {
            if (Language.BUILT_IN.stream().anyMatch(builtIn -> builtIn.code().equals(language))) {
                row.refuse(LANGUAGE, "languages.import.builtIn", language);
            } else if (name.length() > LONGEST_NAME) {
                row.refuse(PHRASE, "platform.input.length", 0, LONGEST_NAME);
            } else if (languages.name(new Language(language, name))) {
                run.countImported();
            } else {
                run.countUnchanged();
            }
        }

        private void phrase(FileRow row, String language, String key, String pattern) {
            PhraseRow was = before.computeIfAbsent(
                            language,
                            code -> lists.of(code).stream().collect(Collectors.toMap(PhraseRow::key, phrase -> phrase)))
                    .get(key);
            if (was == null) {
                row.refuse(KEY, "languages.import.unknownKey", key);
            } else if (isSame(was.inUse(), pattern)) {
                run.countUnchanged();
            } else {
                PhraseCheck.fault(key, was.english(), pattern).ifPresent(fault -> row.refuse(PHRASE, fault));
                changes.add(new Change(language, key, isSame(was.builtIn(), pattern) ? null : pattern));
                run.countImported();
            }
        }
    }

    /** Reading a cell evens out its spaces, which is no correction. */
    private static boolean isSame(@Nullable String kept, String cell) {
        return kept != null && Spelling.tidy(kept).equals(cell);
    }
}
