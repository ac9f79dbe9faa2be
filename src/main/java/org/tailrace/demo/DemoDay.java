package org.tailrace.demo;

import static org.tailrace.platform.access.Role.COMMITTEE;

import io.quarkus.arc.Arc;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.requests.Recorded;

/** A day in the demo village. Work goes through the real services, as the person with a role, by that day's clock. */
final class DemoDay {
    private final Errands errands;
    private final Scheme scheme;
    private final Staff staff;
    private final LocalDate date;
    private final int month;
    private final LocalDate today;

    DemoDay(Errands errands, Scheme scheme, Staff staff, LocalDate date, LocalDate today) {
        this.errands = errands;
        this.scheme = scheme;
        this.staff = staff;
        this.date = date;
        this.today = today;
        month = (int) ChronoUnit.MONTHS.between(scheme.booksStart().first(), date);
    }

    static <T> T service(Class<T> type) {
        return Arc.container().select(type).get();
    }

    Scheme scheme() {
        return scheme;
    }

    String username(Role role) {
        return staff.username(role);
    }

    LocalDate date() {
        return date;
    }

    OffsetDateTime at(LocalDateTime time) {
        return time.atZone(scheme.timeZone()).toOffsetDateTime();
    }

    Period period() {
        return scheme.calendar().periodOf(date);
    }

    Period lastPeriod() {
        return scheme.calendar().previous(period());
    }

    /** From 0, the first month of the books, to 24, the month that is running. */
    int month() {
        return month;
    }

    boolean is(int inMonth, int dayOfMonth) {
        return month == inMonth && isDay(dayOfMonth);
    }

    boolean isDay(int dayOfMonth) {
        return date.getDayOfMonth() == dayOfMonth;
    }

    boolean isMonthEnd() {
        return date.equals(period().last());
    }

    boolean isDaysAgo(int days) {
        return date.plusDays(days).equals(today);
    }

    /** A refusal here is a bug in the story, and stops the demo: never catch one. */
    <T> T as(Role role, Supplier<T> work) {
        Clock noon = Clock.fixed(
                date.atTime(LocalTime.NOON).atZone(scheme.timeZone()).toInstant(), scheme.timeZone());
        return errands.run(staff.actor(role, scheme), scheme, noon, work);
    }

    void by(Role role, Runnable work) {
        as(role, () -> {
            work.run();
            return role;
        });
    }

    /** One person asks, and the committee agrees. */
    void approved(Role asker, Supplier<Recorded<Approval>> request) {
        long number = as(asker, request).result().number();
        by(COMMITTEE, () -> service(Approvals.class).approve(number));
    }
}
