package org.tailrace.collections;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.PaperTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** Receipts, as they were printed, against the journal. */
@Singleton
class ReceiptsCheck implements BooksCheck {
    private static final String NAME = "checks.receipt";

    private final PaperTrail trail;
    private final Sql sql;

    ReceiptsCheck(PaperTrail trail, Sql sql) {
        this.trail = trail;
        this.sql = sql;
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    public List<BooksComparison> run() {
        List<PaperTrail.Claim> claims = new ArrayList<>();
        sql.each(
                """
                select number, entry_number, customer_id, coalesce(substring(printed ->> 'amount' from '^[0-9]+[.]?[0-9]*$'), '0')::numeric as amount
                from receipt""",
                row -> claims.add(
                        PaperTrail.Claim.of(row.number("number"), row.number("entry_number"), row.decimal("amount"))
                                .forCustomer(row.number("customer_id"))));
        sql.each(
                "select receipt_number, entry_number from receipt_correction",
                row -> claims.add(PaperTrail.Claim.reversal(row.number("receipt_number"), row.number("entry_number"))));
        return List.of(
                trail.match(Text.of("checks.receipts"), NAME, Set.of("receipt"), PaperTrail.Measure.RECEIVED, claims),
                trail.numbering(Text.of("checks.receiptNumbers"), NAME, "receipt"));
    }
}
