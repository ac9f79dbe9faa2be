package org.tailrace.tariffs;

import java.time.LocalDate;
import org.tailrace.calc.rating.Prices;

/** An approved version of a tariff, and the number of the request that brought it in. */
public record TariffVersion(long id, String code, String name, LocalDate validFrom, Prices prices, long approval) {}
