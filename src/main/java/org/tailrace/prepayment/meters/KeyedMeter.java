package org.tailrace.prepayment.meters;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.MeterSpec;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.keys.Sealed;

/**
 * A prepaid meter under one of its keys.
 *
 * @param counter the last TID or count issued under that key
 * @param inUse false once it has gone back to being billed
 * @param keyChange the tokens of a key change that has not been confirmed
 */
public record KeyedMeter(
        String serial,
        long keyId,
        MeterSetup setup,
        @Nullable Sealed secret,
        @Nullable Integer counter,
        boolean inUse,
        @Nullable Long formerKeyId,
        List<String> keyChange) {
    public int count() {
        return requireNonNullElse(counter, 0);
    }

    public String subject() {
        return MeterSpec.subject(serial);
    }
}
