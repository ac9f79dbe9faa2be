package org.tailrace.accounting.staff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.accounting.vouchers.VoucherDraft;
import org.tailrace.accounting.vouchers.VoucherKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Pays each member of staff once for a month, with a voucher each to sign. */
@ApplicationScoped
public class Payroll {
    /** One person's month. The voucher is absent until they are paid. */
    public record PayLine(StaffMember member, @Nullable MoneyVoucher voucher) {}

    public record PayRun(List<MoneyVoucher> vouchers, BigDecimal total) {}

    private final StaffList staff;
    private final VoucherBook book;
    private final Bookkeeper bookkeeper;
    private final MoneyAccounts money;
    private final Balances balances;
    private final ChartOfAccounts chart;
    private final Requests requests;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Payroll(
            StaffList staff,
            VoucherBook book,
            Bookkeeper bookkeeper,
            MoneyAccounts money,
            Balances balances,
            ChartOfAccounts chart,
            Requests requests,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.staff = staff;
        this.book = book;
        this.bookkeeper = bookkeeper;
        this.money = money;
        this.balances = balances;
        this.chart = chart;
        this.requests = requests;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** Everyone who works in the month, or was paid for it. */
    @Reads(ACCOUNTANT)
    public List<PayLine> of(Period period) {
        Map<Long, MoneyVoucher> paid = paid(period);
        return staff.all().stream()
                .filter(member -> member.worksIn(period) || paid.containsKey(member.number()))
                .map(member -> new PayLine(member, paid.get(member.number())))
                .toList();
    }

    @Reads(ACCOUNTANT)
    public List<StaffMember> unpaid(Period period) {
        return of(period).stream()
                .filter(line -> line.voucher() == null)
                .map(PayLine::member)
                .toList();
    }

    /** All of them, or none. */
    @Writes(ACCOUNTANT)
    public Recorded<PayRun> pay(@Valid NewPay pay) {
        return requests.once(pay.id(), pay, PayRun.class, () -> {
            LocalDate date = bookkeeper.date(pay.date());
            String from = money.require("paidFrom", pay.paidFrom());
            List<StaffMember> members = payable(pay);
            BigDecimal total =
                    members.stream().map(member -> amount(pay, member)).reduce(BigDecimal.ZERO, BigDecimal::add);
            // The ledger would refuse too, but would name only the pay that the cash ran out at.
            if (StandardAccount.CASH_BOX.covers(from) && balances.of(from).compareTo(total) < 0) {
                throw Refusal.invalid("ledger.cash.notHeld", chart.get(from).name(), balances.of(from), total)
                        .at("paidFrom");
            }
            List<MoneyVoucher> vouchers = new ArrayList<>();
            for (StaffMember member : members) {
                MoneyVoucher voucher = book.issue(VoucherDraft.of(
                                VoucherKind.EXPENSE, date, amount(pay, member), from, StandardAccount.SALARIES.code())
                        .about(member.name(), messages.get("accounting.staff.payFor", pay.period()), null));
                sql.execute(
                        "insert into staff_pay (staff, period, voucher) values (?, ?, ?)",
                        member.number(),
                        pay.period(),
                        voucher.number());
                vouchers.add(voucher);
            }
            return new PayRun(vouchers, total);
        });
    }

    private BigDecimal amount(NewPay pay, StaffMember member) {
        return caller.scheme().money("amount", requireNonNullElse(pay.amount(), member.monthlyPay()));
    }

    private List<StaffMember> payable(NewPay pay) {
        Period period = pay.period();
        caller.requirePast("period", period.first());
        List<StaffMember> members;
        try {
            members = pay.staff().stream().distinct().map(staff::get).toList();
        } catch (Refusal unknown) {
            throw unknown.at("staff");
        }
        if (pay.amount() != null && members.size() > 1) {
            throw Refusal.invalid("accounting.staff.oneAmount").at("amount");
        }
        Map<Long, MoneyVoucher> paid = paid(period);
        for (StaffMember member : members) {
            MoneyVoucher earlier = paid.get(member.number());
            if (earlier != null) {
                throw Refusal.conflict(
                                "accounting.staff.alreadyPaid", member.name(), period, String.valueOf(earlier.number()))
                        .at("staff");
            }
            if (!member.worksIn(period)) {
                throw Refusal.invalid("accounting.staff.notThen", member.name(), period)
                        .at("staff");
            }
        }
        return members;
    }

    /** By the person's number. */
    private Map<Long, MoneyVoucher> paid(Period period) {
        Map<Long, Long> staffByVoucher = new HashMap<>();
        sql.each(
                "select staff, voucher from staff_pay where period = ?",
                row -> staffByVoucher.put(row.number("voucher"), row.number("staff")),
                period);
        return book.numbered(staffByVoucher.keySet()).stream()
                .filter(MoneyVoucher::stands)
                .collect(Collectors.toMap(
                        voucher -> requireNonNull(staffByVoucher.get(voucher.number())), voucher -> voucher));
    }
}
