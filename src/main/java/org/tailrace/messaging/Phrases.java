package org.tailrace.messaging;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.tailrace.platform.text.Text;

/** The sentences that fill a template's {@code request} and {@code standing}, and that lead up to a token. */
final class Phrases {
    private Phrases() {}

    static Text request(BigDecimal toPay, String currency, LocalDate dueOn) {
        return toPay.signum() > 0
                ? Text.of("messaging.sms.pleasePay", money(toPay, currency), dueOn)
                : Text.of("messaging.sms.nothingToPay");
    }

    static Text standing(BigDecimal balance, String currency) {
        return balance.signum() == 0
                ? Text.of("messaging.sms.nothingToPay")
                : Text.of(
                        balance.signum() > 0 ? "messaging.sms.owes" : "messaging.sms.inCredit",
                        money(balance.abs(), currency));
    }

    static Text earlierToken(String token, int place, int count, String meter) {
        return Text.of("messaging.sms.earlierToken", token, place, count, meter);
    }

    static Text money(BigDecimal amount, String currency) {
        return Text.of("messaging.sms.money", amount, currency);
    }
}
