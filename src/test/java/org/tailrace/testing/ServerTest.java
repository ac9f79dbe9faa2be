package org.tailrace.testing;

import io.quarkus.test.common.QuarkusTestResource;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;

/** The running application on real PostgreSQL. All such tests share one start, and each makes its own {@link Village}. */
@QuarkusTestResource(TestDatabase.class)
public abstract class ServerTest {
    @Inject
    protected Villages villages;

    protected static BigDecimal decimal(String value) {
        return new BigDecimal(value);
    }

    protected static LocalDate day(String iso) {
        return LocalDate.parse(iso);
    }

    protected static Period period(String name) {
        return SchemeCalendar.gregorian().period(name);
    }
}
