package org.tailrace.funds;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.PaperTrail;
import org.tailrace.ledger.VoucherPages;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** Ties the funds' movements to their journal entries: for verification, and for links. */
@Singleton
class FundsCheck implements BooksCheck, VoucherPages {
    private static final String NAME = "funds.movement.named";

    private final PaperTrail trail;
    private final Sql sql;

    FundsCheck(PaperTrail trail, Sql sql) {
        this.trail = trail;
        this.sql = sql;
    }

    @Override
    public int order() {
        return 50;
    }

    @Override
    public Map<String, String> paths() {
        return FundEvent.voucherKinds().stream()
                .collect(Collectors.toMap(kind -> kind, kind -> "funds/movements/{reference}"));
    }

    @Override
    public List<BooksComparison> run() {
        List<PaperTrail.Claim> claims = new ArrayList<>();
        sql.each("select * from fund_movement", row -> {
            long number = row.number("number");
            claims.add(PaperTrail.Claim.of(number, row.number("entry_number"), row.decimal("amount"))
                    .dated(row.date("posted_on")));
            Long undoing = row.numberOrNull("undoing_entry");
            if (undoing != null || row.dateOrNull("undone_on") != null) {
                claims.add(PaperTrail.Claim.reversal(number, requireNonNullElse(undoing, 0L)));
            }
        });
        return List.of(
                trail.match(
                        Text.of("funds.check.entries"),
                        NAME,
                        FundEvent.voucherKinds(),
                        PaperTrail.Measure.TOTAL,
                        claims),
                trail.numbering(Text.of("funds.check.numbers"), NAME, "fund_movement"));
    }
}
