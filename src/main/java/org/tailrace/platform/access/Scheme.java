package org.tailrace.platform.access;

import java.math.BigDecimal;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** One plant, its lines and its households: the unit to which all data belongs. */
public record Scheme(
        int id,
        String code,
        String name,
        String currency,
        Rounding rounding,
        ZoneId timeZone,
        SchemeCalendar calendar,
        Period booksStart,
        DateOrder dateOrder,
        boolean fourEyes,
        @Nullable String address,
        @Nullable String phone,
        SchemeLanguages languages) {

    /** An amount that somebody gave, at this scheme's decimals. It is refused rather than rounded. */
    public BigDecimal money(String field, BigDecimal amount) {
        if (amount.scale() == 3 && rounding.decimals() < 3 && amount.abs().compareTo(BigDecimal.ONE) >= 0) {
            // 100.000 is a hundred thousand to much of the world.
            throw Refusal.invalid(
                            "platform.input.pointOrThousands",
                            amount.toPlainString(),
                            amount.unscaledValue().toString())
                    .at(field);
        }
        if (!rounding.isExact(amount)) {
            throw Refusal.invalid("platform.input.moneyDecimals", currency, rounding.decimals())
                    .at(field);
        }
        return rounding.money(amount);
    }

    public Period period(String name) {
        return Inputs.period(calendar, name);
    }
}
