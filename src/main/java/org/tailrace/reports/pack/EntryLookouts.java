package org.tailrace.reports.pack;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.accounting.journals.ManualJournals;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.EntrySearches;
import org.tailrace.ledger.EntrySearches.FoundEntry;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.statements.AccountGroups;
import org.tailrace.reports.statements.CustomerNames;

/** The journal entries that could hide a theft. */
@Singleton
class EntryLookouts implements PackLists {
    private static final int MOST_APART = 25;

    private final EntrySearches entries;
    private final ChartOfAccounts chart;
    private final Customers customers;

    EntryLookouts(EntrySearches entries, ChartOfAccounts chart, Customers customers) {
        this.entries = entries;
        this.chart = chart;
        this.customers = customers;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public List<ReportPart> lists(PackScope scope) {
        LocalDate from = scope.range().firstDay();
        LocalDate to = scope.range().lastDay();
        CustomerNames names = new CustomerNames(customers);
        AccountGroups accounts = new AccountGroups(chart.all());
        return List.of(
                list(
                        ReportPart.titled("reports.pack.reversals").note("reports.pack.reversalsNote"),
                        entries.reversals(from, to),
                        names),
                list(
                        ReportPart.titled("reports.pack.waivers"),
                        entries.debiting(accounts.under(StandardAccount.CREDIT_NOTES), from, to),
                        names),
                list(
                        ReportPart.titled("reports.pack.writeOffs"),
                        entries.debiting(accounts.under(StandardAccount.BAD_DEBTS), from, to),
                        names),
                list(ReportPart.titled("reports.pack.refunds"), entries.ofKind("refund", from, to), names),
                list(
                        ReportPart.titled("reports.pack.reserve"),
                        entries.debiting(accounts.under(StandardAccount.OVERHAUL_RESERVE), from, to),
                        names),
                list(ReportPart.titled("reports.pack.journals"), entries.ofKind(ManualJournals.KIND, from, to), names),
                list(
                        ReportPart.titled("reports.pack.backDated").note("reports.pack.backDatedNote", MOST_APART),
                        entries.backDated(from, to, MOST_APART),
                        names));
    }

    private static ReportPart list(ReportPart part, List<FoundEntry> found, CustomerNames names) {
        part.textColumn("reports.pack.entry", 1.2f)
                .textColumn("platform.date", 2.2f)
                .textColumn("platform.what", 6)
                .textColumn("reports.pack.recorded", 2.2f)
                .textColumn("platform.who", 2.6f)
                .figureColumns("platform.amount");
        for (FoundEntry entry : found) {
            String link = ReportLinks.entry(entry.number());
            part.row(
                    ReportCell.linked(entry.number(), link),
                    entry.date(),
                    what(entry, names),
                    entry.recordedOn(),
                    entry.recordedBy(),
                    ReportCell.linked(entry.amount(), entry.entries() > 1 ? null : link));
        }
        return part.noteIfEmpty("reports.pack.none");
    }

    private static Object what(FoundEntry entry, CustomerNames names) {
        if (entry.entries() > 1) {
            return Text.of("reports.pack.batch", entry.entries(), String.valueOf(entry.lastNumber()), entry.memo());
        }
        String words = names.after(entry.memo(), entry.customerId());
        return entry.corrects() == null
                ? words
                : Text.of("reports.pack.corrects", words, String.valueOf(entry.corrects()));
    }
}
