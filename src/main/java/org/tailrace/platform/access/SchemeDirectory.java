package org.tailrace.platform.access;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Inputs;

/** Finds schemes, whoever asks. */
@Singleton
public class SchemeDirectory {
    private final Sql sql;

    SchemeDirectory(Sql sql) {
        this.sql = sql;
    }

    public Optional<Scheme> find(String code) {
        return sql
                .glance("select * from scheme where lower(code) = lower(?)", SchemeDirectory::scheme, Inputs.text(code))
                .stream()
                .findFirst();
    }

    public List<Scheme> all() {
        return sql.glance("select * from scheme order by code", SchemeDirectory::scheme);
    }

    private static Scheme scheme(Row row) {
        SchemeCalendar calendar = row.choice("calendar", CalendarKind.class).calendar();
        return new Scheme(
                row.integer("id"),
                row.text("code"),
                row.text("name"),
                row.text("currency"),
                new Rounding(row.integer("decimals"), row.decimal("smallest_coin")),
                ZoneId.of(row.text("time_zone")),
                calendar,
                calendar.period(row.text("books_start")),
                row.choice("date_order", DateOrder.class),
                row.flag("four_eyes"),
                row.textOrNull("address"),
                row.textOrNull("phone"),
                new SchemeLanguages(row.text("language"), row.text("office_language"), row.integer("print_edition")));
    }
}
