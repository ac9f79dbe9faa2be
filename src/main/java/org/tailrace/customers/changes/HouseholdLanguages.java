package org.tailrace.customers.changes;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.languages.Languages;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Text;

/** Sets the language in which one household gets its bills, receipts and messages. */
@ApplicationScoped
public class HouseholdLanguages {
    private final Sql sql;
    private final Customers customers;
    private final Languages languages;
    private final AuditTrail audit;

    HouseholdLanguages(Sql sql, Customers customers, Languages languages, AuditTrail audit) {
        this.sql = sql;
        this.customers = customers;
        this.languages = languages;
        this.audit = audit;
    }

    @Writes(CLERK)
    public LanguageChange change(String account, LanguageChange change) {
        Customer customer = customers.get(account);
        String wanted = change.language();
        Language language = wanted == null || wanted.isEmpty() ? null : languages.get("language", wanted);
        String code = language == null ? null : language.code();
        if (!Objects.equals(code, customer.language())) {
            sql.execute("update customer set language = ? where id = ?", code, customer.id());
            audit.record(
                    customer.subject(),
                    "languages.audit.household",
                    language == null ? Text.of("languages.ofScheme") : language.name());
        }
        return new LanguageChange(code);
    }
}
