package org.tailrace.reports.pack;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** Each signed pack against the hash that the audit trail took of it. */
@Singleton
class SignedPacksCheck implements BooksCheck {
    private final AuditTrail audit;
    private final Sql sql;

    SignedPacksCheck(AuditTrail audit, Sql sql) {
        this.audit = audit;
        this.sql = sql;
    }

    @Override
    public int order() {
        return 90;
    }

    @Override
    public List<BooksComparison> run() {
        List<String> stored =
                sql.list("select encode(sha256(content), 'hex') as hash from signed_pack", row -> row.text("hash"));
        // The event's values are the months, the hash and the opinion.
        List<List<Object>> signed = audit.about(SignedPacks.SUBJECT).stream()
                .map(event -> event.what().values())
                .toList();
        List<List<Object>> lost = signed.stream()
                .filter(values -> !stored.contains(values.get(1).toString()))
                .toList();
        return List.of(BooksComparison.of(
                Text.of("reports.audit.check"),
                BooksComparison.Figure.of("reports.audit.checkSigned", Math.max(signed.size(), stored.size())),
                BooksComparison.Figure.of("reports.audit.checkUnchanged", signed.size() - lost.size()),
                lost.stream()
                        .reduce((newer, older) -> older)
                        .map(values -> Text.of("reports.audit.altered", values.get(0)))));
    }
}
