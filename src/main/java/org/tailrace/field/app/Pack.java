package org.tailrace.field.app;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.checks.BlankChecklist;
import org.tailrace.metering.round.RoundRow;

/**
 * What a phone loads before it leaves: its own routes, today's checklists, and nothing of anyone else's.
 *
 * @param officeTime in milliseconds since 1970
 * @param roundFrom with {@code roundUntil}, the days whose readings count for the same month as today's
 * @param households in walking order; absent unless the phone's user is a collector
 * @param checklists absent unless they are a technician
 * @param language the scheme's, until the user chooses another
 */
public record Pack(
        String scheme,
        String currency,
        int decimals,
        BigDecimal smallestCoin,
        int utcOffsetSeconds,
        long officeTime,
        LocalDate loadedOn,
        LocalDate roundFrom,
        LocalDate roundUntil,
        @Nullable List<PackedHousehold> households,
        @Nullable List<BlankChecklist> checklists,
        String language,
        List<AppLanguage> languages) {
    /** @param meter absent if there is none to read */
    public record PackedHousehold(
            String account,
            String name,
            @Nullable String address,
            @Nullable String route,
            BigDecimal balance,
            boolean disconnected,
            boolean prepaid,
            @Nullable PackedMeter meter) {}

    /** @param highAbove the kWh beyond which today's reading is doubted */
    public record PackedMeter(
            String serial,
            @Nullable Integer digits,
            BigDecimal multiplier,
            boolean asksDemand,
            BigDecimal highAbove,
            List<RoundRow.Dial> dials) {}
}
