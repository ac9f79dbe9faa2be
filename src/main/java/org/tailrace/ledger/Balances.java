package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** What the ledger's accounts hold. */
@ApplicationScoped
public class Balances {
    private final Sql sql;
    private final Caller caller;

    Balances(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Debits less credits. */
    @Reads(ACCOUNTANT)
    public BigDecimal of(String account) {
        return caller.rounding().money(sql.one("""
                        select coalesce((select balance from money_balance where account_code = ?),
                                        (select sum(amount) from journal_line where account_code = ?), 0) as balance""", row -> row.decimal("balance"), account, account));
    }

    /** What each cash, bank and mobile money account holds, by its code. This reads no journal lines. */
    @Reads(ACCOUNTANT)
    public Map<String, BigDecimal> ofMoney() {
        Map<String, BigDecimal> held = new TreeMap<>();
        sql.each("""
                select code, coalesce(balance, 0) as balance
                from ledger_account left join money_balance on account_code = code where is_money""", row -> held.put(row.text("code"), caller.rounding().money(row.decimal("balance"))));
        return held;
    }

    /** @param asOf the last day counted, or null for everything */
    @Reads(ACCOUNTANT)
    public TrialBalance trialBalance(@Nullable LocalDate asOf) {
        Rounding rounding = caller.rounding();
        BigDecimal zero = rounding.zero();
        List<TrialBalance.AccountBalance> accounts = sql.list(
                """
                select code, name, type, balance from ledger_account
                join (select account_code as code, sum(amount) as balance from journal_line
                      where posted_on <= coalesce(?::date, 'infinity') group by 1) sums using (code)
                order by code""",
                row -> {
                    BigDecimal balance = rounding.money(row.decimal("balance"));
                    return new TrialBalance.AccountBalance(
                            row.text("code"),
                            row.text("name"),
                            row.choice("type", AccountType.class),
                            balance.max(zero),
                            balance.negate().max(zero),
                            balance);
                },
                asOf);
        return new TrialBalance(
                accounts.stream().map(TrialBalance.AccountBalance::debit).reduce(zero, BigDecimal::add),
                accounts.stream().map(TrialBalance.AccountBalance::credit).reduce(zero, BigDecimal::add),
                accounts);
    }
}
