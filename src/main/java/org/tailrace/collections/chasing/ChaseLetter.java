package org.tailrace.collections.chasing;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Imprint;

/** A reminder or a notice, as it was printed. */
public record ChaseLetter(
        long number,
        long batch,
        ChaseStep step,
        Letterhead issuer,
        String account,
        String name,
        @Nullable String route,
        @Nullable String address,
        LocalDate servedOn,
        LocalDate payBy,
        BigDecimal amount,
        String currency,
        LocalDate overdueSince,
        Imprint imprint) {}
