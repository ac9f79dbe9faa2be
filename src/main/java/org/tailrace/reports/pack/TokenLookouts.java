package org.tailrace.reports.pack;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;

/** Tokens that brought in no money. The digits stay out of the pack, since they may not have been used yet. */
@Singleton
class TokenLookouts implements PackLists {
    private final IssuedTokens tokens;
    private final Caller caller;

    TokenLookouts(IssuedTokens tokens, Caller caller) {
        this.tokens = tokens;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 15;
    }

    @Override
    public List<ReportPart> lists(PackScope scope) {
        ReportPart given = table("reports.pack.freeTokens");
        ReportPart cancelled = table("reports.pack.cancelledTokens");
        for (TokenIssue issue :
                tokens.unpaidFor(scope.range().firstDay(), scope.range().lastDay())) {
            TokenIssue.Cancelled sale = issue.cancellation();
            ReportCell what = ReportCell.linked(
                    Text.of("reports.pack.token", issue.kind(), issue.account(), issue.name(), issue.meter()),
                    "tokens/" + issue.number());
            if (sale == null) {
                given.row(
                        LocalDate.ofInstant(issue.issuedAt(), caller.timeZone()),
                        what,
                        issue.reason(),
                        issue.issuedBy(),
                        approver(issue.approvedBy()),
                        issue.kwh());
            } else {
                cancelled.row(
                        sale.date(), what, sale.reason(), sale.requestedBy(), approver(sale.approvedBy()), issue.kwh());
            }
        }
        return List.of(given.noteIfEmpty("reports.pack.none"), cancelled.noteIfEmpty("reports.pack.none"));
    }

    private static Object approver(@Nullable String name) {
        return name == null ? Text.of("reports.pack.nobody") : name;
    }

    private static ReportPart table(String title) {
        return ReportPart.titled(title)
                .textColumn("platform.date", 2.4f)
                .textColumn("platform.what", 5)
                .textColumn("platform.reason", 3.5f)
                .textColumn("reports.pack.askedBy", 2.8f)
                .textColumn("reports.pack.approvedBy", 2.8f)
                .figureColumns("reports.kwh");
    }
}
