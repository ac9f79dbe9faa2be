package org.tailrace.funds.loans;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.finance.LoanTerms;
import org.tailrace.calc.finance.RepaymentMethod;
import org.tailrace.calc.finance.RepaymentSchedule;
import org.tailrace.calc.money.Rounding;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.FundSource;
import org.tailrace.funds.NewMovement;
import org.tailrace.funds.UndoWanted;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Money borrowed, and paying it back. */
@ApplicationScoped
public class Loans {
    private final FundBook book;
    private final FundAccounts accounts;
    private final Requests requests;
    private final Sql sql;
    private final Caller caller;

    Loans(FundBook book, FundAccounts accounts, Requests requests, Sql sql, Caller caller) {
        this.book = book;
        this.accounts = accounts;
        this.requests = requests;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<Loan> take(@Valid NewLoan loan) {
        return requests.once(loan.id(), loan, Loan.class, () -> {
            BigDecimal amount = caller.scheme().money("amount", loan.amount());
            LocalDate date = requireNonNullElse(loan.date(), caller.today());
            caller.requirePast("date", date);
            if (loan.firstDueOn().isBefore(date)) {
                throw Refusal.invalid("funds.loan.dueTooEarly", date).at("firstDueOn");
            }
            long number = sql.next("loan", "number");
            sql.execute(
                    """
                    insert into loan (number, lender, received_on, principal, rate_percent, method, instalments, months_between, first_due_on)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    number,
                    loan.lender().strip(),
                    date,
                    amount,
                    loan.ratePercent(),
                    requireNonNullElse(loan.method(), RepaymentMethod.EQUAL_INSTALMENTS),
                    loan.instalments(),
                    requireNonNullElse(loan.monthsBetween(), 1),
                    loan.firstDueOn());
            book.post(receipt(loan, amount).about(number).described(loan.lender(), null));
            return get(number);
        });
    }

    @Writes(ACCOUNTANT)
    public Recorded<FundMovement> repay(long number, @Valid NewRepayment repayment) {
        return requests.once(repayment.id(), List.of(number, repayment), FundMovement.class, () -> {
            Loan loan = get(number);
            if (loan.undone()) {
                throw Refusal.conflict("funds.undo.already");
            }
            LocalDate date = accounts.postingDate(repayment.date());
            if (date.isBefore(loan.date())) {
                throw Refusal.invalid("funds.loan.dueTooEarly", loan.date()).at("date");
            }
            BigDecimal amount = caller.scheme().money("amount", repayment.amount());
            BigDecimal stated = repayment.interest();
            BigDecimal interest = stated == null
                    ? caller.rounding().money(new RepaymentSchedule(loan.remaining()).interestIn(amount, date))
                    : caller.scheme().money("interest", stated);
            BigDecimal principal = amount.subtract(interest);
            if (principal.signum() < 0) {
                throw Refusal.invalid("funds.loan.interestTooHigh", amount).at("interest");
            }
            if (principal.compareTo(loan.owed()) > 0) {
                throw Refusal.invalid("funds.loan.overpaid", loan.owed(), interest)
                        .at("amount");
            }
            List<Posting> postings = List.of(
                    Posting.debit(StandardAccount.LOANS, principal),
                    Posting.debit(StandardAccount.INTEREST, interest),
                    Posting.credit(accounts.require(repayment.account()), amount));
            return book.post(NewMovement.of(FundEvent.REPAYMENT, date, amount, postings)
                    .about(number)
                    .described(loan.lender(), null));
        });
    }

    @Reads(ACCOUNTANT)
    public Loan get(long number) {
        return all().stream()
                .filter(loan -> loan.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("funds.loan.unknown", String.valueOf(number)));
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<Loan> all() {
        Map<Long, List<FundMovement>> movements = book.bySubject(FundEvent.LOAN, FundEvent.REPAYMENT);
        return sql.list(
                "select * from loan order by number desc",
                row -> loan(row, movements.getOrDefault(row.number("number"), List.of())));
    }

    void keepRepaidLoans(@Observes UndoWanted wanted) {
        FundMovement movement = wanted.movement();
        if (movement.kind() == FundEvent.LOAN
                && get(movement.about()).movements().stream()
                        .anyMatch(other -> other.kind() == FundEvent.REPAYMENT && other.stands())) {
            throw Refusal.conflict("funds.loan.hasRepayments");
        }
    }

    private NewMovement receipt(NewLoan loan, BigDecimal amount) {
        String loans = StandardAccount.LOANS.code();
        if (FundSource.OPENING.isNamedBy(loan.account())) {
            return NewMovement.of(
                    FundEvent.LOAN, accounts.openingDate(), amount, StandardAccount.OPENING_BALANCES.code(), loans);
        }
        return NewMovement.of(
                FundEvent.LOAN, accounts.postingDate(loan.date()), amount, accounts.require(loan.account()), loans);
    }

    private Loan loan(Row row, List<FundMovement> movements) {
        Rounding rounding = caller.rounding();
        LoanTerms terms = new LoanTerms(
                row.decimal("principal"),
                row.decimal("rate_percent"),
                row.choice("method", RepaymentMethod.class),
                row.integer("instalments"),
                row.integer("months_between"),
                row.date("first_due_on"));
        List<FundMovement> repayments = movements.stream()
                .filter(movement -> movement.kind() == FundEvent.REPAYMENT)
                .toList();
        BigDecimal principal = FundMovement.total(repayments, FundMovement::principal, rounding);
        BigDecimal interest = FundMovement.total(repayments, FundMovement::interest, rounding);
        boolean undone = movements.stream().noneMatch(FundMovement::stands);
        return new Loan(
                row.number("number"),
                row.text("lender"),
                row.date("received_on"),
                terms,
                undone ? rounding.zero() : terms.principal().subtract(principal),
                interest,
                undone,
                undone
                        ? List.of()
                        : terms.schedule(rounding, caller.calendar())
                                .after(principal, interest)
                                .dues(),
                movements);
    }
}
