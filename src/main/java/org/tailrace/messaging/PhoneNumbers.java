package org.tailrace.messaging;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.PhoneNumberUtil.PhoneNumberFormat;
import com.google.i18n.phonenumbers.PhoneNumberUtil.PhoneNumberType;
import com.google.i18n.phonenumbers.PhoneNumberUtil.ValidationResult;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import com.ibm.icu.util.TimeZone;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tailrace.platform.pages.Choice;

/** Turns phone numbers as people write them into what a gateway takes. */
public final class PhoneNumbers {
    private static final PhoneNumberUtil NUMBERS = PhoneNumberUtil.getInstance();

    private PhoneNumbers() {}

    /**
     * The first mobile number in what was written, like {@code +254712345678}. A prefix that the library does not know
     * passes, because a laptop with no internet goes years without news of new ones.
     */
    public static Optional<String> mobile(String written, String country) {
        return Stream.concat(Stream.of(written), Pattern.compile("[/,;]").splitAsStream(written))
                .flatMap(one -> parsed(one, country).stream())
                .filter(number -> NUMBERS.isPossibleNumberForTypeWithReason(number, PhoneNumberType.MOBILE)
                                == ValidationResult.IS_POSSIBLE
                        && NUMBERS.getNumberType(number) != PhoneNumberType.FIXED_LINE)
                .map(number -> NUMBERS.format(number, PhoneNumberFormat.E164))
                .findFirst();
    }

    public static boolean isCountry(String code) {
        return NUMBERS.getSupportedRegions().contains(code);
    }

    public static List<Choice> countries() {
        return NUMBERS.getSupportedRegions().stream()
                .map(code -> new Choice(
                        code,
                        new Locale.Builder().setRegion(code).build().getDisplayCountry(Locale.ENGLISH) + " (+"
                                + NUMBERS.getCountryCodeForRegion(code) + ")"))
                .sorted(Comparator.comparing(Choice::label))
                .toList();
    }

    public static Optional<String> countryOf(ZoneId zone) {
        return Optional.ofNullable(TimeZone.getCanonicalID(zone.getId()))
                .filter(id -> id.contains("/"))
                .map(TimeZone::getRegion)
                .filter(PhoneNumbers::isCountry);
    }

    private static Optional<PhoneNumber> parsed(String written, String country) {
        try {
            return Optional.of(NUMBERS.parse(written, country));
        } catch (NumberParseException notANumber) {
            return Optional.empty();
        }
    }
}
