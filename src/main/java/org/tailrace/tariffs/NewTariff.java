package org.tailrace.tariffs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;

/** A tariff, or a new version of one. What is left out is not charged. */
public record NewTariff(
        @Nullable UUID id,
        @NotBlank @Size(max = 40) String code,
        @Size(max = 100) @Nullable String name,
        @NotNull LocalDate validFrom,
        @PositiveOrZero @Nullable BigDecimal fixedMonthly,
        @PositiveOrZero @Nullable BigDecimal perLamp,
        @Size(max = 12) @Nullable List<@NotNull @Valid RatingInput> byRating,
        @Size(max = 12) @Nullable List<@NotNull @Valid BlockInput> blocks,
        @Size(max = 4) @Nullable List<@NotNull @Valid RegisterInput> timeOfUse,
        @PositiveOrZero @Nullable BigDecimal demandPrice,
        @Valid @Nullable RatchetInput ratchet,
        @PositiveOrZero @Nullable BigDecimal minimumBill,
        @Valid @Nullable LifelineInput lifeline,
        @PositiveOrZero @Max(100) @Nullable BigDecimal taxPercent,
        @Valid @Nullable LateFeeInput lateFee,
        @Size(max = 300) @Nullable String reason) {

    /** The last block has no limit. */
    public record BlockInput(
            @Positive @Nullable BigDecimal upToKwh,
            @NotNull @PositiveOrZero BigDecimal price) {}

    /** The price of one register's kWh. */
    public record RegisterInput(
            @NotNull Register register,
            @NotNull @PositiveOrZero BigDecimal price) {}

    /** The monthly charge up to a limiter's or meter's rating. */
    public record RatingInput(
            @NotNull @Positive Integer upToWatts,
            @NotNull @PositiveOrZero BigDecimal monthly) {}

    /** Billed demand is at least this share of the highest in so many months before. */
    public record RatchetInput(
            @NotNull @PositiveOrZero @Max(100) BigDecimal percent,
            @NotNull @Min(1) @Max(12) Integer months) {}

    /** For customers marked for it. */
    public record LifelineInput(
            @NotNull @PositiveOrZero @Max(100) BigDecimal percent,
            @Positive @Nullable BigDecimal upToKwh) {}

    /** An amount, a share of what is overdue, or both. */
    public record LateFeeInput(
            @PositiveOrZero @Nullable BigDecimal amount,
            @PositiveOrZero @Max(100) @Nullable BigDecimal percent) {}

    /** A fixed charge and blocks, with nothing else. */
    public static NewTariff of(String code, LocalDate validFrom, BigDecimal fixedMonthly, List<BlockInput> blocks) {
        return new NewTariff(
                null,
                code,
                null,
                validFrom,
                fixedMonthly,
                null,
                null,
                blocks,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
