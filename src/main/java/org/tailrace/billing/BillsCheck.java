package org.tailrace.billing;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.PaperTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Text;

/** Bills and credit notes against the journal, and the kWh billed against the readings. */
@Singleton
class BillsCheck implements BooksCheck {
    private static final String BILL = "checks.bill";
    private static final String NOTE = "checks.creditNote";

    private final PaperTrail trail;
    private final BilledKwhCheck kwh;
    private final Sql sql;

    BillsCheck(PaperTrail trail, BilledKwhCheck kwh, Sql sql) {
        this.trail = trail;
        this.kwh = kwh;
        this.sql = sql;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public List<BooksComparison> run() {
        return List.of(
                trail.match(Text.of("checks.bills"), BILL, Set.of("bill"), PaperTrail.Measure.OWED, bills())
                        .orProblem(firstInconsistent()),
                trail.numbering(Text.of("checks.billNumbers"), BILL, "bill"),
                kwh.run(),
                trail.match(
                        Text.of("checks.creditNotes"),
                        NOTE,
                        Set.of("credit-note"),
                        PaperTrail.Measure.TOTAL,
                        creditNotes()),
                trail.numbering(Text.of("checks.creditNoteNumbers"), NOTE, "credit_note"));
    }

    private List<PaperTrail.Claim> bills() {
        List<PaperTrail.Claim> claims = new ArrayList<>();
        sql.each(
                "select number, entry_number, total, customer_id from bill where entry_number is not null",
                row -> claims.add(
                        PaperTrail.Claim.of(row.number("number"), row.number("entry_number"), row.decimal("total"))
                                .forCustomer(row.number("customer_id"))));
        sql.each(
                "select bill_number, entry_number from bill_change where entry_number is not null",
                row -> claims.add(PaperTrail.Claim.reversal(row.number("bill_number"), row.number("entry_number"))));
        return claims;
    }

    /** A bill that asks for money without an entry, or is marked cancelled against its own history. */
    private Optional<Text> firstInconsistent() {
        return sql.first("""
                select number from bill
                where (entry_number is null and total <> 0)
                   or is_cancelled <> (number in (select bill_number from bill_change group by 1 having count(*) % 2 = 1))
                order by number limit 1""", row -> Text.of("checks.inconsistent", Text.of(BILL, row.text("number"))));
    }

    private List<PaperTrail.Claim> creditNotes() {
        List<PaperTrail.Claim> claims = new ArrayList<>();
        sql.each("select * from credit_note", row -> {
            long number = row.number("number");
            claims.add(PaperTrail.Claim.of(number, row.number("entry_number"), row.decimal("amount"))
                    .forCustomer(row.number("customer_id"))
                    .dated(row.date("posted_on")));
            Optional.ofNullable(row.numberOrNull("reversal_entry"))
                    .ifPresent(entry -> claims.add(PaperTrail.Claim.reversal(number, entry)));
        });
        return claims;
    }
}
