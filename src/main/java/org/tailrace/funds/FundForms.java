package org.tailrace.funds;

import java.util.List;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** What the funds' pages and resources share. */
public final class FundForms {
    private FundForms() {}

    /** A number in an address. Anything else there is a page that does not exist. */
    public static long number(String text) {
        if (!text.matches("\\d{1,15}")) {
            throw Refusal.notFound("platform.http.notFound");
        }
        return Long.parseLong(text);
    }

    /** The columns of a list of movements. */
    public static List<Column<FundMovement>> columns(Pages pages, String partyHeading) {
        return List.of(
                Column.link(
                        "platform.date",
                        FundMovement::date,
                        movement -> pages.url("funds", "movements", movement.number())),
                Column.text(
                        "platform.what",
                        movement ->
                                movement.stands() ? movement.kind() : Text.of("funds.memo.undone", movement.kind())),
                Column.text(partyHeading, FundMovement::party),
                Column.text("funds.note", FundMovement::note),
                Column.text("funds.moneyAccount", FundMovement::accountName),
                Column.figure("platform.amount", FundMovement::amount));
    }
}
