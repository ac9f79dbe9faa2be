package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.text.Refusal;

/** The scheme's financial years, which start in any month. */
@ApplicationScoped
public class FiscalYears {
    private static final int MONTHS = 12;
    private static final String SETTING = "fiscal-year";
    private static final int SHRAWAN = 4;

    record Stored(int firstMonth) {}

    private final Settings settings;
    private final Ledger ledger;
    private final AuditTrail audit;
    private final Caller caller;

    FiscalYears(Settings settings, Ledger ledger, AuditTrail audit, Caller caller) {
        this.settings = settings;
        this.ledger = ledger;
        this.audit = audit;
        this.caller = caller;
    }

    /** From 1 to 12. Unless another is chosen it is January, or in Nepal's calendar Shrawan. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public int firstMonth() {
        Stored usual = new Stored(caller.calendar().kind() == CalendarKind.BIKRAM_SAMBAT ? SHRAWAN : 1);
        return settings.get(SETTING, Stored.class, usual).firstMonth();
    }

    /** Refused once it would move the end of a year that is closed. A refusal stands at the field {@code firstMonth}. */
    @Writes(ACCOUNTANT)
    public void setFirstMonth(int month) {
        if (month < 1 || month > MONTHS) {
            throw Refusal.invalid("ledger.year.month").at("firstMonth");
        }
        int before = firstMonth();
        if (month == before) {
            return;
        }
        Period start = caller.scheme().booksStart();
        Period firstEnd = Collections.min(List.of(
                containing(start, before).last(), containing(start, month).last()));
        if (firstEnd.isBefore(ledger.firstOpenPeriod())) {
            throw Refusal.conflict("ledger.year.closed", firstEnd).at("firstMonth");
        }
        settings.put(SETTING, new Stored(month));
        audit.record("scheme", "ledger.audit.year", month);
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public FiscalYear of(Period period) {
        return containing(period, firstMonth());
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public FiscalYear current() {
        return of(caller.thisPeriod());
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public FiscalYear startingIn(int year) {
        return year(year, firstMonth());
    }

    /** So many, from the current one. */
    @Reads({CLERK, ACCOUNTANT})
    public List<YearAhead> ahead(int count) {
        FiscalYear now = current();
        LocalDate start = now.first().first();
        return IntStream.range(0, count)
                .mapToObj(later -> new YearAhead(
                        now.number() + later,
                        FiscalYear.name(now.number() + later, now.first().month()),
                        caller.calendar().plusMonths(start, (long) MONTHS * later),
                        caller.calendar()
                                .plusMonths(start, MONTHS * (later + 1L))
                                .minusDays(1)))
                .toList();
    }

    /** From the one in which the books start to the current one, oldest first. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<FiscalYear> all() {
        int month = firstMonth();
        int first = containing(caller.scheme().booksStart(), month).number();
        int last = Math.max(first, containing(caller.thisPeriod(), month).number());
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> year(number, month))
                .toList();
    }

    private FiscalYear containing(Period period, int firstMonth) {
        return year(period.month() < firstMonth ? period.year() - 1 : period.year(), firstMonth);
    }

    private FiscalYear year(int number, int firstMonth) {
        Period first = caller.scheme().period(String.format(Locale.ROOT, "%04d-%02d", number, firstMonth));
        return new FiscalYear(
                number,
                Stream.iterate(first, caller.calendar()::next).limit(MONTHS).toList());
    }
}
