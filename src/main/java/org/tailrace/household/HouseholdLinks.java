package org.tailrace.household;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.QrCode;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The office's side of the household page: its address, and each household's link. */
@ApplicationScoped
public class HouseholdLinks {
    private static final String SUBJECT = "household-page";
    private static final float CARD_CODE = 170;

    private final LinkStore store;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;
    private final Printer printer;
    private final Messages messages;
    private final Caller caller;

    HouseholdLinks(
            LinkStore store,
            Customers customers,
            Requests requests,
            AuditTrail audit,
            Printer printer,
            Messages messages,
            Caller caller) {
        this.store = store;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
        this.printer = printer;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads(CLERK)
    public PageAddress address() {
        return new PageAddress(store.load().address(LinkBook.NOW).orElse(null));
    }

    /** Papers issued from now on carry it. Without one they have no QR code, and no link opens. */
    @Writes
    public PageAddress setAddress(@Valid PageAddress wanted) {
        PageAddress tidy = new PageAddress(wanted.origin());
        if (!store.isDecided() || !tidy.equals(address())) {
            store.setAddress(tidy.address());
            audit.record(
                    SUBJECT,
                    tidy.address() == null ? "household.audit.off" : "household.audit.address",
                    tidy.address());
        }
        return tidy;
    }

    @Reads(CLERK)
    public HouseholdLink of(String account) {
        Customer customer = customers.get(account);
        LinkBook book = store.load();
        return new HouseholdLink(
                customer.account(),
                book.of(customer.id(), LinkBook.NOW).orElseThrow(() -> Refusal.conflict("household.off")),
                book.path(customer.id(), LinkBook.NOW));
    }

    /** Every code that has been printed for the household stops working, and it gets a new link. */
    @Writes(CLERK)
    public Recorded<Reason> revoke(String account, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(SUBJECT, account, reason), Reason.class, () -> {
            Customer customer = customers.get(account);
            store.revoke(customer.id());
            audit.record(customer.subject(), "household.audit.revoked", reason.reason());
            return reason;
        });
    }

    @Writes
    public Recorded<Reason> revokeAll(@Valid Reason reason) {
        return requests.once(reason.id(), List.of(SUBJECT, reason), Reason.class, () -> {
            store.revoke(null);
            audit.record(SUBJECT, "household.audit.revokedAll", reason.reason());
            return reason;
        });
    }

    /** The link on a slip of its own, for a household that cannot wait for its next bill. */
    @Reads(CLERK)
    public byte[] card(String account) {
        Customer customer = customers.get(account);
        Text title = Text.of("household.page.title");
        Flow card = Letterhead.of(caller.scheme())
                .above(title)
                .add(Words.of(customer.name()).bold().centred())
                .add(Words.message("billing.bill.account", customer.account()).centred())
                .add(new Grid(1, 4, 1).row("", new QrCode(of(account).url(), CARD_CODE), ""))
                .add(Words.message("billing.bill.scan").centred())
                .add(Words.message("household.page.private").small().centred());
        return printer.in(messages.in(customer.language())).slip(title, Paper.A6, card);
    }
}
