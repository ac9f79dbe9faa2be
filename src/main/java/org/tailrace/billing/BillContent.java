package org.tailrace.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.platform.text.Imprint;

/**
 * Everything on a bill, as it was when it was issued.
 *
 * @param arrears the account's balance before this bill; below zero for credit
 * @param toPay the balance after it, in whole coins
 * @param note the scheme's word to its customers, such as where to pay
 */
public record BillContent(
        Issuer issuer,
        @Nullable String address,
        @Nullable String route,
        LocalDate issuedOn,
        LocalDate dueOn,
        Outcome.Billed working,
        BigDecimal arrears,
        BigDecimal toPay,
        boolean isFinal,
        String note,
        Imprint imprint) {

    /** The scheme as it was then. */
    public record Issuer(
            String name, @Nullable String address, @Nullable String phone, String currency) {}

    public BigDecimal balanceAfter() {
        return arrears.add(working.total());
    }
}
