package org.tailrace.billing.run;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tailrace.billing.Bill;
import org.tailrace.billing.BillContent;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.billing.BillsIssued;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.rating.Charge;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Imprint;
import org.tailrace.platform.text.Messages;

/** Numbers bills, posts them to the ledger and stores them. */
@ApplicationScoped
public class BillIssuer {
    private final Sql sql;
    private final Json json;
    private final Ledger ledger;
    private final DraftStore drafts;
    private final BillingOptions options;
    private final AuditTrail audit;
    private final Event<BillsIssued> issued;
    private final Messages messages;
    private final Caller caller;

    BillIssuer(
            Sql sql,
            Json json,
            Ledger ledger,
            DraftStore drafts,
            BillingOptions options,
            AuditTrail audit,
            Event<BillsIssued> issued,
            Messages messages,
            Caller caller) {
        this.sql = sql;
        this.json = json;
        this.ledger = ledger;
        this.drafts = drafts;
        this.options = options;
        this.audit = audit;
        this.issued = issued;
        this.messages = messages;
        this.caller = caller;
    }

    /**
     * Issues a bill for each assessment, all of which have one.
     *
     * @param dueOn null for the scheme's usual number of days
     * @return the first bill's number
     */
    @Writes
    public long issue(List<Assessment> assessments, Period period, LocalDate postedOn, @Nullable LocalDate dueOn) {
        long firstNumber = sql.next("bill", "number");
        long nextEntry = ledger.nextNumber();
        BillingSettings settings = options.get();
        LocalDate due = requireNonNullElse(dueOn, postedOn.plusDays(settings.dueDays()));
        String memo = messages.get("billing.memo.bill", period);
        List<Bill> bills = new ArrayList<>();
        List<NewEntry> entries = new ArrayList<>();
        for (Assessment assessment : assessments) {
            long number = firstNumber + bills.size();
            Customer customer = assessment.customer();
            BillContent content = content(assessment, due, settings);
            NewEntry entry = NewEntry.of(
                    postedOn, new Voucher("bill", String.valueOf(number), memo), postings(customer.id(), content));
            bills.add(new Bill(
                    number,
                    customer.id(),
                    customer.account(),
                    customer.name(),
                    period,
                    content.working().kwh(),
                    content.working().total(),
                    false,
                    entry.isEmpty() ? null : nextEntry + entries.size(),
                    content));
            if (!entry.isEmpty()) {
                entries.add(entry);
            }
        }
        // Written on another core while the database works on the journal.
        CompletableFuture<SqlArray> contents =
                CompletableFuture.supplyAsync(() -> SqlArray.of("text", bills, bill -> json.write(bill.content())));
        if (!entries.isEmpty()) {
            ledger.postAll(entries);
        }
        store(bills, period, contents.join());
        sql.grown(firstNumber, bills.size(), "bill");
        drafts.clearUpTo(period, bills.stream().map(Bill::customerId).toList());
        audit.record(
                "period:" + period.name(),
                "billing.audit.issued",
                bills.size(),
                period,
                String.valueOf(firstNumber),
                bills.stream().map(Bill::total).reduce(BigDecimal.ZERO, BigDecimal::add));
        issued.fire(new BillsIssued(bills));
        return firstNumber;
    }

    BillContent content(Assessment assessment, LocalDate dueOn, BillingSettings settings) {
        Scheme scheme = caller.scheme();
        Outcome.Billed working = assessment.billed().orElseThrow();
        return new BillContent(
                new BillContent.Issuer(scheme.name(), scheme.address(), scheme.phone(), scheme.currency()),
                assessment.customer().address(),
                assessment.customer().route(),
                caller.today(),
                dueOn,
                working,
                assessment.balance(),
                scheme.rounding().cash(assessment.balance().add(working.total())),
                assessment.isFinal(),
                requireNonNullElse(settings.note(), ""),
                Imprint.now(scheme, assessment.customer().language()));
    }

    private static List<Posting> postings(long customerId, BillContent content) {
        Map<StandardAccount, BigDecimal> credits = new EnumMap<>(StandardAccount.class);
        content.working()
                .allCharges()
                .forEach(charge -> credits.merge(account(charge.kind()), charge.amount(), BigDecimal::add));
        List<Posting> postings = new ArrayList<>();
        Posting owed = Posting.debit(
                        StandardAccount.RECEIVABLE, content.working().total())
                .forCustomer(customerId);
        postings.add(owed.amount().signum() > 0 ? owed.dueOn(content.dueOn()) : owed);
        credits.forEach((account, amount) -> postings.add(
                account.isPerCustomer()
                        ? Posting.credit(account, amount).forCustomer(customerId)
                        : Posting.credit(account, amount)));
        return postings;
    }

    private static StandardAccount account(Charge.Kind kind) {
        return switch (kind) {
            case TAX, ESTIMATED_TAX_RETURNED -> StandardAccount.TAX;
            case LATE_FEE -> StandardAccount.LATE_FEES;
            case INSTALMENT -> StandardAccount.INSTALMENTS;
            case FIXED, LAMPS, RATING, ENERGY, DEMAND, RATCHETED_DEMAND, MINIMUM, LIFELINE, ESTIMATES_RETURNED ->
                StandardAccount.ELECTRICITY_SALES;
        };
    }

    private void store(List<Bill> bills, Period period, SqlArray contents) {
        sql.execute(
                """
                insert into bill (period, first_day, last_day, number, customer_id, account, name, kwh, total, entry_number, content)
                select ?, ?, ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?)""",
                period,
                period.first(),
                period.last(),
                SqlArray.of("int8", bills, Bill::number),
                SqlArray.of("int8", bills, Bill::customerId),
                SqlArray.of("text", bills, Bill::account),
                SqlArray.of("text", bills, Bill::name),
                SqlArray.of("numeric", bills, Bill::kwh),
                SqlArray.of("numeric", bills, Bill::total),
                SqlArray.of("int8", bills, Bill::entry),
                contents);
    }
}
