package org.tailrace.messaging;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrace.billing.Bill;
import org.tailrace.billing.BillContent;
import org.tailrace.billing.BillsIssued;
import org.tailrace.billing.corrections.BillCancelling;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.PaymentReceived;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptReversed;
import org.tailrace.collections.chasing.ChaseLetter;
import org.tailrace.collections.chasing.ChaseStep;
import org.tailrace.collections.chasing.LetterIssued;
import org.tailrace.customers.Customers;
import org.tailrace.maintenance.outages.OutageNotice;
import org.tailrace.messaging.gateway.GatewayStore;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.TokensSold;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.sales.Vends;

/** Hears of what households are told about, in the transaction that does it, and stops a text that is no longer true. */
@Singleton
class SmsCauses {
    private final GatewayStore gateways;
    private final SmsWriter writer;
    private final Outbox outbox;
    private final Customers customers;
    private final PrepaidMeters prepaid;
    private final Caller caller;

    SmsCauses(
            GatewayStore gateways,
            SmsWriter writer,
            Outbox outbox,
            Customers customers,
            PrepaidMeters prepaid,
            Caller caller) {
        this.gateways = gateways;
        this.writer = writer;
        this.outbox = outbox;
        this.customers = customers;
        this.prepaid = prepaid;
        this.caller = caller;
    }

    void onBills(@Observes BillsIssued issued) {
        gateways.findQuickly().ifPresent(gateway -> {
            Map<String, Bill> bills = issued.bills().stream()
                    .collect(Collectors.toMap(Bill::account, bill -> bill, (earlier, later) -> later));
            writer.write(
                    gateway,
                    SmsTopic.BILL,
                    customers.withAccounts(bills.keySet()),
                    usualExpiry(),
                    customer -> news(requireNonNull(bills.get(customer.account()))));
        });
    }

    void onBillCancelled(@Observes BillCancelling bill) {
        stop("bill:" + bill.number());
    }

    /** A sale's receipt is told with its token. */
    void onPayment(@Observes PaymentReceived payment) {
        gateways.findQuickly().ifPresent(gateway -> {
            Receipt receipt = payment.receipt();
            if (receipt.balanceAfter().signum() <= 0) {
                outbox.cancel("customer_id = ? and topic in ('BILL', 'REMINDER', 'CUT_NOTICE')", payment.customerId());
            }
            if (!receipt.kind().equals(Vends.RECEIPT_KIND)) {
                writer.write(
                        gateway,
                        SmsTopic.RECEIPT,
                        List.of(customers.byId(payment.customerId())),
                        usualExpiry(),
                        customer -> SmsWriter.News.of(
                                "receipt:" + receipt.receipt(),
                                Map.of(
                                        "amount", money(receipt.amount()),
                                        "receipt", String.valueOf(receipt.receipt()),
                                        "standing", Phrases.standing(receipt.balanceAfter(), receipt.currency()),
                                        "date", receipt.date())));
            }
        });
    }

    void onReceiptReversed(@Observes ReceiptReversed reversal) {
        stop("receipt:" + reversal.receipt().printed().receipt());
    }

    void onTokens(@Observes TokensSold sale) {
        gateways.findQuickly().ifPresent(gateway -> {
            if (sale.receipt().method() == PaymentMethod.MOBILE_MONEY) {
                writer.writeRemoteToken(gateway, sale.customer(), usualExpiry(), customer -> news(sale));
            } else {
                writer.write(gateway, SmsTopic.TOKEN, List.of(sale.customer()), usualExpiry(), customer -> news(sale));
            }
        });
    }

    void onLetter(@Observes LetterIssued issued) {
        ChaseLetter letter = issued.letter();
        gateways.findQuickly()
                .ifPresent(gateway -> writer.write(
                        gateway,
                        letter.step() == ChaseStep.REMINDER ? SmsTopic.REMINDER : SmsTopic.CUT_NOTICE,
                        List.of(issued.customer()),
                        letter.payBy()
                                .plusDays(1)
                                .atStartOfDay(caller.timeZone())
                                .toInstant(),
                        customer -> SmsWriter.News.of(
                                "letter:" + letter.number(),
                                Map.of("amount", money(letter.amount()), "date", letter.payBy()))));
    }

    /** Those whose notice has not gone yet are told that it is off all the same: they may have read it on the wall. */
    void onOutage(@Observes OutageNotice notice) {
        gateways.findQuickly().ifPresent(gateway -> {
            String cause = "outage:" + notice.outage();
            outbox.cancel("cause = ?", cause);
            SmsWriter.News news = SmsWriter.News.of(
                    cause, Map.of("start", notice.start(), "end", notice.end(), "work", notice.work()));
            writer.write(
                    gateway,
                    notice.calledOff() ? SmsTopic.OUTAGE_OFF : SmsTopic.OUTAGE,
                    notice.customers(),
                    notice.end(),
                    customer -> news);
        });
    }

    private SmsWriter.News news(Bill bill) {
        BillContent content = bill.content();
        return SmsWriter.News.of(
                "bill:" + bill.number(),
                Map.of(
                        "month", bill.period(),
                        "amount", money(bill.total()),
                        "request",
                                Phrases.request(content.toPay(), caller.scheme().currency(), content.dueOn()),
                        "kwh", bill.kwh(),
                        "toPay", money(content.toPay().max(caller.rounding().zero())),
                        "date", content.dueOn()));
    }

    /** Each token has a text of its own, so that none is cut in two. A key change that is still to be typed comes first. */
    private SmsWriter.News news(TokensSold sale) {
        List<String> tokens = Stream.concat(
                        prepaid.find(sale.meter()).stream().flatMap(meter -> meter.keyChange().stream()),
                        sale.minted().tokens().stream())
                .map(TokenDigits::grouped)
                .toList();
        return new SmsWriter.News(
                "receipt:" + sale.receipt().receipt(),
                Map.of(
                        "token", tokens.get(tokens.size() - 1),
                        "meter", sale.meter(),
                        "kwh", requireNonNull(sale.minted().kwh()),
                        "amount", money(sale.receipt().amount()),
                        "receipt", String.valueOf(sale.receipt().receipt())),
                IntStream.range(1, tokens.size())
                        .mapToObj(place ->
                                Phrases.earlierToken(tokens.get(place - 1), place, tokens.size(), sale.meter()))
                        .toList());
    }

    private void stop(String cause) {
        gateways.findQuickly().ifPresent(gateway -> outbox.cancel("cause = ?", cause));
    }

    private Text money(BigDecimal amount) {
        return Phrases.money(amount, caller.scheme().currency());
    }

    private Instant usualExpiry() {
        return caller.now().plus(NewSms.USUAL_LIFE);
    }
}
