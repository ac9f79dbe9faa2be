package org.tailrace.platform.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.ConstraintViolationException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.BeyondCalendar;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;

/** Who is at work, in which scheme, and when. Business dates come from here and nowhere else. */
@RequestScoped
public class Caller {
    /** How far the work has gone into a transaction. */
    enum Stage {
        OUTSIDE,
        READING,
        WRITING
    }

    private Clock clock;
    private @Nullable Actor actor;
    private @Nullable Scheme scheme;
    private Stage stage = Stage.OUTSIDE;
    private boolean admitted;

    Caller(Clock clock) {
        this.clock = clock;
    }

    public void identify(Actor who) {
        actor = who;
    }

    /** A scheme in which the caller has no role does not exist for them. */
    public void enter(Scheme chosen) {
        if (actor().rolesIn(chosen).isEmpty()) {
            throw Refusal.notFound("platform.access.noScheme", chosen.code());
        }
        scheme = chosen;
    }

    public boolean isKnown() {
        return actor != null;
    }

    public Actor actor() {
        if (actor == null) {
            throw Refusal.of(Refusal.Kind.UNKNOWN_CALLER, "platform.access.unknown");
        }
        return actor;
    }

    public String name() {
        return actor().name();
    }

    public boolean isInScheme() {
        return scheme != null;
    }

    public Scheme scheme() {
        return requireNonNull(scheme, "No scheme has been chosen");
    }

    public Rounding rounding() {
        return scheme().rounding();
    }

    public SchemeCalendar calendar() {
        return scheme == null ? SchemeCalendar.gregorian() : scheme.calendar();
    }

    public ZoneId timeZone() {
        return scheme == null ? clock.getZone() : scheme.timeZone();
    }

    /** To the microsecond, which is what the database keeps. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), timeZone());
    }

    public Period thisPeriod() {
        return calendar().periodOf(today());
    }

    /** For the date of something that has happened: today or earlier. */
    public void requirePast(String field, LocalDate day) {
        if (day.isAfter(today())) {
            throw Refusal.invalid("platform.input.future").at(field);
        }
    }

    public boolean has(Role role) {
        return actor().rolesIn(scheme()).contains(role);
    }

    /** Whether the caller has one of these roles, or is a manager. */
    public boolean mayWrite(Role... roles) {
        return has(Role.MANAGER) || Arrays.stream(roles).anyMatch(this::has);
    }

    /** The same, but the committee and the auditor read everything too. */
    public boolean mayRead(Role... roles) {
        return mayWrite(roles) || has(Role.COMMITTEE) || has(Role.AUDITOR);
    }

    /** For the page of a form, so that nobody fills in what they cannot save. */
    public void requireWrite(Role... roles) {
        if (!mayWrite(roles)) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
    }

    public void requireAdmin() {
        if (!actor().admin()) {
            throw Refusal.forbidden("platform.access.adminOnly");
        }
    }

    void useClock(Clock other) {
        clock = other;
    }

    /** Runs work with this scheme and stage, then puts back what was there. */
    <T> T at(Scheme where, Stage how, Callable<T> work) throws Exception {
        Scheme schemeBefore = scheme;
        Stage stageBefore = stage;
        scheme = where;
        stage = how;
        try {
            return admitted(work);
        } finally {
            scheme = schemeBefore;
            stage = stageBefore;
        }
    }

    /** Roles are checked where a caller comes in. The services that a service calls trust it. */
    <T> T admitted(Callable<T> work) throws Exception {
        boolean before = admitted;
        admitted = true;
        try {
            return work.call();
        } catch (ConstraintViolationException e) {
            throw Violations.refusal(e.getConstraintViolations());
        } catch (BeyondCalendar beyond) {
            throw Inputs.refusal(beyond);
        } finally {
            admitted = before;
        }
    }

    boolean isAdmitted() {
        return admitted;
    }

    Stage stage() {
        return stage;
    }
}
