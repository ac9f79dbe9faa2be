package org.tailrace.calc.sts;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * All that is known of a meter's key but the key itself.
 *
 * @param dkga how the meter's key comes from the vending key: 2 or 4
 * @param ea the cipher: 7 or 11
 * @param sgc the supply group code
 * @param ti the tariff index
 * @param krn the key revision number
 * @param keyType 0 factory, 1 default, 2 unique, 3 common
 * @param ken the key expiry number; 255 never expires
 */
public record KeyDetails(int dkga, int ea, int sgc, int ti, int krn, int keyType, int ken, int baseYear) {
    public static final List<Integer> BASE_YEARS = List.of(1993, 2014, 2035);
    public static final int NEVER_EXPIRES = 255;

    static final int COMMON = 3;

    public KeyDetails {
        if (!(dkga == 2 && ea == 7) && !(dkga == 4 && (ea == 7 || ea == 11))) {
            throw new StsFault(StsFault.Cause.ALGORITHM_PAIR);
        }
        Objects.checkIndex(sgc, 1_000_000);
        Objects.checkIndex(ti, 100);
        Objects.checkIndex(krn - 1, 9);
        Objects.checkIndex(keyType, COMMON + 1);
        Objects.checkIndex(ken, NEVER_EXPIRES + 1);
        Objects.checkIndex(BASE_YEARS.indexOf(baseYear), BASE_YEARS.size());
    }

    public int decoderKeyBytes() {
        return ea == 7 ? 8 : 16;
    }

    public int vendingKeyBytes() {
        return dkga == 2 ? 8 : 20;
    }

    /** A factory or default key is there to be changed, and carries no credit. */
    public boolean takesCredit() {
        return keyType > 1;
    }

    public String sgcDigits() {
        return String.format(Locale.ROOT, "%06d", sgc);
    }

    public String tiDigits() {
        return String.format(Locale.ROOT, "%02d", ti);
    }
}
