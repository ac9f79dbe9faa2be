package org.tailrace.languages;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.OwnPhrases;

/** A scheme's own phrases. Each change is a new row, so that an old bill can be worded as it was. */
@Singleton
class StoredPhrases implements OwnPhrases {
    private final Sql sql;
    private final Transactions transactions;

    StoredPhrases(Sql sql, Transactions transactions) {
        this.sql = sql;
        this.transactions = transactions;
    }

    @Override
    public Map<String, String> of(Scheme scheme, String language, int edition) {
        return transactions.read(scheme, () -> {
            Map<String, String> patterns = new HashMap<>();
            sql.each(
                    "select key, pattern from phrase where language = ? and edition <= ? order by edition",
                    row -> patterns.compute(row.text("key"), (key, before) -> row.textOrNull("pattern")),
                    language,
                    edition);
            return patterns;
        });
    }
}
