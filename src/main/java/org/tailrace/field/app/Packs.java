package org.tailrace.field.app;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.Period;
import org.tailrace.field.phones.CallingPhone;
import org.tailrace.languages.Languages;
import org.tailrace.maintenance.checks.BlankChecklist;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Makes up what a phone loads before it leaves. */
@ApplicationScoped
public class Packs {
    /** The days before and after today that a phone can write in words; beyond them it shows ISO dates. */
    private static final int DAYS_AROUND = 35;

    private final RouteHouseholds households;
    private final Checklists checklists;
    private final ReadingWindow window;
    private final Languages languages;
    private final Messages messages;
    private final Caller caller;

    Packs(
            RouteHouseholds households,
            Checklists checklists,
            ReadingWindow window,
            Languages languages,
            Messages messages,
            Caller caller) {
        this.households = households;
        this.checklists = checklists;
        this.window = window;
        this.languages = languages;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads({COLLECTOR, TECHNICIAN})
    public Pack of(CallingPhone phone) {
        if (phone.isLocked()) {
            throw Refusal.forbidden("field.phone.locked");
        }
        CutOffs cutOffs = window.cutOffs();
        Period round = Collections.max(List.of(cutOffs.monthOf(caller.today()), cutOffs.booksStart()));
        List<Pack.PackedHousehold> own = phone.roles().contains(COLLECTOR) ? households.inWalkingOrder(round) : null;
        List<BlankChecklist> due = phone.roles().contains(TECHNICIAN) ? checklists.due() : null;
        Set<LocalDate> days = days(requireNonNullElse(own, List.of()), requireNonNullElse(due, List.of()));
        return new Pack(
                caller.scheme().name(),
                caller.scheme().currency(),
                caller.rounding().decimals(),
                caller.rounding().smallestCoin(),
                caller.timeZone().getRules().getOffset(caller.now()).getTotalSeconds(),
                caller.now().toEpochMilli(),
                caller.today(),
                cutOffs.firstDay(round),
                cutOffs.lastDay(round),
                own,
                due,
                messages.in(null).language(),
                languages.all().stream()
                        .map(language -> AppLanguage.of(messages.in(language.code()), language.name(), days))
                        .toList());
    }

    private Set<LocalDate> days(List<Pack.PackedHousehold> own, List<BlankChecklist> due) {
        Set<LocalDate> days = caller.today()
                .minusDays(DAYS_AROUND)
                .datesUntil(caller.today().plusDays(DAYS_AROUND))
                .collect(Collectors.toCollection(HashSet::new));
        own.stream()
                .flatMap(home -> Stream.ofNullable(home.meter()))
                .flatMap(meter -> meter.dials().stream())
                .forEach(dial -> days.add(dial.lastDate()));
        due.stream()
                .flatMap(checklist -> checklist.items().stream())
                .flatMap(item -> Stream.ofNullable(item.lastOn()))
                .forEach(days::add);
        return days;
    }
}
