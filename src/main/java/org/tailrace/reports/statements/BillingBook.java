package org.tailrace.reports.statements;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.EntrySearches;
import org.tailrace.ledger.EntrySearches.EntrySplit;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** Bills as the ledger has them. A cancellation is a line of its own in the month that it was posted in. */
@Singleton
public class BillingBook {
    private final EntrySearches entries;
    private final Bills bills;
    private final Caller caller;

    BillingBook(EntrySearches entries, Bills bills, Caller caller) {
        this.entries = entries;
        this.bills = bills;
        this.caller = caller;
    }

    /** One month bill by bill; several, a month to a row. */
    public ReportPart of(MonthRange range) {
        ReportPart part = new ReportPart(null).note("reports.billing.note");
        Map<StandardAccount, BigDecimal> all = new EnumMap<>(StandardAccount.class);
        if (range.isOneMonth()) {
            return listed(part, range.from(), all);
        }
        figures(part.textColumn("platform.month", 3.5f).figureColumns("reports.billing.lines"));
        int lines = 0;
        for (Period month : range.months(caller.calendar())) {
            Map<StandardAccount, BigDecimal> sums = new EnumMap<>(StandardAccount.class);
            List<EntrySplit> splits = entries.splits("bill", month.first(), month.last());
            splits.forEach(split -> add(split.amounts(), sums));
            add(sums, all);
            lines += splits.size();
            String link = ReportLinks.report("billing-book", MonthRange.of(month));
            part.row(cells(sums, link, ReportCell.linked(month, link), splits.size()));
        }
        return part.total(cells(all, null, Text.of("platform.total"), lines));
    }

    private ReportPart listed(ReportPart part, Period month, Map<StandardAccount, BigDecimal> all) {
        figures(part.textColumn("reports.billing.bill", 1.4f)
                .textColumn("reports.customer", 5.5f)
                .figureColumns("reports.kwh"));
        List<EntrySplit> splits = entries.splits("bill", month.first(), month.last());
        Map<String, BillSummary> papers = bills
                .numbered(splits.stream().map(EntrySplit::reference).toList())
                .stream()
                .collect(Collectors.toMap(bill -> String.valueOf(bill.number()), bill -> bill));
        BigDecimal allKwh = BigDecimal.ZERO;
        for (EntrySplit split : splits) {
            add(split.amounts(), all);
            BillSummary bill = papers.get(split.reference());
            String link = ReportLinks.entry(split.number());
            if (bill == null) {
                part.row(cells(split.amounts(), link, split.reference(), Text.of("reports.billing.missing"), ""));
                continue;
            }
            String who = bill.account() + " " + bill.name();
            BigDecimal kwh = split.undoes() ? bill.kwh().negate() : bill.kwh();
            allKwh = allKwh.add(kwh);
            part.row(cells(
                    split.amounts(),
                    link,
                    ReportCell.linked(split.reference(), "bills/" + bill.number()),
                    split.undoes() ? Text.of("reports.billing.cancelled", who) : who,
                    kwh));
        }
        return splits.isEmpty()
                ? part.note("reports.billing.none")
                : part.total(cells(all, null, "", Text.of("platform.total"), allKwh));
    }

    private static void figures(ReportPart part) {
        part.figureColumns(
                "reports.billing.sales",
                "reports.billing.fees",
                "reports.billing.tax",
                "reports.billing.instalments",
                "platform.total");
    }

    private Object[] cells(Map<StandardAccount, BigDecimal> amounts, @Nullable String link, Object... first) {
        List<Object> cells = new ArrayList<>(List.of(first));
        for (StandardAccount account : List.of(
                StandardAccount.ELECTRICITY_SALES,
                StandardAccount.LATE_FEES,
                StandardAccount.TAX,
                StandardAccount.INSTALMENTS)) {
            cells.add(ReportCell.unlessZero(amount(amounts, account).negate(), link));
        }
        cells.add(ReportCell.linked(amount(amounts, StandardAccount.RECEIVABLE), link));
        return cells.toArray();
    }

    private BigDecimal amount(Map<StandardAccount, BigDecimal> amounts, StandardAccount account) {
        return caller.rounding().money(amounts.getOrDefault(account, BigDecimal.ZERO));
    }

    private static void add(Map<StandardAccount, BigDecimal> amounts, Map<StandardAccount, BigDecimal> sums) {
        amounts.forEach((account, amount) -> sums.merge(account, amount, BigDecimal::add));
    }
}
