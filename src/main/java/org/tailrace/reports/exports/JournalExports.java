package org.tailrace.reports.exports;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.LedgerFigures;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.listing.Exports;

/** The whole ledger as a file, from one snapshot, written as it is read. */
@ApplicationScoped
public class JournalExports {
    private static final List<String> CSV_COLUMNS = List.of(
            "entry",
            "date",
            "kind",
            "reference",
            "memo",
            "account",
            "account_name",
            "customer",
            "debit",
            "credit",
            "currency",
            "corrects",
            "recorded_at",
            "recorded_by");

    private final LedgerFigures ledger;
    private final ChartOfAccounts chart;
    private final Customers customers;
    private final Exports exports;
    private final Caller caller;

    JournalExports(LedgerFigures ledger, ChartOfAccounts chart, Customers customers, Exports exports, Caller caller) {
        this.ledger = ledger;
        this.chart = chart;
        this.customers = customers;
        this.exports = exports;
        this.caller = caller;
    }

    /** The name of the file, without its ending. Asked first, so that a refusal comes before any of the reply is sent. */
    @Reads(ACCOUNTANT)
    public String fileName() {
        return caller.scheme().code() + "-" + caller.today();
    }

    @Reads(ACCOUNTANT)
    public void hledger(PrintWriter out) {
        HledgerJournal journal = new HledgerJournal(out, caller.scheme(), chart.all(), customers.all());
        journal.declare();
        ledger.eachEntry(journal::write);
    }

    /** A row for each journal line. */
    @Reads(ACCOUNTANT)
    public void csv(PrintWriter out) {
        Map<String, String> names =
                chart.all().stream().collect(Collectors.toMap(LedgerAccount::code, LedgerAccount::name));
        Map<Long, String> accounts = new HashMap<>();
        customers.all().forEach(customer -> accounts.put(customer.id(), customer.account()));
        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        out.print('\uFEFF');
        row(out, CSV_COLUMNS.toArray());
        ledger.eachEntry(entry -> {
            NewEntry content = entry.content();
            for (Posting posting : content.postings()) {
                BigDecimal amount = caller.rounding().money(posting.amount());
                row(
                        out,
                        entry.number(),
                        content.date(),
                        content.voucher().kind(),
                        content.voucher().reference(),
                        content.voucher().memo(),
                        posting.account(),
                        names.get(posting.account()),
                        accounts.get(posting.customerId()),
                        amount.signum() > 0 ? amount : null,
                        amount.signum() < 0 ? amount.negate() : null,
                        caller.scheme().currency(),
                        content.corrects(),
                        entry.recordedAt().toString(),
                        entry.recordedBy());
            }
        });
    }

    private void row(PrintWriter out, @Nullable Object... values) {
        try {
            CSVFormat.RFC4180.printRecord(
                    out, Arrays.stream(values).map(exports::csvValue).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
