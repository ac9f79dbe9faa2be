package org.tailrace.funds.assets;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.finance.StraightLine;
import org.tailrace.funds.FundBook;
import org.tailrace.funds.FundEvent;
import org.tailrace.funds.NewMovement;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Messages;

/** Writes assets down month by month, from the month after each was acquired. */
@ApplicationScoped
public class Depreciation {
    private record Share(long asset, BigDecimal amount) {}

    private final FixedAssets assets;
    private final FundBook book;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Depreciation(FixedAssets assets, FundBook book, Messages messages, Sql sql, Caller caller) {
        this.assets = assets;
        this.book = book;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** What closing the first open month would post. */
    @Reads(ACCOUNTANT)
    public BigDecimal due(Period period) {
        return total(shares(period));
    }

    /** For the month close: one entry for all assets. In a reopened month, an asset is not written down twice. */
    @Writes
    public void post(Period period) {
        List<Share> shares = shares(period);
        if (shares.isEmpty()) {
            return;
        }
        sql.execute(
                "insert into asset_depreciation (period, asset_number, amount) select ?, * from unnest(?, ?)",
                period,
                SqlArray.of("int8", shares, Share::asset),
                SqlArray.of("numeric", shares, Share::amount));
        book.post(NewMovement.of(
                        FundEvent.DEPRECIATION,
                        period.last(),
                        total(shares),
                        StandardAccount.DEPRECIATION.code(),
                        StandardAccount.DEPRECIATION_TO_DATE.code())
                .described(null, messages.show(period)));
    }

    /** The whole months of use before a month begins. */
    static int monthsBefore(LocalDate acquiredOn, Period period, SchemeCalendar calendar) {
        return (int) Math.max(0, calendar.monthsBetween(acquiredOn, period.first()) - 1);
    }

    private List<Share> shares(Period period) {
        Set<Long> done = Set.copyOf(sql.list(
                "select asset_number from asset_depreciation where period = ?",
                row -> row.number("asset_number"),
                period));
        return assets.all().stream()
                .filter(asset -> asset.inUse() && asset.depreciates() && !done.contains(asset.number()))
                // One that was brought into the books later has this month in its opening figure.
                .filter(asset -> asset.acquiredOn().isBefore(period.first())
                        && asset.movements().stream()
                                .anyMatch(movement -> !movement.date().isAfter(period.last())))
                .map(asset -> new Share(
                        asset.number(),
                        StraightLine.month(
                                asset.bookValue().subtract(asset.residual()),
                                requireNonNull(asset.lifeYears()) * 12L
                                        - monthsBefore(asset.acquiredOn(), period, caller.calendar()),
                                caller.rounding())))
                .filter(share -> share.amount().signum() > 0)
                .toList();
    }

    private BigDecimal total(List<Share> shares) {
        return shares.stream().map(Share::amount).reduce(caller.rounding().zero(), BigDecimal::add);
    }
}
