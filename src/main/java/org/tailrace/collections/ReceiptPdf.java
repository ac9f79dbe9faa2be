package org.tailrace.collections;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** Prints a receipt from what it kept. A reversed one says so at the top. */
@Singleton
public class ReceiptPdf {
    private final Printer printer;

    ReceiptPdf(Printer printer) {
        this.printer = printer;
    }

    /** @param paper {@code a6}, or {@code 58mm} for a till roll; A6 if absent */
    public Response download(ReceiptRecord record, @Nullable String paper) {
        Paper chosen = switch (requireNonNullElse(paper, "a6").toLowerCase(Locale.ROOT)) {
            case "a6" -> Paper.A6;
            case "58mm" -> Paper.ROLL_58;
            default -> throw Refusal.invalid("platform.input.oneOf", "a6, 58mm").at("paper");
        };
        return Downloads.pdf("receipt-" + record.printed().receipt(), print(record, chosen));
    }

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
        return printer.slip(title, paper, slip);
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
