package org.tailrace.collections.arrears;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A balance, split by how many days each part is past its due date. */
public record Ages(
        BigDecimal notDue,
        BigDecimal upTo30,
        BigDecimal upTo60,
        BigDecimal upTo90,
        BigDecimal over90,
        BigDecimal total) {
    static Ages of(Owing owing, LocalDate today) {
        BigDecimal over30 = owing.dueBefore(today.minusDays(30));
        BigDecimal over60 = owing.dueBefore(today.minusDays(60));
        BigDecimal over90 = owing.dueBefore(today.minusDays(90));
        return new Ages(
                owing.balance().subtract(owing.overdue()),
                owing.overdue().subtract(over30),
                over30.subtract(over60),
                over60.subtract(over90),
                over90,
                owing.balance());
    }

    Ages plus(Ages other) {
        return new Ages(
                notDue.add(other.notDue),
                upTo30.add(other.upTo30),
                upTo60.add(other.upTo60),
                upTo90.add(other.upTo90),
                over90.add(other.over90),
                total.add(other.total));
    }
}
