package org.tailrace.mobilemoney;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;

/** Keeps the balances that providers' statements end with, and reconciles the books to them. */
@ApplicationScoped
public class WalletStatements {
    /**
     * A statement that has been imported.
     *
     * @param closing absent if it shows no balances
     * @param moved the sum of the rows that no earlier one had
     */
    public record Imported(
            String provider,
            Instant firstAt,
            Instant lastAt,
            @Nullable BigDecimal closing,
            BigDecimal moved) {}

    private final TransactionBook book;
    private final WalletEntries entries;
    private final Balances balances;
    private final Sql sql;
    private final AuditTrail audit;
    private final Caller caller;

    WalletStatements(
            TransactionBook book, WalletEntries entries, Balances balances, Sql sql, AuditTrail audit, Caller caller) {
        this.book = book;
        this.entries = entries;
        this.balances = balances;
        this.sql = sql;
        this.audit = audit;
        this.caller = caller;
    }

    @Writes
    public void add(Imported statement) {
        sql.execute(
                "insert into mobile_statement (number, provider, first_at, last_at, closing, moved) values (?, ?, ?, ?, ?::numeric, ?)",
                sql.next("mobile_statement", "number"),
                statement.provider(),
                statement.firstAt(),
                statement.lastAt(),
                statement.closing(),
                statement.moved());
        audit.record(
                "mobile-money",
                "mobilemoney.audit.statement",
                statement.firstAt(),
                statement.lastAt(),
                statement.moved());
    }

    @Reads({CLERK, ACCOUNTANT})
    public WalletReconciliation reconcile() {
        LocalDate since = sql.first(
                        "select first_at from mobile_statement order by first_at limit 1",
                        row -> LocalDate.ofInstant(row.instant("first_at"), caller.timeZone()))
                .orElse(caller.scheme().booksStart().first());
        return new WalletReconciliation(
                stated(),
                book.where(
                        "evidence <> 'STATEMENT' and amount <> 0 and happened_at >= ? order by happened_at, number",
                        since.atStartOfDay(caller.timeZone()).toInstant()),
                entries.unclaimed(since),
                caller.rounding().money(balances.of(StandardAccount.MOBILE_MONEY.code())));
    }

    /** Files without balances carry the last balance forward by their rows. */
    private List<WalletReconciliation.ProviderBalance> stated() {
        Map<String, WalletReconciliation.ProviderBalance> latest = new TreeMap<>();
        sql.each("select * from mobile_statement order by last_at, number", row -> {
            BigDecimal closing = row.decimalOrNull("closing");
            String key = Payers.key(row.text("provider"));
            WalletReconciliation.ProviderBalance before = latest.get(key);
            BigDecimal balance = closing != null
                    ? closing
                    : row.decimal("moved").add(before == null ? BigDecimal.ZERO : before.balance());
            latest.put(
                    key,
                    new WalletReconciliation.ProviderBalance(
                            row.text("provider"),
                            row.instant("last_at"),
                            caller.rounding().money(balance),
                            closing == null));
        });
        return List.copyOf(latest.values());
    }
}
