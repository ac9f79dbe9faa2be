package org.tailrace.prepayment.tokens;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Wording;
import org.tailrace.platform.web.Downloads;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.TokenIssue;

/** Prints tokens that have no receipt. */
@Singleton
public class TokenSlip {
    private final Printer printer;
    private final Customers customers;
    private final Messages messages;
    private final Caller caller;

    TokenSlip(Printer printer, Customers customers, Messages messages, Caller caller) {
        this.printer = printer;
        this.customers = customers;
        this.messages = messages;
        this.caller = caller;
    }

    /** @param paper {@code a6}, or {@code 58mm} for a till roll; A6 if absent */
    public Response download(TokenIssue issue, @Nullable String paper) {
        Paper chosen = switch (requireNonNullElse(paper, "a6").toLowerCase(Locale.ROOT)) {
            case "a6" -> Paper.A6;
            case "58mm" -> Paper.ROLL_58;
            default -> throw Refusal.invalid("platform.input.oneOf", "a6, 58mm").at("paper");
        };
        Text title = Issuer.inWords(issue.kind(), new Minted(issue.tokens(), null, issue.kwh(), issue.watts()));
        Flow slip = Letterhead.of(caller.scheme())
                .above(title)
                .add(Words.of(issue.name()).bold())
                .add(new Grid(2, 4)
                        .row(
                                Text.of("prepayment.meter"),
                                Words.of(issue.meter()).oneLine())
                        .row(Text.of("platform.date"), issue.issuedAt()))
                .gap(5)
                .add(Text.of("prepayment.issue.type", issue.tokens().size()));
        issue.grouped()
                .forEach(token -> slip.gap(3)
                        .add(Words.of(token).bold().scaled(1.6f).centred().oneLine()));
        Wording words = messages.in(customers.get(issue.account()).language());
        return Downloads.pdf("token-" + issue.number(), printer.in(words).slip(title, chosen, slip));
    }
}
