package org.tailrace.costing.studies;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Figures;
import org.tailrace.costing.working.MonthlyNeeds;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** Asks the books whether the tariff still pays for what it must. */
@ApplicationScoped
public class CostCover {
    private static final int LEAST_MONTHS = 3;
    /** A price set on a later year's sales is meant to fall a little short at first. */
    private static final BigDecimal ENOUGH_PERCENT = BigDecimal.valueOf(95);

    /**
     * @param costs running costs and bad debts as booked, and what the study, or else the books, put by beyond them
     * @param fallsShort never on fewer than three months
     */
    public record Cover(
            Period from,
            Period to,
            int months,
            BigDecimal income,
            BigDecimal costs,
            @Nullable Long study,
            boolean fallsShort) {}

    private final TariffStudies studies;
    private final BookFigures books;
    private final PastUse pastUse;
    private final Caller caller;

    CostCover(TariffStudies studies, BookFigures books, PastUse pastUse, Caller caller) {
        this.studies = studies;
        this.books = books;
        this.pastUse = pastUse;
        this.caller = caller;
    }

    /** Over the last twelve billed months, or those since the latest adopted study came into force. */
    @Reads(ACCOUNTANT)
    public Cover check() {
        Period to = pastUse.lastMonth();
        TariffStudy adopted = studies.all().stream()
                .filter(study -> study.state() == TariffStudy.StudyState.ADOPTED)
                .max(Comparator.comparing(study -> Objects.requireNonNull(study.validFrom())))
                .orElse(null);
        LocalDate since = adopted == null ? LocalDate.MIN : Objects.requireNonNull(adopted.validFrom());
        List<Period> months = caller.calendar().between(pastUse.firstMonth(to), to).stream()
                .filter(month -> !month.first().isBefore(since))
                .toList();
        Long number = adopted == null ? null : adopted.number();
        if (months.isEmpty()) {
            return new Cover(
                    to, to, 0, caller.rounding().zero(), caller.rounding().zero(), number, false);
        }
        Function<StandardAccount, BigDecimal> booked = books.totals(months.get(0), to);
        BigDecimal income = sum(
                booked,
                StandardAccount.ELECTRICITY_SALES,
                StandardAccount.LATE_FEES,
                StandardAccount.OTHER_INCOME,
                StandardAccount.CREDIT_NOTES,
                StandardAccount.DEBTS_RECOVERED);
        BigDecimal costs = sum(
                        booked,
                        StandardAccount.SALARIES,
                        StandardAccount.ADMINISTRATION,
                        StandardAccount.MAINTENANCE,
                        StandardAccount.OTHER_EXPENSES,
                        StandardAccount.BAD_DEBTS)
                .add(
                        adopted == null
                                ? sum(booked, StandardAccount.OVERHAUL_PROVISION, StandardAccount.INTEREST)
                                : beyondRunning(adopted).multiply(BigDecimal.valueOf(months.size())));
        boolean enoughKnown = months.size() >= LEAST_MONTHS
                && booked.apply(StandardAccount.ELECTRICITY_SALES).signum() > 0;
        return new Cover(
                months.get(0),
                to,
                months.size(),
                income,
                costs,
                number,
                enoughKnown && income.compareTo(Figures.percentOf(ENOUGH_PERCENT, costs)) < 0);
    }

    private BigDecimal beyondRunning(TariffStudy study) {
        MonthlyNeeds needs = studies.worked(study.number()).result().needs();
        return needs.at(study.inputs().price().level()).subtract(needs.running());
    }

    private static BigDecimal sum(Function<StandardAccount, BigDecimal> booked, StandardAccount... accounts) {
        return Arrays.stream(accounts).map(booked).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
