package org.tailrace.calc.billing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Terms;

/** Days on which a customer was supplied on the same terms. Both ends are included; no end means still supplied. */
public record Supply(LocalDate first, @Nullable LocalDate last, Terms terms) {}
