package org.tailrace.languages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** The languages that a scheme has, and which of them it uses. */
@ApplicationScoped
public class Languages {
    static final String SUBJECT = "languages";

    private final Sql sql;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    Languages(Sql sql, AuditTrail audit, Messages messages, Caller caller) {
        this.messages = messages;
        this.sql = sql;
        this.audit = audit;
        this.caller = caller;
    }

    /** Those built in, then those that the scheme has added. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Language> all() {
        List<Language> all = new ArrayList<>(Language.BUILT_IN);
        all.addAll(sql.list(
                "select * from language order by name", row -> new Language(row.text("code"), row.text("name"))));
        return all;
    }

    /** By its code or name. Refuses what is not one of the scheme's, at this field. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Language get(String field, String code) {
        List<Language> all = all();
        return all.stream()
                .filter(language -> language.isCalled(code))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                                "languages.unknown",
                                code,
                                all.stream().map(Language::code).collect(Collectors.joining(", ")))
                        .at(field));
    }

    /** For a list to choose from. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Choice> choices() {
        return all().stream()
                .map(language -> new Choice(
                        language.code(),
                        language.isModelTranslated()
                                ? messages.get("languages.modelChoice", language.name())
                                : language.name()))
                .toList();
    }

    /** Adds or renames a language, and says whether that changed anything. */
    boolean name(Language language) {
        return sql.execute("""
                insert into language (code, name) values (?, ?)
                on conflict (scheme_id, code) do update set name = excluded.name where language.name <> excluded.name""", language.code(), language.name()) > 0;
    }

    @Writes
    public LanguageChoice choose(@Valid LanguageChoice choice) {
        Language households = get("households", choice.households());
        Language office = get(
                "office",
                Objects.requireNonNullElse(
                        choice.office(), caller.scheme().languages().office()));
        int changed = sql.execute(
                "update scheme set language = ?, office_language = ? where id = ? and (language, office_language) <> (?, ?)",
                households.code(),
                office.code(),
                caller.scheme().id(),
                households.code(),
                office.code());
        if (changed > 0) {
            audit.record(SUBJECT, "languages.audit.chosen", households.name(), office.name());
        }
        return new LanguageChoice(households.code(), office.code());
    }
}
