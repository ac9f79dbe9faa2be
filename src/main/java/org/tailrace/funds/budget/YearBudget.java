package org.tailrace.funds.budget;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.calendar.Period;

/** A fiscal year's budget, with a line for everything that can be budgeted. */
public record YearBudget(
        int year,
        String name,
        List<Period> periods,
        List<BudgetLine> lines,
        BigDecimal income,
        BigDecimal expenses,
        BigDecimal surplus) {
    public boolean hasFigures() {
        return lines.stream().anyMatch(line -> line.yearly().signum() != 0);
    }

    public Optional<BudgetLine> line(String line) {
        return lines.stream().filter(candidate -> candidate.line().equals(line)).findFirst();
    }
}
