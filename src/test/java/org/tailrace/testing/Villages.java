package org.tailrace.testing;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicInteger;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.schemes.NewScheme;
import org.tailrace.schemes.Schemes;
import org.tailrace.users.Users;

/** Makes a new scheme for a test: in US dollars and Vientiane's time, with books from January 2025. */
@Singleton
public class Villages {
    private static final AtomicInteger MADE = new AtomicInteger();

    @Inject
    Errands errands;

    @Inject
    Schemes schemes;

    @Inject
    SchemeDirectory directory;

    @Inject
    Users users;

    @Inject
    AuditTrail audit;

    /** Requests that need approval take effect at once. */
    public Village create() {
        return create("USD", "2025-01", false, null);
    }

    public Village withFourEyes() {
        return create("USD", "2025-01", true, null);
    }

    public Village create(String currency, String booksStart, boolean fourEyes, String smallestCoin) {
        return create(currency, SchemeCalendar.gregorian().period(booksStart), fourEyes, smallestCoin);
    }

    /** In the calendar of its first month. */
    public Village create(String currency, Period start, boolean fourEyes, String smallestCoin) {
        NewScheme wanted = new NewScheme(
                "v" + MADE.incrementAndGet(),
                "Nam Sai Hydro",
                currency,
                "Asia/Vientiane",
                start,
                null,
                fourEyes,
                null,
                smallestCoin == null ? null : new BigDecimal(smallestCoin),
                CalendarKind.of(start));
        Clock longAgo = Clock.fixed(
                start.first().minusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC);
        return new Village(
                this,
                errands.run(Village.KEY, null, longAgo, () -> schemes.create(wanted))
                        .code(),
                Clock.systemUTC(),
                Village.KEY);
    }

    /** A scheme that the test has made some other way. */
    public Village named(String code) {
        return new Village(this, code, Clock.systemUTC(), Village.KEY);
    }
}
