package org.tailrace.schemes;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.DateOrder;

/** A scheme's settings. An address or phone that is left out is removed; a date order or coin stays as it is. */
public record SchemeChange(
        @NotBlank @Size(max = 100) String name,
        @Size(max = 200) @Nullable String address,
        @Size(max = 40) @Nullable String phone,
        @Nullable DateOrder dateOrder,
        @Positive @Nullable BigDecimal smallestCoin) {}
