package org.tailrace.ledger;

import java.util.List;
import java.util.Locale;
import org.tailrace.calc.calendar.Period;

/** Twelve months of the books. It goes by the number of the year in which it starts. */
public record FiscalYear(int number, List<Period> months) {
    public FiscalYear {
        months = List.copyOf(months);
    }

    public Period first() {
        return months.get(0);
    }

    public Period last() {
        return months.get(months.size() - 1);
    }

    /** {@code 2025}, or {@code 2025/26} for one that runs into the next. */
    public String name() {
        return name(number, first().month());
    }

    static String name(int number, int firstMonth) {
        return firstMonth == 1
                ? String.valueOf(number)
                : String.format(Locale.ROOT, "%d/%02d", number, (number + 1) % 100);
    }
}
