package org.tailrace.accounting.journals;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.JournalEntry;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;

/** Shows any journal entry. */
@ApplicationScoped
public class EntryViews {
    private final Ledger ledger;
    private final EntryLists lists;
    private final Bookkeeper bookkeeper;
    private final Customers customers;
    private final Caller caller;

    EntryViews(Ledger ledger, EntryLists lists, Bookkeeper bookkeeper, Customers customers, Caller caller) {
        this.ledger = ledger;
        this.lists = lists;
        this.bookkeeper = bookkeeper;
        this.customers = customers;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public EntryView of(long number) {
        JournalEntry entry = ledger.entry(number);
        NewEntry content = entry.content();
        Map<String, String> names = bookkeeper.names();
        List<EntryView.Line> lines =
                content.postings().stream().map(posting -> line(posting, names)).toList();
        return new EntryView(
                number,
                content.date(),
                content.voucher().kind(),
                content.voucher().reference(),
                content.voucher().memo(),
                lines,
                lines.stream()
                        .flatMap(line -> Stream.ofNullable(line.debit()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                content.corrects(),
                content.isReversal(),
                lists.correcting(number),
                entry.recordedAt(),
                entry.recordedBy());
    }

    private EntryView.Line line(Posting posting, Map<String, String> names) {
        Long customerId = posting.customerId();
        Customer customer = customerId == null ? null : customers.byId(customerId);
        BigDecimal amount = caller.rounding().money(posting.amount());
        return new EntryView.Line(
                posting.account(),
                requireNonNull(names.get(posting.account())),
                customer == null ? null : customer.account(),
                customer == null ? null : customer.name(),
                amount.signum() > 0 ? amount : null,
                amount.signum() < 0 ? amount.negate() : null);
    }
}
