package org.tailrace.prepayment.formats;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.TokenKind;

/**
 * A token that is not sold, and what it is to carry.
 *
 * @param deviceCount for a sync: the count that the meter is at, if it may be more than 100 behind
 * @param tokens those made elsewhere, for a meter whose keys are not here
 */
public record TokenOrder(
        TokenKind kind,
        @Nullable BigDecimal kwh,
        @Nullable Long watts,
        @Nullable Integer deviceCount,
        List<String> tokens) {
    public BigDecimal requiredKwh() {
        if (kwh == null) {
            throw Refusal.invalid("platform.input.required").at("kwh");
        } else if (kwh.signum() == 0 && kind.addsCredit()) {
            throw Refusal.invalid("platform.input.positive").at("kwh");
        }
        return kwh;
    }
}
