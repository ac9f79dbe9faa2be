package org.tailrace.prepayment.meters;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.formats.Protocol;

/**
 * A prepaid meter as people may see it: without its keys.
 *
 * @param prepaid false once it has gone back to being billed
 * @param account with the name and {@code since}, absent while it is not fitted
 * @param count OpenPAYGO's, after the last token issued
 * @param keyChange the tokens of a key change that has not been confirmed
 */
public record PrepaidMeter(
        String meter,
        Protocol protocol,
        String description,
        boolean prepaid,
        @Nullable String account,
        @Nullable String name,
        @Nullable LocalDate since,
        @Nullable StsKey sts,
        @Nullable BigDecimal unitsPerKwh,
        @Nullable Integer count,
        List<String> keyChange,
        List<String> warnings) {
    /** @param expires the last minute for which a token can be made */
    public record StsKey(
            int dkga,
            int ea,
            String sgc,
            String ti,
            int krn,
            int keyType,
            int ken,
            int baseYear,
            Instant expires,
            @Nullable Integer lastTid) {}

    public List<String> groupedKeyChange() {
        return keyChange.stream().map(TokenDigits::grouped).toList();
    }
}
