package org.tailrace.schemes;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.util.TimeZone;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.tailrace.platform.pages.Choice;

/** The world's currencies and time zones, by names that people know. */
final class WorldChoices {
    private WorldChoices() {}

    /** Only those that some country uses today. */
    static List<Choice> currencies() {
        return Stream.of(Locale.getISOCountries())
                .flatMap(country -> Stream.ofNullable(Currency.getInstance(region(country))))
                .map(Currency::getCurrencyCode)
                .distinct()
                .map(code -> new Choice(code, currencyName(code)))
                .sorted(Comparator.comparing(Choice::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    static String currencyName(String code) {
        return Currency.getInstance(code).getDisplayName(Locale.ENGLISH) + " (" + code + ")";
    }

    /** Like "Laos: Vientiane". */
    static List<Choice> timeZones() {
        Set<String> known = ZoneId.getAvailableZoneIds();
        return TimeZone.getAvailableIDs(TimeZone.SystemTimeZoneType.CANONICAL_LOCATION, null, null).stream()
                .map(WorldChoices::timeZone)
                .filter(zone -> known.contains(zone.value()))
                .sorted(Comparator.comparing(Choice::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Choice timeZone(String icuId) {
        // ICU keeps old spellings, such as Katmandu.
        String id = requireNonNullElse(TimeZone.getIanaID(icuId), icuId);
        String country = region(TimeZone.getRegion(icuId)).getDisplayCountry(Locale.ENGLISH);
        return new Choice(
                id, country + ": " + id.substring(id.lastIndexOf('/') + 1).replace('_', ' '));
    }

    private static Locale region(String country) {
        return new Locale.Builder().setRegion(country).build();
    }
}
