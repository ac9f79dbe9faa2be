package org.tailrace.accounting.bank;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.vouchers.MoneyVoucher;
import org.tailrace.accounting.vouchers.Spending;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.accounting.vouchers.VoucherDraft;
import org.tailrace.accounting.vouchers.VoucherKind;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Ties the lines of a statement to the books. */
@ApplicationScoped
public class BankMatches {
    /** Journal entries that together make up a line. */
    public record ChosenEntries(
            @NotEmpty(message = "accounting.bank.chooseEntries")
            List<@NotNull Long> entries) {}

    /** With no account, money out is administration and money in is other income. */
    public record NewBooking(@NotNull UUID id, @Nullable String account) {}

    private final BankLines lines;
    private final BankReconciliations reconciliations;
    private final VoucherBook book;
    private final Spending spending;
    private final Ledger ledger;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    BankMatches(
            BankLines lines,
            BankReconciliations reconciliations,
            VoucherBook book,
            Spending spending,
            Ledger ledger,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.lines = lines;
        this.reconciliations = reconciliations;
        this.book = book;
        this.spending = spending;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    /** Returns how many lines found their entry. */
    @Writes(ACCOUNTANT)
    public int matchAll(String account) {
        LedgerAccount bank = reconciliations.account(account);
        Map<Long, Long> matches = reconciliations.matchesToMake(bank.code());
        if (!matches.isEmpty()) {
            lines.match(bank.code(), matches);
            audit.record("bank:" + bank.code(), "accounting.audit.matchedAll", matches.size(), bank.name());
        }
        return matches.size();
    }

    @Writes(ACCOUNTANT)
    public BankLine match(long number, @Valid ChosenEntries chosen) {
        Set<Long> wanted = Set.copyOf(chosen.entries());
        if (wanted.equals(Set.copyOf(lines.get(number).entries()))) {
            return lines.get(number);
        }
        BankLine line = unmatched(number);
        List<EntrySummary> found = reconciliations.candidates(number).stream()
                .filter(entry -> wanted.contains(entry.entry()))
                .toList();
        if (found.size() < wanted.size()) {
            throw Refusal.invalid("accounting.bank.notCandidate").at("entries");
        }
        BigDecimal total = found.stream()
                .map(EntrySummary::amount)
                .reduce(caller.rounding().zero(), BigDecimal::add);
        if (total.compareTo(line.amount()) != 0) {
            throw Refusal.invalid(
                            "accounting.bank.differs",
                            total,
                            line.amount(),
                            total.subtract(line.amount()).abs())
                    .at("entries");
        }
        lines.match(line.account(), wanted.stream().collect(Collectors.toMap(entry -> entry, entry -> number)));
        note(line, "accounting.audit.matched");
        return lines.get(number);
    }

    @Writes(ACCOUNTANT)
    public BankLine unmatch(long number) {
        BankLine line = lines.get(number);
        if (line.isMatched()) {
            lines.unmatch(number);
            note(line, "accounting.audit.unmatched");
        }
        return lines.get(number);
    }

    /** Makes the voucher for a charge or for interest, and matches it. */
    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> book(long number, @Valid NewBooking booking) {
        return requests.once(booking.id(), List.of(number, booking), MoneyVoucher.class, () -> {
            BankLine line = unmatched(number);
            if (!canBeBooked(line)) {
                throw Refusal.conflict("accounting.bank.reserve");
            }
            LocalDate date = ledger.openDate(line.date());
            BigDecimal amount = line.amount().abs();
            VoucherDraft draft = line.amount().signum() > 0
                    ? VoucherDraft.of(
                            VoucherKind.INCOME, date, amount, spending.receivedFor(booking.account()), line.account())
                    : VoucherDraft.of(
                            VoucherKind.EXPENSE,
                            date,
                            amount,
                            line.account(),
                            spending.paidFor(
                                    null,
                                    requireNonNullElse(booking.account(), StandardAccount.ADMINISTRATION.code())));
            MoneyVoucher voucher = book.issue(
                    draft.about(reconciliations.account(line.account()).name(), line.description(), line.reference()));
            lines.match(line.account(), Map.of(voucher.entry(), number));
            return voucher;
        });
    }

    /** For a line that was imported by mistake, as into the wrong account. */
    @Writes(ACCOUNTANT)
    public BankLine remove(long number) {
        BankLine line = unmatched(number);
        lines.remove(number);
        note(line, "accounting.audit.lineRemoved");
        return line;
    }

    /** Otherwise a made-up statement would spend the reserve without a second person. */
    static boolean canBeBooked(BankLine line) {
        return line.amount().signum() > 0 || !StandardAccount.RESERVE_BANK.covers(line.account());
    }

    private BankLine unmatched(long number) {
        BankLine line = lines.get(number);
        if (line.isMatched()) {
            throw Refusal.conflict("accounting.bank.alreadyMatched");
        }
        return line;
    }

    private void note(BankLine line, String key) {
        audit.record("bank:" + line.account(), key, line.date(), line.amount(), line.words());
    }
}
