package org.tailrace.metering.reading;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;

/** What a meter showed on a day, before any multiplier. Only a time-of-use meter needs the register named. */
public record NewReading(
        @Nullable UUID id,
        @NotBlank @Size(max = 100) String meter,
        @NotNull LocalDate date,
        @NotNull BigDecimal reading,
        @Nullable Register register,
        @Nullable BigDecimal demandKw) {}
