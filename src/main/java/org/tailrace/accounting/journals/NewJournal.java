package org.tailrace.accounting.journals;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A journal entry made by hand. */
public record NewJournal(
        @NotNull UUID id,
        @NotNull LocalDate date,
        @NotBlank @Size(max = 200) String memo,
        @NotEmpty @Size(max = 100) List<@NotNull @Valid Line> lines) {
    /** An account's code, and a debit or a credit. A line with nothing in it is passed over. */
    public record Line(
            @Nullable String account,
            @Nullable @PositiveOrZero BigDecimal debit,
            @Nullable @PositiveOrZero BigDecimal credit) {}
}
