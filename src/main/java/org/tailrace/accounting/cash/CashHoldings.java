package org.tailrace.accounting.cash;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.accounting.vouchers.VoucherDraft;
import org.tailrace.accounting.vouchers.VoucherKind;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Who holds the scheme's cash, and who owes a shortage. A collector sees only their own. */
@ApplicationScoped
public class CashHoldings {
    /** {@code holder} is absent for a box. */
    public record CashHolding(
            String account,
            String name,
            @Nullable String holder,
            BigDecimal amount,
            @Nullable LocalDate lastCounted) {}

    public record Shortage(String account, String person, BigDecimal owed) {}

    /** With no amount, all that is owed. */
    public record NewRepayment(
            @NotNull UUID id,
            @NotBlank String account,
            @NotNull LocalDate date,
            @Nullable @Positive BigDecimal amount,
            @Nullable String paidInto) {}

    private final ChartOfAccounts chart;
    private final Balances balances;
    private final MoneyAccounts money;
    private final VoucherBook book;
    private final Bookkeeper bookkeeper;
    private final Requests requests;
    private final Sql sql;
    private final Caller caller;

    CashHoldings(
            ChartOfAccounts chart,
            Balances balances,
            MoneyAccounts money,
            VoucherBook book,
            Bookkeeper bookkeeper,
            Requests requests,
            Sql sql,
            Caller caller) {
        this.chart = chart;
        this.balances = balances;
        this.money = money;
        this.book = book;
        this.bookkeeper = bookkeeper;
        this.requests = requests;
        this.sql = sql;
        this.caller = caller;
    }

    /** The boxes, and the people whose accounts are not empty. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<CashHolding> all() {
        Map<String, BigDecimal> amounts = balances.ofMoney();
        return visible(StandardAccount.CASH_BOX)
                .filter(account -> requireNonNull(amounts.get(account.code())).signum() != 0
                        || (account.holder() == null && !account.retired()))
                .map(account -> holding(account, requireNonNull(amounts.get(account.code()))))
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public CashHolding of(String code) {
        LedgerAccount account = chart.find(code)
                .filter(LedgerAccount::isCash)
                .orElseThrow(() -> Refusal.notFound("accounting.cash.unknown", code));
        return holding(account, balances.of(code));
    }

    /** Those not yet repaid. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<Shortage> shortages() {
        return visible(StandardAccount.SHORTAGES)
                .filter(account -> account.holder() != null)
                .map(account ->
                        new Shortage(account.code(), requireNonNull(account.holder()), balances.of(account.code())))
                .filter(shortage -> shortage.owed().signum() > 0)
                .toList();
    }

    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> repay(@Valid NewRepayment repayment) {
        return requests.once(repayment.id(), repayment, MoneyVoucher.class, () -> {
            Shortage shortage = shortages().stream()
                    .filter(owing -> owing.account().equals(repayment.account()))
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.invalid("accounting.shortage.none").at("account"));
            BigDecimal amount =
                    caller.scheme().money("amount", requireNonNullElse(repayment.amount(), shortage.owed()));
            if (amount.compareTo(shortage.owed()) > 0) {
                throw Refusal.invalid("accounting.moreThanOwed", shortage.owed())
                        .at("amount");
            }
            return book.issue(VoucherDraft.of(
                            VoucherKind.SHORTAGE_REPAID,
                            bookkeeper.date(repayment.date()),
                            amount,
                            shortage.account(),
                            money.require("paidInto", repayment.paidInto()))
                    .about(shortage.person(), null, null));
        });
    }

    private Stream<LedgerAccount> visible(StandardAccount under) {
        boolean seesAll = caller.mayRead(CLERK, ACCOUNTANT);
        return chart.all().stream()
                .filter(account ->
                        account.under() == under && (seesAll || caller.name().equals(account.holder())));
    }

    private CashHolding holding(LedgerAccount account, BigDecimal amount) {
        Optional<LocalDate> lastCounted = sql.first("""
                select dated from cash_count c where account = ? and not exists (select from cash_count_reversal where number = c.number)
                order by number desc limit 1""", row -> row.date("dated"), account.code());
        return new CashHolding(account.code(), account.name(), account.holder(), amount, lastCounted.orElse(null));
    }
}
