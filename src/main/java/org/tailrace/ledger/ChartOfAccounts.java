package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.schemes.SchemeCreated;

/** The scheme's ledger accounts. */
@ApplicationScoped
public class ChartOfAccounts {
    private final Sql sql;
    private final Caller caller;
    private final Messages messages;

    ChartOfAccounts(Sql sql, Caller caller, Messages messages) {
        this.sql = sql;
        this.caller = caller;
        this.messages = messages;
    }

    void furnish(@Observes SchemeCreated created) {
        List<StandardAccount> accounts = List.of(StandardAccount.values());
        sql.execute(
                "insert into ledger_account (code, name, type, per_customer, is_money) select * from unnest(?, ?, ?, ?, ?)",
                SqlArray.of("text", accounts, StandardAccount::code),
                SqlArray.of("text", accounts, messages::show),
                SqlArray.of("text", accounts, StandardAccount::type),
                SqlArray.of("bool", accounts, StandardAccount::isPerCustomer),
                SqlArray.of("bool", accounts, StandardAccount::isMoney));
    }

    /** In the order of their codes, each added account after its standard one. */
    @Reads({CLERK, ACCOUNTANT})
    public List<LedgerAccount> all() {
        return sql.list(
                "select * from ledger_account order by standard_code, length(code), code", ChartOfAccounts::account);
    }

    @Reads({CLERK, ACCOUNTANT})
    public Optional<LedgerAccount> find(String code) {
        return sql.first("select * from ledger_account where code = ?", ChartOfAccounts::account, Inputs.text(code));
    }

    @Reads({CLERK, ACCOUNTANT})
    public LedgerAccount get(String code) {
        return find(code).orElseThrow(() -> Refusal.notFound("ledger.account.unknown", code));
    }

    /** Adds an account under a standard one, with the next free code. The feature that asks adds to the audit trail. */
    @Writes
    public LedgerAccount add(StandardAccount under, String name) {
        return get(insert(under, name, null));
    }

    @Writes
    public LedgerAccount change(String code, String name, boolean retired) {
        sql.execute("update ledger_account set name = ?, retired = ? where code = ?", name, retired, code);
        return get(code);
    }

    /** Where cash taken or paid by the caller is kept: each person answers for their own, and a key uses the office's box. */
    @Writes
    public String cashAccountOfCaller() {
        return caller.actor().isKey()
                ? StandardAccount.CASH_BOX.code()
                : personal(StandardAccount.CASH_BOX, caller.name(), "ledger.cashHeldBy");
    }

    /** Where cash that was missing from a person's count stands in their name. */
    @Writes
    public String shortageAccountOf(String person) {
        return personal(StandardAccount.SHORTAGES, person, "ledger.shortageOwedBy");
    }

    private String personal(StandardAccount under, String person, String nameKey) {
        return sql.first(
                        "select code from ledger_account where holder = ? and standard_code = ?",
                        row -> row.text("code"),
                        person,
                        under.code())
                .orElseGet(() -> insert(under, messages.get(nameKey, person), person));
    }

    private String insert(StandardAccount under, String name, @Nullable String holder) {
        // Accounts are never removed, and the standard one counts too, so this is the next number.
        long next = sql.one(
                "select count(*) from ledger_account where standard_code = ?",
                row -> row.number("count"),
                under.code());
        String code = String.format(Locale.ROOT, "%s-%02d", under.code(), next);
        sql.execute(
                "insert into ledger_account (code, name, type, per_customer, is_money, holder) values (?, ?, ?, ?, ?, ?)",
                code,
                name,
                under.type(),
                under.isPerCustomer(),
                under.isMoney(),
                holder);
        return code;
    }

    private static LedgerAccount account(Row row) {
        StandardAccount under = StandardAccount.over(row.text("code"));
        return new LedgerAccount(
                row.text("code"), row.text("name"), under.type(), under, row.textOrNull("holder"), row.flag("retired"));
    }
}
