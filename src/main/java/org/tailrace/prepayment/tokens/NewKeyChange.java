package org.tailrace.prepayment.tokens;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.prepayment.meters.SetupReader;

/**
 * An STS meter's new key. What is left out stays as it is.
 *
 * @param baseYear a later one makes this a rollover
 * @param threeTokens for an EA07 meter that takes its supply group code in a third token
 */
public record NewKeyChange(
        @Nullable UUID id,
        @NotBlank @Size(max = 300) String reason,
        @Nullable String vendingKey,
        @Nullable String decoderKey,

        @Pattern(regexp = "[0-9]{6}", message = "prepayment.sgc.shape") @Nullable
        String sgc,

        @Pattern(regexp = "[0-9]{1,2}", message = "prepayment.ti.shape") @Nullable
        String ti,

        @Min(1) @Max(9) @Nullable Integer krn,
        @Min(1) @Max(3) @Nullable Integer keyType,
        @Min(0) @Max(KeyDetails.NEVER_EXPIRES) @Nullable Integer ken,
        @Nullable Integer baseYear,
        boolean threeTokens) {
    KeyDetails over(KeyDetails old) {
        return new KeyDetails(
                old.dkga(),
                old.ea(),
                sgc == null ? old.sgc() : Integer.parseInt(sgc),
                ti == null ? old.ti() : Integer.parseInt(ti),
                requireNonNullElse(krn, old.krn()),
                requireNonNullElse(keyType, old.keyType()),
                requireNonNullElse(ken, old.ken()),
                SetupReader.baseYear(requireNonNullElse(baseYear, old.baseYear())));
    }

    NewKeyChange withKeys(UnaryOperator<String> hidden) {
        return new NewKeyChange(
                id,
                reason,
                vendingKey == null ? null : hidden.apply(vendingKey),
                decoderKey == null ? null : hidden.apply(decoderKey),
                sgc,
                ti,
                krn,
                keyType,
                ken,
                baseYear,
                threeTokens);
    }

    @Override
    public String toString() {
        return "NewKeyChange";
    }
}
