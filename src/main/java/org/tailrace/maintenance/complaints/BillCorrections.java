package org.tailrace.maintenance.complaints;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.billing.BilledUse;
import org.tailrace.billing.corrections.CreditNotes;
import org.tailrace.billing.corrections.NewCreditNote;
import org.tailrace.calc.billing.Supply;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Charge;
import org.tailrace.calc.rating.Rating;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.calc.rating.Terms;
import org.tailrace.calc.rating.Usage;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.charges.AccountCharges;
import org.tailrace.customers.charges.OneOffCharge;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.tariffs.Tariffs;

/** Prices a customer's recent bills again as a true meter would have had them, and puts the difference right. */
@ApplicationScoped
public class BillCorrections {
    static final int USUAL_MONTHS = 6;
    private static final int MOST_MONTHS = 36;
    private static final int KWH_DECIMALS = 2;

    /** @param months before the test's own; 6 if absent */
    public record NewCorrection(@Nullable UUID id, @Nullable Integer months) {}

    /** A credit waits for a second person, so it has its {@code approval}. */
    public record AppliedCorrection(
            BigDecimal amount, @Nullable Approval approval) {}

    private final Complaints complaints;
    private final Customers customers;
    private final Meters meters;
    private final BilledUse use;
    private final Tariffs tariffs;
    private final CreditNotes credits;
    private final AccountCharges charges;
    private final Requests requests;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    BillCorrections(
            Complaints complaints,
            Customers customers,
            Meters meters,
            BilledUse use,
            Tariffs tariffs,
            CreditNotes credits,
            AccountCharges charges,
            Requests requests,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.complaints = complaints;
        this.customers = customers;
        this.meters = meters;
        this.use = use;
        this.tariffs = tariffs;
        this.credits = credits;
        this.charges = charges;
        this.requests = requests;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** It changes nothing. Months that an earlier complaint corrected are left out. */
    @Reads({CLERK, ACCOUNTANT})
    public BillCorrection propose(long number, int months) {
        if (months < 1 || months > MOST_MONTHS) {
            throw Refusal.invalid("complaints.correction.monthsRange", MOST_MONTHS)
                    .at("months");
        }
        Complaint complaint = complaints.get(number);
        Complaint.MeterTest test = complaint.test();
        if (test == null || !complaint.meterIsOut()) {
            throw Refusal.conflict("complaints.correction.notNeeded");
        }
        BigDecimal counts = BigDecimal.ONE.add(test.errorPercent().movePointLeft(2));
        Customer customer = customers.get(complaint.account());
        Fitting meter = meters.byId(test.fitting());
        List<Supply> supplies =
                customers.suppliedAfter(customer.id() - 1, 1).get(0).supplies();
        TariffBook book = tariffs.book();
        Map<Period, BillCorrection.CorrectedMonth> lines = new TreeMap<>();
        for (BilledUse.UsedSpan span :
                use.of(customer, firstMonth(complaint, customer, test.date(), months), caller.thisPeriod())) {
            boolean wholly = !span.first().isBefore(meter.fittedOn())
                    && !meter.wasRemovedBy(span.period().last().minusDays(1));
            // A meter that has stopped shows nothing from which to work.
            if (wholly && counts.signum() > 0) {
                Terms terms = supplies.stream()
                        .filter(supply -> !supply.first().isAfter(span.first()))
                        .reduce((earlier, later) -> later)
                        .map(Supply::terms)
                        .orElse(customer.terms());
                book.on(terms.tariff(), span.first())
                        .map(TariffBook.Version::prices)
                        .filter(prices -> prices.suits(terms)
                                && prices.covers(span.usage().kwh().keySet()))
                        .ifPresent(prices -> lines.merge(
                                span.period(),
                                priced(span, counts, new Rating(prices, caller.rounding()), terms),
                                BillCorrection.CorrectedMonth::plus));
            }
        }
        return new BillCorrection(
                List.copyOf(lines.values()),
                lines.values().stream()
                        .map(BillCorrection.CorrectedMonth::difference)
                        .reduce(caller.rounding().zero(), BigDecimal::add));
    }

    /** A fast meter asks for a credit note; a slow one makes a charge. */
    @Writes(CLERK)
    public Recorded<AppliedCorrection> apply(long number, @Valid NewCorrection wanted) {
        return requests.once(wanted.id(), List.of(number, wanted), AppliedCorrection.class, () -> {
            Complaint complaint = complaints.stillOpen(number);
            if (complaint.corrected()) {
                throw Refusal.conflict("complaints.correction.already");
            }
            BillCorrection correction = propose(number, requireNonNullElse(wanted.months(), USUAL_MONTHS));
            if (correction.nothing()) {
                throw Refusal.conflict("complaints.correction.nothing");
            }
            Period last = correction.lines().get(correction.lines().size() - 1).period();
            String reason = messages.get(
                    "complaints.correction.reason",
                    requireNonNull(complaint.test()).errorPercent(),
                    correction.lines().get(0).period(),
                    last);
            Approval approval = null;
            if (correction.credit()) {
                approval = credits.request(new NewCreditNote(
                                null,
                                complaint.account(),
                                null,
                                correction.amount().negate(),
                                reason))
                        .result();
            } else {
                charges.charge(
                        complaint.account(), new OneOffCharge(null, caller.today(), reason, correction.amount()));
            }
            sql.execute(
                    "update complaint set correction = ?, corrected_through = ?, approval_number = ? where number = ?",
                    correction.amount(),
                    last,
                    approval == null ? null : approval.number(),
                    number);
            return new AppliedCorrection(correction.amount(), approval);
        });
    }

    /** What was charged, or below zero what was asked for as a credit. */
    @Reads({CLERK, ACCOUNTANT})
    public Optional<BigDecimal> applied(long number) {
        return sql.first(
                "select correction from complaint where number = ? and correction is not null",
                row -> row.decimal("correction"),
                number);
    }

    /** As an address gives them. */
    static int months(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return USUAL_MONTHS;
        } else if (!text.matches("\\d{1,4}")) {
            throw Refusal.invalid("complaints.correction.monthsRange", MOST_MONTHS)
                    .at("months");
        }
        return Integer.parseInt(text);
    }

    private Period firstMonth(Complaint complaint, Customer customer, LocalDate tested, int months) {
        SchemeCalendar calendar = caller.calendar();
        List<Period> bounds = new ArrayList<>();
        bounds.add(Stream.iterate(calendar.periodOf(tested), calendar::previous)
                .skip(months)
                .findFirst()
                .orElseThrow());
        sql.each(
                "select * from complaint where customer_id = ? and number <> ?",
                row -> {
                    if (complaints.isCorrected(row)) {
                        bounds.add(calendar.next(calendar.period(row.text("corrected_through"))));
                    }
                },
                customer.id(),
                complaint.number());
        return Collections.max(bounds);
    }

    private static BillCorrection.CorrectedMonth priced(
            BilledUse.UsedSpan span, BigDecimal counts, Rating rating, Terms terms) {
        Usage billed = span.usage();
        Map<Register, BigDecimal> kwh = new HashMap<>(billed.kwh());
        kwh.replaceAll((register, shown) -> Kwh.tidy(shown.divide(counts, KWH_DECIMALS, RoundingMode.HALF_UP)));
        Usage right = new Usage(billed.months(), kwh, billed.demandKw(), billed.earlierDemandKw());
        return new BillCorrection.CorrectedMonth(
                span.period(),
                billed.totalKwh(),
                right.totalKwh(),
                Charge.total(rating.rate(terms, billed)),
                Charge.total(rating.rate(terms, right)));
    }
}
