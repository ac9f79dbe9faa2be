package org.tailrace.funds.reserve;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.money.Rounding;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.FundSource;
import org.tailrace.funds.NewMovement;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The overhaul reserve and its bank account. Anyone who keeps the books may pay in; nothing comes out without approval. */
@ApplicationScoped
public class Reserve {
    static final String KIND = "reserve-spending";
    private static final String BANK = StandardAccount.RESERVE_BANK.code();
    private static final String RESERVE = StandardAccount.OVERHAUL_RESERVE.code();

    /** A spending or a withdrawal that waits for approval. */
    record Outgoing(
            FundEvent kind,
            BigDecimal amount,
            String debit,
            String credit,
            String payee,
            @Nullable LocalDate date) {}

    private final Provisions provisions;
    private final FundBook book;
    private final FundAccounts accounts;
    private final Balances balances;
    private final ChartOfAccounts chart;
    private final Ledger ledger;
    private final Approvals approvals;
    private final Requests requests;
    private final Caller caller;

    Reserve(
            Provisions provisions,
            FundBook book,
            FundAccounts accounts,
            Balances balances,
            ChartOfAccounts chart,
            Ledger ledger,
            Approvals approvals,
            Requests requests,
            Caller caller) {
        this.provisions = provisions;
        this.book = book;
        this.accounts = accounts;
        this.balances = balances;
        this.chart = chart;
        this.ledger = ledger;
        this.approvals = approvals;
        this.requests = requests;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public ReserveStanding standing() {
        Rounding rounding = caller.rounding();
        ReserveRule rule = provisions.rule();
        BigDecimal reserve = balances.of(RESERVE).negate();
        BigDecimal backing = balances.of(BANK);
        BigDecimal target = rule.target();
        LocalDate by = rule.targetDate();
        BigDecimal needed = null;
        if (target != null && by != null && reserve.compareTo(target) < 0) {
            long months =
                    caller.calendar().monthsBetween(ledger.firstOpenPeriod().first(), by) + 1;
            needed = target.subtract(reserve)
                    .divide(BigDecimal.valueOf(Math.max(1, months)), rounding.decimals(), RoundingMode.UP);
        }
        return new ReserveStanding(
                reserve,
                backing,
                reserve.subtract(backing).max(rounding.zero()),
                rule,
                target == null ? null : reserve.movePointRight(2).divide(target, 0, RoundingMode.DOWN),
                needed);
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<FundMovement> history() {
        return book.of(
                FundEvent.PROVISION,
                FundEvent.PROVISION_RETURNED,
                FundEvent.SET_ASIDE,
                FundEvent.TAKEN_BACK,
                FundEvent.SPENDING);
    }

    @Reads(ACCOUNTANT)
    public List<Approval> waiting() {
        return approvals.waiting().stream()
                .filter(request -> request.kind().equals(KIND))
                .toList();
    }

    @Writes(ACCOUNTANT)
    public Recorded<FundMovement> setAside(@Valid ReserveDeposit deposit) {
        return requests.once(
                deposit.id(),
                deposit,
                FundMovement.class,
                () -> book.post(NewMovement.of(
                        FundEvent.SET_ASIDE,
                        accounts.postingDate(deposit.date()),
                        caller.scheme().money("amount", deposit.amount()),
                        BANK,
                        FundSource.INTEREST.isNamedBy(deposit.account())
                                ? StandardAccount.OTHER_INCOME.code()
                                : accounts.require(deposit.account()))));
    }

    @Writes(ACCOUNTANT)
    public Recorded<Approval> spend(@Valid ReserveSpending spending) {
        return requests.once(spending.id(), spending, Approval.class, () -> {
            String from = spending.account() == null || BANK.equals(spending.account())
                    ? BANK
                    : accounts.require(spending.account());
            BigDecimal amount = caller.scheme().money("amount", spending.amount());
            return ask(
                    spending.id(),
                    new Outgoing(FundEvent.SPENDING, amount, RESERVE, from, spending.payee(), spending.date()),
                    Text.of(
                            "funds.reserve.spendProposal",
                            amount,
                            spending.payee(),
                            chart.get(from).name()),
                    spending.reason());
        });
    }

    @Writes(ACCOUNTANT)
    public Recorded<Approval> withdraw(@Valid ReserveWithdrawal withdrawal) {
        return requests.once(withdrawal.id(), withdrawal, Approval.class, () -> {
            String into = accounts.require(withdrawal.account());
            BigDecimal amount = caller.scheme().money("amount", withdrawal.amount());
            return ask(
                    withdrawal.id(),
                    new Outgoing(FundEvent.TAKEN_BACK, amount, into, BANK, "", withdrawal.date()),
                    Text.of(
                            "funds.reserve.withdrawProposal",
                            amount,
                            chart.get(into).name()),
                    withdrawal.reason());
        });
    }

    void carryOut(Outgoing outgoing, Approval approval) {
        requireEnough(outgoing);
        LocalDate date = ledger.openDate(requireNonNullElse(outgoing.date(), caller.today()));
        book.post(NewMovement.of(outgoing.kind(), date, outgoing.amount(), outgoing.debit(), outgoing.credit())
                .described(outgoing.payee(), approval.reason()));
    }

    private Approval ask(UUID id, Outgoing outgoing, Text summary, String reason) {
        if (outgoing.date() != null) {
            accounts.postingDate(outgoing.date());
        }
        requireEnough(outgoing);
        return approvals.request(new Proposal<>(KIND, "reserve:" + id, summary, reason, outgoing));
    }

    private void requireEnough(Outgoing outgoing) {
        ReserveStanding standing = standing();
        if (outgoing.debit().equals(RESERVE) && outgoing.amount().compareTo(standing.reserve()) > 0) {
            throw Refusal.invalid("funds.reserve.notEnough", standing.reserve()).at("amount");
        }
        if (outgoing.credit().equals(BANK) && outgoing.amount().compareTo(standing.backing()) > 0) {
            throw Refusal.invalid("funds.reserve.notBacked", standing.backing()).at("amount");
        }
    }

    @Produces
    @Singleton
    ApprovalHandler<Outgoing> onApproval() {
        return ApprovalHandler.of(KIND, Outgoing.class, this::carryOut);
    }
}
