package org.tailrace.prepayment.tokens;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.TokenBook;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.formats.TokenOrder;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.sales.OutsideTokens;

/** Makes and records the tokens that are not sold. */
@Singleton
class Issuer {
    private final KeyedMeters keyed;
    private final PrepaidMeters prepaid;
    private final OutsideTokens outside;
    private final PrepaymentOptions options;
    private final TokenBook book;
    private final Customers customers;
    private final AuditTrail audit;

    Issuer(
            KeyedMeters keyed,
            PrepaidMeters prepaid,
            OutsideTokens outside,
            PrepaymentOptions options,
            TokenBook book,
            Customers customers,
            AuditTrail audit) {
        this.keyed = keyed;
        this.prepaid = prepaid;
        this.outside = outside;
        this.options = options;
        this.book = book;
        this.customers = customers;
        this.audit = audit;
    }

    Customer holder(KeyedMeter meter) {
        return customers.byId(prepaid.stayOf(meter).customerId());
    }

    /** A request is carried out only for the customer that it named. */
    Customer holder(KeyedMeter meter, long customerId) {
        Customer holder = holder(meter);
        if (holder.id() != customerId) {
            throw Refusal.conflict("prepayment.request.moved", meter.serial());
        }
        return holder;
    }

    Minted mint(KeyedMeter meter, TokenOrder order) {
        if (order.kind() != TokenKind.CARRIED_CREDIT
                && !meter.setup().protocol().requests().contains(order.kind())) {
            throw Refusal.invalid("prepayment.request.wrongKind", order.kind()).at("kind");
        }
        return keyed.maker(meter, options.get())
                .map(maker -> order.kind().addsCredit() ? maker.credit(order.requiredKwh()) : maker.manage(order))
                .orElseGet(() -> outside.accept(meter, order.tokens(), order.requiredKwh()));
    }

    TokenIssue record(KeyedMeter meter, Customer holder, TokenKind kind, Minted minted, @Nullable Approval approval) {
        long number = book.nextNumber(options.get());
        book.add(new TokenBook.Entry(number, meter.serial(), meter.keyId(), holder, kind, minted), null, approval);
        audit.record(holder.subject(), "prepayment.audit.issued", inWords(kind, minted), meter.serial());
        return book.get(number);
    }

    TokenOutcome outcome(Approval approval) {
        return new TokenOutcome(
                approval,
                book.where("approval_number = ?", approval.number()).stream()
                        .findFirst()
                        .orElse(null));
    }

    static Text inWords(TokenKind kind, Minted minted) {
        if (minted.kwh() != null) {
            return Text.of("prepayment.words.kwh", kind, minted.kwh());
        }
        return minted.watts() == null ? Text.label(kind) : Text.of("prepayment.words.watts", kind, minted.watts());
    }
}
