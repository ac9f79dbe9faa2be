package org.tailrace.accounting.menu;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tailrace.accounting.cash.CashCounts;
import org.tailrace.accounting.vouchers.VoucherBook;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.PaperTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** Vouchers and cash counts against the journal. */
@Singleton
class VouchersCheck implements BooksCheck {
    private static final String VOUCHER = "checks.voucher";
    private static final String COUNT = "checks.count";

    /** What was handed over, any shortage, and what the count added to cash that stayed with its holder. */
    private static final String COUNT_DEBITS =
            "handed_over + greatest(expected - counted, 0) + greatest(counted - expected - handed_over, 0)";

    private final PaperTrail trail;
    private final Sql sql;

    VouchersCheck(PaperTrail trail, Sql sql) {
        this.trail = trail;
        this.sql = sql;
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public List<BooksComparison> run() {
        return List.of(
                trail.match(
                        Text.of("checks.vouchers"),
                        VOUCHER,
                        Set.of(VoucherBook.KIND),
                        PaperTrail.Measure.TOTAL,
                        claims("voucher", "amount")),
                trail.numbering(Text.of("checks.voucherNumbers"), VOUCHER, "voucher"),
                trail.match(
                        Text.of("checks.counts"),
                        COUNT,
                        Set.of(CashCounts.KIND),
                        PaperTrail.Measure.TOTAL,
                        claims("cash_count", COUNT_DEBITS)),
                trail.numbering(Text.of("checks.countNumbers"), COUNT, "cash_count"));
    }

    private List<PaperTrail.Claim> claims(String table, String amount) {
        List<PaperTrail.Claim> claims = new ArrayList<>();
        sql.each(
                "select number, coalesce(entry, 0) as entry, %2$s as amount from %1$s where entry is not null or %2$s <> 0"
                        .formatted(table, amount),
                row -> claims.add(
                        PaperTrail.Claim.of(row.number("number"), row.number("entry"), row.decimal("amount"))));
        sql.each(
                "select number, entry from %s_reversal where entry is not null".formatted(table),
                row -> claims.add(PaperTrail.Claim.reversal(row.number("number"), row.number("entry"))));
        return claims;
    }
}
