package org.tailrace.schemes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.MANAGER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.validation.Validator;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;
import org.tailrace.users.AccountSource;
import org.tailrace.users.Users;

/** Creates schemes, and lists those that the caller may see. */
@ApplicationScoped
@Transactional
public class Schemes {
    /** The id under which each scheme keeps the request that made it, to know a repeat even after its settings change. */
    private static final UUID CREATION = UUID.nameUUIDFromBytes("scheme".getBytes(UTF_8));

    private final Sql sql;
    private final Caller caller;
    private final SchemeDirectory directory;
    private final Transactions transactions;
    private final Requests requests;
    private final AuditTrail audit;
    private final Users users;
    private final Validator validator;
    private final Event<SchemeCreated> created;
    private final AccountSource accounts;

    Schemes(
            Sql sql,
            Caller caller,
            SchemeDirectory directory,
            Transactions transactions,
            Requests requests,
            AuditTrail audit,
            Users users,
            Validator validator,
            Event<SchemeCreated> created,
            AccountSource accounts) {
        this.sql = sql;
        this.caller = caller;
        this.directory = directory;
        this.transactions = transactions;
        this.requests = requests;
        this.audit = audit;
        this.users = users;
        this.validator = validator;
        this.created = created;
        this.accounts = accounts;
    }

    public Scheme create(NewScheme wanted) {
        return directory.find(register(wanted).result().code()).orElseThrow();
    }

    /** An admin sees every scheme, and others those in which they have a role. */
    public List<Scheme> visible() {
        return directory.all().stream()
                .filter(scheme -> caller.actor().admin()
                        || !caller.actor().rolesIn(scheme).isEmpty())
                .toList();
    }

    /** Creates a scheme with the caller as its manager, unless Keycloak gives the roles. */
    SchemeDetails found(NewScheme wanted) {
        Recorded<SchemeDetails> recorded = register(wanted);
        if (!recorded.isRepeat() && accounts.isLocal()) {
            users.setRoles(caller.name(), directory.find(wanted.code()).orElseThrow(), Set.of(MANAGER));
        }
        return recorded.result();
    }

    /** The code serves as the request's id: the same again is a repeat, and other content a conflict. */
    Recorded<SchemeDetails> register(NewScheme wanted) {
        caller.requireAdmin();
        Violations.check(validator, wanted);
        SchemeDetails details = withDefaults(wanted);
        int added = insert(details);
        Scheme scheme = directory.find(wanted.code()).orElseThrow();
        try {
            return transactions.write(
                    scheme, () -> requests.once(CREATION, details, SchemeDetails.class, () -> furnish(scheme, wanted)));
        } catch (Refusal refusal) {
            throw added == 0
                    ? Refusal.conflict("schemes.code.taken", wanted.code()).at("code")
                    : refusal;
        }
    }

    private SchemeDetails furnish(Scheme scheme, NewScheme wanted) {
        BigDecimal coin = wanted.smallestCoin();
        if (coin != null) {
            // Refuses 1.000, which may mean a thousand.
            scheme.money("smallestCoin", coin);
        }
        audit.record("scheme", "schemes.audit.created", scheme.name());
        created.fire(new SchemeCreated(scheme));
        return SchemeDetails.of(scheme);
    }

    private int insert(SchemeDetails scheme) {
        return sql.execute(
                """
                insert into scheme (code, name, currency, decimals, smallest_coin, time_zone, calendar, books_start, date_order, four_eyes)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                scheme.code(),
                scheme.name(),
                scheme.currency(),
                scheme.decimals(),
                scheme.smallestCoin(),
                scheme.timeZone(),
                scheme.calendar(),
                scheme.booksStart(),
                scheme.dateOrder(),
                scheme.fourEyes());
    }

    private static SchemeDetails withDefaults(NewScheme wanted) {
        Currency currency = currency(wanted.currency());
        if (!ZoneId.getAvailableZoneIds().contains(wanted.timeZone())) {
            throw Refusal.invalid("schemes.timeZone.unknown", wanted.timeZone()).at("timeZone");
        }
        Rounding rounding =
                Rounding.to(requireNonNullElse(wanted.decimals(), Math.max(0, currency.getDefaultFractionDigits())));
        BigDecimal coin = requireNonNullElse(wanted.smallestCoin(), rounding.smallestCoin());
        if (!rounding.isExact(coin)) {
            throw Refusal.invalid("platform.input.moneyDecimals", currency, rounding.decimals())
                    .at("smallestCoin");
        }
        CalendarKind calendar = requireNonNullElse(wanted.calendar(), CalendarKind.GREGORIAN);
        return new SchemeDetails(
                wanted.code(),
                wanted.name(),
                currency.getCurrencyCode(),
                rounding.decimals(),
                rounding.money(coin),
                wanted.timeZone(),
                calendar,
                booksStart(calendar, wanted),
                requireNonNullElse(wanted.dateOrder(), DateOrder.DMY),
                requireNonNullElse(wanted.fourEyes(), true),
                null,
                null);
    }

    /** The month was read before its calendar was known, so only its name counts. */
    private static Period booksStart(CalendarKind calendar, NewScheme wanted) {
        try {
            return Inputs.period(calendar.calendar(), wanted.booksStart().name());
        } catch (Refusal refusal) {
            throw refusal.at("booksStart");
        }
    }

    private static Currency currency(String code) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("schemes.currency.unknown", code).at("currency");
        }
    }
}
