package org.tailrace.tariffs;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Prices;

/** An approved version of a tariff, the number of the request that brought it in, and that of any study behind it. */
public record TariffVersion(
        long id,
        String code,
        String name,
        LocalDate validFrom,
        Prices prices,
        long approval,
        @Nullable Long study) {}
