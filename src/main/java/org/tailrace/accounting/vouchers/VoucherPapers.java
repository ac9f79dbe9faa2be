package org.tailrace.accounting.vouchers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.PaperFact;
import org.tailrace.accounting.Reversal;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Text;

/** A voucher on paper: its printout, and the photos and PDFs that prove it. */
@ApplicationScoped
public class VoucherPapers {
    static final String FIELD = "proof";

    private final VoucherBook book;
    private final Attachments attachments;
    private final Printer printer;
    private final AuditTrail audit;
    private final Caller caller;

    VoucherPapers(VoucherBook book, Attachments attachments, Printer printer, AuditTrail audit, Caller caller) {
        this.book = book;
        this.attachments = attachments;
        this.printer = printer;
        this.audit = audit;
        this.caller = caller;
    }

    /** Both or neither: a file that is refused takes the voucher with it. */
    @Writes(ACCOUNTANT)
    public MoneyVoucher issueWithProof(Supplier<Recorded<MoneyVoucher>> issue, @Nullable Upload proof) {
        MoneyVoucher voucher = issue.get().result();
        if (proof != null) {
            attach(voucher.number(), proof);
        }
        return voucher;
    }

    @Writes(ACCOUNTANT)
    public Recorded<Attachment> attach(long number, Upload proof) {
        return noted(number, attachments.add(subject(number), FIELD, proof));
    }

    @Writes(ACCOUNTANT)
    public Recorded<Attachment> attach(long number, InputStream proof) {
        return noted(number, attachments.add(subject(number), proof));
    }

    @Reads(ACCOUNTANT)
    public List<Attachment> proofs(long number) {
        return attachments.of(subject(number));
    }

    @Reads(ACCOUNTANT)
    public Response proof(long number, long file) {
        return attachments.serve(subject(number), file);
    }

    /** Tells which of these vouchers have a proof attached, with one query for all. */
    @Reads(ACCOUNTANT)
    public Predicate<MoneyVoucher> proven(List<MoneyVoucher> vouchers) {
        Set<String> having = attachments.having(vouchers.stream()
                .map(voucher -> VoucherBook.subject(voucher.number()))
                .toList());
        return voucher -> having.contains(VoucherBook.subject(voucher.number()));
    }

    @Reads(ACCOUNTANT)
    public byte[] print(long number) {
        MoneyVoucher voucher = book.get(number);
        Flow slip = new Flow().add(Letterhead.of(caller.scheme()).beside(voucher.title()));
        Reversal reversal = voucher.reversal();
        if (reversal != null) {
            slip.boxed(Words.message(
                            "accounting.reversedBy", reversal.reversedBy(), reversal.reversedAt(), reversal.reason())
                    .bold());
        }
        slip.gap(6)
                .add(new Grid(2, 3)
                        .row(
                                Words.of(voucher.kind()).bold().large(),
                                Words.message(
                                                "accounting.money",
                                                voucher.amount(),
                                                caller.scheme().currency())
                                        .bold()
                                        .large()))
                .gap(6)
                .add(PaperFact.grid(voucher.facts()))
                .add(
                        voucher.kind() == VoucherKind.SUPPLIER_BILL
                                ? PaperFact.signatures(
                                        Text.of("accounting.enteredBy"), Text.of("accounting.sign.checked"))
                                : PaperFact.signatures(
                                        Text.of("accounting.sign.paid"), Text.of("accounting.sign.received")));
        return printer.slip(voucher.title(), Paper.A5, slip);
    }

    private String subject(long number) {
        return VoucherBook.subject(book.get(number).number());
    }

    private Recorded<Attachment> noted(long number, Recorded<Attachment> added) {
        if (!added.isRepeat()) {
            audit.record(VoucherBook.subject(number), "accounting.audit.proof", String.valueOf(number));
        }
        return added;
    }
}
