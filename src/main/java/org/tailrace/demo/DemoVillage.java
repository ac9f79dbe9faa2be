package org.tailrace.demo;

import static org.tailrace.platform.access.Role.MANAGER;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.access.Errands;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.database.Sql;
import org.tailrace.schemes.NewScheme;
import org.tailrace.schemes.Schemes;
import org.tailrace.users.NewUser;
import org.tailrace.users.Users;

/** Makes up a village, and lives through its last two years a day at a time. */
@Singleton
public class DemoVillage {
    public static final String CODE = "demo";
    static final int MONTHS = 24;

    private static final ZoneId ZONE = ZoneId.of("Asia/Vientiane");
    private static final long SEED = 7;

    private final Errands errands;
    private final Schemes schemes;
    private final SchemeDirectory directory;
    private final Users users;
    private final Session session;
    private final Sql sql;
    private final Clock clock;

    DemoVillage(
            Errands errands,
            Schemes schemes,
            SchemeDirectory directory,
            Users users,
            Session session,
            Sql sql,
            Clock clock) {
        this.errands = errands;
        this.schemes = schemes;
        this.directory = directory;
        this.users = users;
        this.session = session;
        this.sql = sql;
        this.clock = clock;
    }

    /**
     * It is one transaction, so a demo that was interrupted leaves nothing half made.
     *
     * @param households at least 40
     * @param usernameSuffix what follows the role in each username
     */
    @Transactional
    public void write(int households, String usernameSuffix, String password, Consumer<Period> progress) {
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZONE);
        Staff staff = new Staff(usernameSuffix);
        Scheme scheme = found(SchemeCalendar.gregorian().periodOf(today.minusMonths(MONTHS)), staff, password);
        List<Story> stories = stories(new Households(households, new Random(SEED)));
        for (LocalDate date = scheme.booksStart().first(); date.isBefore(today); date = date.plusDays(1)) {
            DemoDay day = new DemoDay(errands, directory.find(CODE).orElseThrow(), staff, date, today);
            stories.forEach(story -> story.on(day));
            session.flush();
            session.clear();
            if (day.isMonthEnd()) {
                progress.accept(day.period());
            }
            if (day.isMonthEnd() && Long.bitCount(day.month() + 1L) == 1) {
                // Autovacuum cannot see into this transaction, and plans made for empty tables grow slow.
                sql.execute("analyze");
            }
        }
    }

    /** In the order in which they act on each day. */
    private static List<Story> stories(Households households) {
        return List.of(
                new FoundingStory(households),
                new PlantStory(households),
                new LanguagesStory(households),
                new ConnectionsStory(households),
                new ReadingStory(households),
                new PrepaymentStory(households),
                new BillingStory(households),
                new NetworkStory(households),
                new PlantLogStory(),
                new OutageStory(households),
                new StudyStory(),
                new SmsStory(households),
                new MobileMoneyStory(households),
                new CollectingStory(households),
                new FieldStory(),
                new CashUpStory(),
                new SpendingStory(households),
                new FundsStory(households),
                new StoresStory(),
                new RoundsStory(),
                new BankStory(),
                new ClosingStory(),
                new AuditStory());
    }

    private Scheme found(Period booksStart, Staff staff, String password) {
        Clock opening = Clock.fixed(booksStart.first().atStartOfDay(ZONE).toInstant(), ZONE);
        return errands.run(Actor.withEveryRole(staff.username(MANAGER)), null, opening, () -> {
            Scheme scheme = schemes.create(new NewScheme(
                    CODE,
                    "Nam Sai Village Hydro",
                    "USD",
                    ZONE.getId(),
                    booksStart,
                    DateOrder.DMY,
                    true,
                    null,
                    new BigDecimal("0.05"),
                    null));
            for (Role role : Role.values()) {
                users.create(new NewUser(
                        staff.username(role),
                        "Demo " + role.name().toLowerCase(Locale.ROOT),
                        password,
                        role == MANAGER));
                users.setRoles(staff.username(role), scheme, Set.of(role));
            }
            return scheme;
        });
    }
}
