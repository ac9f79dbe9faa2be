package org.tailrace.schemes;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;

/** Creates schemes. */
@ApplicationScoped
public class Schemes {
    private final Sql sql;
    private final Caller caller;
    private final SchemeDirectory directory;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Event<SchemeCreated> created;

    Schemes(
            Sql sql,
            Caller caller,
            SchemeDirectory directory,
            Transactions transactions,
            AuditTrail audit,
            Event<SchemeCreated> created) {
        this.sql = sql;
        this.caller = caller;
        this.directory = directory;
        this.transactions = transactions;
        this.audit = audit;
        this.created = created;
    }

    @Transactional
    public Scheme create(@Valid NewScheme wanted) {
        caller.requireAdmin();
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
        int added = sql.execute(
                """
                insert into scheme (code, name, currency, decimals, smallest_coin, time_zone, books_start, date_order, four_eyes)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                wanted.code(),
                wanted.name(),
                currency.getCurrencyCode(),
                rounding.decimals(),
                rounding.money(coin),
                wanted.timeZone(),
                wanted.booksStart(),
                requireNonNullElse(wanted.dateOrder(), DateOrder.DMY),
                requireNonNullElse(wanted.fourEyes(), true));
        if (added == 0) {
            throw Refusal.conflict("schemes.code.taken", wanted.code()).at("code");
        }
        Scheme scheme = directory.find(wanted.code()).orElseThrow();
        return transactions.write(scheme, () -> {
            audit.record("scheme", "schemes.audit.created", scheme.name());
            created.fire(new SchemeCreated(scheme));
            return scheme;
        });
    }

    private static Currency currency(String code) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("schemes.currency.unknown", code).at("currency");
        }
    }
}
