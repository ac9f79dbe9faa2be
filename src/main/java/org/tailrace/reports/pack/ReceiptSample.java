package org.tailrace.reports.pack;

import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tailrace.closing.MonthClose;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportPart;

/** Receipts to check with households. Anyone can draw the same ones again, but nobody can know them before the months close. */
@Singleton
class ReceiptSample {
    private static final int SIZE = 25;

    private final Receipts receipts;
    private final Customers customers;
    private final Caller caller;

    ReceiptSample(Receipts receipts, Customers customers, Caller caller) {
        this.receipts = receipts;
        this.customers = customers;
        this.caller = caller;
    }

    /** Those whose hash with the seed comes first, in the order of their numbers. */
    static List<Long> draw(String seed, List<Long> numbers, int size) {
        SortedMap<String, Long> byHash = new TreeMap<>();
        numbers.forEach(number -> byHash.put(HexFormat.of().formatHex(Secrets.sha256(seed + ":" + number)), number));
        return byHash.values().stream().limit(size).sorted().toList();
    }

    ReportPart part(PackScope scope) {
        MonthRange range = scope.range();
        MonthClose close = scope.close();
        String seed = close == null ? caller.scheme().code() + "-" + range.slug() : close.fingerprint();
        List<Long> numbers = receipts.numbersBetween(range.firstDay(), range.lastDay());
        List<Long> drawn = draw(seed, numbers, SIZE);
        ReportPart part = ReportPart.titled("reports.pack.sample").onNewPage();
        if (drawn.isEmpty()) {
            return part.note("reports.pack.noReceipts");
        }
        part.note("reports.pack.sampleTask")
                .note("reports.pack.sampleMethod", drawn.size(), numbers.size(), seed, String.valueOf(drawn.get(0)))
                .note(close == null ? "reports.pack.sampleOpen" : "reports.pack.sampleClosed")
                .textColumn("reports.pack.receipt", 1.5f)
                .textColumn("platform.date", 2.2f)
                .textColumn("reports.customer", 5)
                .textColumn("reports.pack.takenBy", 2.6f)
                .figureColumns("platform.amount", "reports.pack.theirCopy");
        for (long number : drawn) {
            ReceiptRecord record = receipts.get(number);
            Receipt receipt = record.printed();
            String who = receipt.account() + " " + receipt.name()
                    + customers
                            .find(receipt.account())
                            .map(Customer::route)
                            .map(route -> " · " + route)
                            .orElse("");
            part.row(
                    ReportCell.linked(number, "receipts/" + number),
                    receipt.date(),
                    record.reversed() ? Text.of("reports.pack.reversed", who) : who,
                    receipt.takenBy(),
                    receipt.amount(),
                    null);
        }
        return part;
    }
}
