package org.tailrace.prepayment;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;

/**
 * A scheme's choices about selling tokens.
 *
 * @param arrearsPercent the share of each purchase that goes to arrears and then to connection instalments
 * @param chargeMissedMonths whether a month without a purchase still costs its fixed charge
 */
public record PrepaymentSettings(
        @NotNull @DecimalMin("0") @DecimalMax("90") @Digits(integer = 2, fraction = 2)
        BigDecimal arrearsPercent,

        @NotNull Boolean chargeMissedMonths) {}
