package org.tailrace.prepayment.meters;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.prepayment.formats.Protocol;

/**
 * How to make a meter's tokens. It has the fields of one protocol.
 *
 * @param vendingKey may be left out if another meter of the supply group and key revision was given it
 * @param decoderKey the meter's own key, in place of the vending key
 * @param lastTid the last that another system issued to it
 * @param knownToken one that the meter has accepted, to prove the key by
 * @param reading what a meter that has been billed shows now
 */
public record NewSetup(
        @NotNull Protocol protocol,
        @Nullable String vendingKey,
        @Nullable String decoderKey,
        @Nullable Integer dkga,
        @Nullable Integer ea,

        @Pattern(regexp = "[0-9]{6}", message = "prepayment.sgc.shape") @Nullable
        String sgc,

        @Pattern(regexp = "[0-9]{1,2}", message = "prepayment.ti.shape") @Nullable
        String ti,

        @Min(1) @Max(9) @Nullable Integer krn,
        @Min(0) @Max(3) @Nullable Integer keyType,
        @Min(0) @Max(KeyDetails.NEVER_EXPIRES) @Nullable Integer ken,
        @Nullable Integer baseYear,
        @Min(0) @Max(0xFFFFFF) @Nullable Integer lastTid,
        boolean sampleTables,
        @Nullable String key,

        @Min(0) @Max(PaygoDevice.LARGEST_STARTING_CODE) @Nullable
        Integer startingCode,

        @Min(0) @Max(NewSetup.HIGHEST_COUNT) @Nullable Integer count,

        @Positive @Digits(integer = 6, fraction = 6) @Nullable
        BigDecimal unitsPerKwh,

        @Size(max = 100) @Nullable String model,
        @Nullable Boolean extended,
        boolean restricted,
        @Nullable String knownToken,
        @PositiveOrZero @Nullable BigDecimal reading) {
    /** A token takes as many steps to make as its count. */
    public static final int HIGHEST_COUNT = 100_000;

    /** DKGA04 and EA11, with a unique key that never expires. */
    public static NewSetup sts(String vendingKey, String sgc, int baseYear) {
        return new NewSetup(
                Protocol.STS,
                vendingKey,
                null,
                4,
                11,
                sgc,
                "01",
                1,
                2,
                null,
                baseYear,
                null,
                false,
                null,
                null,
                null,
                null,
                null,
                null,
                false,
                null,
                null);
    }

    public static NewSetup openPaygo(String key, int startingCode, int count, BigDecimal unitsPerKwh) {
        return new NewSetup(
                Protocol.OPENPAYGO,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                false,
                key,
                startingCode,
                count,
                unitsPerKwh,
                null,
                null,
                false,
                null,
                null);
    }

    @Override
    public String toString() {
        return "NewSetup " + protocol;
    }
}
