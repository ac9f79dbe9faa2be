package org.tailrace.metering.reading;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a reading should have been. A date or a demand that is left out stays as it was. */
public record ReadingCorrection(
        @Nullable UUID id,
        @NotNull BigDecimal reading,
        @Nullable LocalDate date,
        @Nullable BigDecimal demandKw,
        @NotBlank @Size(max = 300) String reason) {}
