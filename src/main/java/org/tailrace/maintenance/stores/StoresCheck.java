package org.tailrace.maintenance.stores;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.PaperTrail;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.VoucherPages;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** Ties the stock to the ledger: for verification, and for links. */
@Singleton
class StoresCheck implements BooksCheck, VoucherPages {
    private static final String NAME = "stores.movement.named";

    private final StockParts parts;
    private final StockValues values;
    private final Balances balances;
    private final PaperTrail trail;
    private final Sql sql;
    private final Caller caller;

    StoresCheck(StockParts parts, StockValues values, Balances balances, PaperTrail trail, Sql sql, Caller caller) {
        this.parts = parts;
        this.values = values;
        this.balances = balances;
        this.trail = trail;
        this.sql = sql;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 55;
    }

    @Override
    public Map<String, String> paths() {
        return Map.of(StockValues.KIND, "maintenance/stores/movements/{reference}");
    }

    @Override
    public List<BooksComparison> run() {
        BigDecimal onShelves = parts.all().stream()
                .map(part -> values.ofPart(part.number()).value())
                .reduce(caller.rounding().zero(), BigDecimal::add);
        List<PaperTrail.Claim> claims = sql.list(
                "select * from stock_value where voucher is null",
                row -> PaperTrail.Claim.of(
                                row.number("movement"),
                                row.number("entry"),
                                row.decimal("amount").abs())
                        .dated(row.date("posted_on")));
        return List.of(
                BooksComparison.of(
                        Text.of("stores.check.stock"),
                        BooksComparison.Figure.of("stores.check.cards", onShelves),
                        BooksComparison.Figure.of(
                                "stores.check.account",
                                caller.rounding().money(balances.of(StandardAccount.STORES.code()))),
                        Optional.empty()),
                trail.match(
                        Text.of("stores.check.entries"),
                        NAME,
                        List.of(StockValues.KIND),
                        PaperTrail.Measure.TOTAL,
                        claims));
    }
}
