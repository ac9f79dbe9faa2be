package org.tailrace.customers.changes;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.languages.Languages;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.Importer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;

/** Sets many households' languages from a list. */
@Singleton
class LanguagesImport implements Importer {
    private static final FileColumn ACCOUNT = FileColumn.of(
                    "account", "customers.account", FileColumn.Type.IDENTIFIER, "account number, customer number")
            .required();
    private static final FileColumn LANGUAGE = FileColumn.of(
                    "language", "languages.language", FileColumn.Type.TEXT, "language code")
            .expected();
    private static final ImportKind KIND = new ImportKind(
            "household-languages",
            "languages.household.import",
            "languages.household.import.explanation",
            List.of(CLERK),
            List.of(ACCOUNT, LANGUAGE),
            List.of(),
            "customers");

    private final Customers customers;
    private final Languages languages;
    private final HouseholdLanguages households;

    LanguagesImport(Customers customers, Languages languages, HouseholdLanguages households) {
        this.customers = customers;
        this.languages = languages;
        this.households = households;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public void run(ImportRun run) {
        Map<Long, String> given = new HashMap<>();
        run.eachBatch(rows -> rows.forEach(row -> take(row, run, given)));
    }

    private void take(FileRow row, ImportRun run, Map<Long, String> given) {
        Customer customer = customers.find(row.text(ACCOUNT)).orElse(null);
        String typed = row.textOrNull(LANGUAGE);
        if (customer == null) {
            row.refuse(ACCOUNT, "customers.unknown", row.text(ACCOUNT));
        } else if (typed == null) {
            run.countSkipped();
        } else {
            try {
                String code = languages.get("language", typed).code();
                if (!given.computeIfAbsent(customer.id(), first -> code).equals(code)) {
                    row.refuse(LANGUAGE, "languages.household.twice");
                } else if (code.equals(customer.language())) {
                    run.countUnchanged();
                } else {
                    households.change(customer.account(), new LanguageChange(code));
                    run.countImported();
                }
            } catch (Refusal unknown) {
                row.refuse(LANGUAGE, unknown.text());
            }
        }
    }
}
