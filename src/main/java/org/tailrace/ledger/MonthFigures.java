package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** What the accounts did month by month, for the budget and the month close. */
@ApplicationScoped
public class MonthFigures {
    /** The first day of a month that a cash, bank or mobile money account ended below zero. */
    public record Overdraft(String account, String name, LocalDate day, BigDecimal balance) {}

    private final Sql sql;
    private final Caller caller;

    MonthFigures(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Income earned and expenses borne, both above zero, by the account's code and the month. A year end is left out. */
    @Reads(ACCOUNTANT)
    public Map<String, Map<Period, BigDecimal>> incomeAndExpenses(Period from, Period to) {
        Map<String, Map<Period, BigDecimal>> figures = new HashMap<>();
        sql.each(
                """
                select code, posted_on, case type when 'INCOME' then -amount else amount end as amount from ledger_account, lateral (
                    select posted_on, sum(amount) as amount from journal_line
                    where account_code = code and posted_on between ? and ?
                      and entry_number not in (select number from journal_entry where kind = '%s')
                    group by posted_on) days
                where type in ('INCOME', 'EXPENSE')""".formatted(ClosedPeriods.YEAR_END),
                row -> figures.computeIfAbsent(row.text("code"), code -> new HashMap<>())
                        .merge(
                                caller.calendar().periodOf(row.date("posted_on")),
                                row.decimal("amount"),
                                BigDecimal::add),
                from.first(),
                to.last());
        return figures;
    }

    /** Debits less credits at the end of a day. */
    @Reads(ACCOUNTANT)
    public BigDecimal balanceOn(String account, LocalDate day) {
        return sql.one(
                "select coalesce(sum(amount), 0) as balance from journal_line where account_code = ? and posted_on <= ?",
                row -> caller.rounding().money(row.decimal("balance")),
                account,
                day);
    }

    @Reads(ACCOUNTANT)
    public List<Overdraft> overdrafts(Period period) {
        return sql.list(
                """
                select code, name, day, balance from ledger_account, lateral (
                    select * from (
                        select day, sum(sum(amount)) over (order by day) as balance
                        from (select greatest(posted_on, ?) as day, amount from journal_line where account_code = code and posted_on <= ?) lines
                        group by day) days
                    where balance < 0 order by day limit 1) first
                where is_money order by code""",
                row -> new Overdraft(
                        row.text("code"),
                        row.text("name"),
                        row.date("day"),
                        caller.rounding().money(row.decimal("balance"))),
                period.first(),
                period.last());
    }
}
