package org.tailrace.collections;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.PaperLinks;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.QrCode;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints a receipt from what it kept. A reversed one says so at the top. */
@ApplicationScoped
public class ReceiptPdf {
    private static final float CODE_SIDE = 80;

    private final Printer printer;
    private final Customers customers;
    private final PaperLinks links;
    private final Messages messages;

    ReceiptPdf(Printer printer, Customers customers, PaperLinks links, Messages messages) {
        this.printer = printer;
        this.customers = customers;
        this.links = links;
        this.messages = messages;
    }

    /** @param paper {@code a6}, or {@code 58mm} for a till roll; A6 if absent */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public Response download(ReceiptRecord record, @Nullable String paper) {
        Paper chosen = switch (requireNonNullElse(paper, "a6").toLowerCase(Locale.ROOT)) {
            case "a6" -> Paper.A6;
            case "58mm" -> Paper.ROLL_58;
            default -> throw Refusal.invalid("platform.input.oneOf", "a6, 58mm").at("paper");
        };
        return Downloads.pdf("receipt-" + record.printed().receipt(), print(record, chosen));
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public byte[] print(ReceiptRecord record, Paper paper) {
        Receipt receipt = record.printed();
        Text title = Text.of("collections.receipt.title", String.valueOf(receipt.receipt()));
        Flow slip = receipt.issuer().above(title);
        if (record.reversed()) {
            LocalDate day =
                    record.corrections().get(record.corrections().size() - 1).date();
            slip.boxed(Words.message("collections.receipt.void", day).bold().centred())
                    .gap(4);
        }
        Grid facts = new Grid(2, 4)
                .row(Text.of("collections.account"), Words.of(receipt.account()).oneLine())
                .row(Text.of("platform.date"), receipt.date())
                .row(Text.of("collections.method"), receipt.method());
        if (receipt.reference() != null) {
            facts.row(
                    Text.of("collections.reference"),
                    Words.of(receipt.reference()).oneLine());
        }
        slip.add(Words.of(receipt.name()).bold()).add(facts).gap(5);
        slip.boxed(Words.message("collections.receipt.paid", receipt.amount(), receipt.currency())
                .bold()
                .scaled(1.45f)
                .centred()
                .oneLine());
        slip.gap(5);
        for (ReceiptLine line : receipt.lines()) {
            if (line.prominent()) {
                slip.gap(3)
                        .add(Words.of(line.text()).bold().scaled(1.6f).centred().oneLine())
                        .gap(5);
            } else {
                slip.add(line.amount() == null ? line.text() : figures().row(line.text(), line.amount()));
            }
        }
        BigDecimal before = receipt.balanceBefore();
        BigDecimal after = receipt.balanceAfter();
        slip.rule()
                .add(figures()
                        .row(Text.of(beforeLabel(before)), before.abs())
                        .row(
                                Words.message(afterLabel(after)).bold(),
                                Words.of(after.abs()).bold().right()))
                .gap(6)
                .add(Words.message("collections.receipt.thanks", signer(receipt.takenBy()))
                        .small()
                        .centred());
        link(receipt)
                .ifPresent(link -> slip.gap(4)
                        .add(new Grid(paper == Paper.ROLL_58 ? 5 : 2, paper == Paper.ROLL_58 ? 3 : 4)
                                .row(
                                        new QrCode(link, CODE_SIDE),
                                        new Flow()
                                                .gap(6)
                                                .add(Words.message("collections.receipt.scan")
                                                        .small()))));
        return printer.in(messages.asPrinted(receipt.imprint())).slip(title, paper, slip);
    }

    private Optional<String> link(Receipt receipt) {
        // Not get(), which would refuse a collector whose route has changed since.
        Customer customer = customers.withAccounts(List.of(receipt.account())).get(0);
        return links.load()
                .of(customer.id(), receipt.imprint().edition())
                .map(link -> link + "?receipt=" + receipt.receipt());
    }

    /** A balance is shown without its sign, under a label that says which way it stands. */
    public static String beforeLabel(BigDecimal balance) {
        return balance.signum() < 0 ? "collections.receipt.creditBefore" : "collections.receipt.owedBefore";
    }

    public static String afterLabel(BigDecimal balance) {
        return balance.signum() < 0 ? "collections.receipt.creditAfter" : "collections.receipt.owedAfter";
    }

    /** An API key's name means nothing to a customer. */
    private static Object signer(String actor) {
        return actor.startsWith("key:") ? Text.of("collections.office") : actor;
    }

    private static Grid figures() {
        return new Grid(5, 3).figures(1);
    }
}
