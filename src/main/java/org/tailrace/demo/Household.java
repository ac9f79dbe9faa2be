package org.tailrace.demo;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Category;
import org.tailrace.customers.CustomerDetails;

/** A made-up customer, with their habits and what their meter really shows. */
final class Household {
    /** How they pay. */
    enum Habit {
        PROMPT,
        SLOW,
        STRUGGLING
    }

    final String account;
    final CustomerDetails details;
    final Terms terms;
    final int monthlyKwh;
    final Habit habit;
    final int payDay;
    final Map<Register, BigDecimal> dials = new EnumMap<>(Register.class);
    /** Absent on a flat tariff. */
    @Nullable
    String meter;

    boolean isSupplied;

    Household(String account, CustomerDetails details, Terms terms, int monthlyKwh, Habit habit, int payDay) {
        this.account = account;
        this.details = details;
        this.terms = terms;
        this.monthlyKwh = monthlyKwh;
        this.habit = habit;
        this.payDay = payDay;
    }

    boolean isMill() {
        return details.category() == Category.WORKSHOP;
    }

    BigDecimal total() {
        return dials.getOrDefault(Register.TOTAL, BigDecimal.ZERO);
    }
}
