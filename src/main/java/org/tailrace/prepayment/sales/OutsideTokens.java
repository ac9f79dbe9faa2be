package org.tailrace.prepayment.sales;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.TokenBook;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.meters.KeyedMeter;

/** Checks tokens that were made by a security module or the maker, as far as can be done without their key. */
@Singleton
public class OutsideTokens {
    private final TokenBook book;

    OutsideTokens(TokenBook book) {
        this.book = book;
    }

    public Minted accept(KeyedMeter meter, @Nullable List<String> typed, @Nullable BigDecimal kwh) {
        if (typed == null || typed.isEmpty()) {
            throw Refusal.invalid("prepayment.sale.madeElsewhere").at("tokens");
        } else if (kwh == null) {
            throw Refusal.invalid("platform.input.required").at("kwh");
        }
        List<String> tokens = typed.stream()
                .map(token -> TokenDigits.plain("tokens", token))
                .distinct()
                .toList();
        for (String token : tokens) {
            book
                    .where(
                            "serial_key = ? and strpos(' ' || tokens || ' ', ?) > 0",
                            MeterSpec.key(meter.serial()),
                            " " + token + " ")
                    .stream()
                    .findFirst()
                    .ifPresent(earlier -> {
                        throw Refusal.conflict("prepayment.sale.tokenUsed", earlier.issuedAt())
                                .at("tokens");
                    });
        }
        return new Minted(tokens, null, Kwh.tidy(kwh), null);
    }
}
