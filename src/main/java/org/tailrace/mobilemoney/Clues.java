package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.mobilemoney.Suggestion.Clue;
import org.tailrace.platform.listing.Listings;

/** Compares what came with a payment against a household. */
final class Clues {
    private static final Pattern MASKED_PHONE = Pattern.compile("\\*\\s*(\\d{3})(?!\\d)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** Enough to tell phones apart, and few enough to leave out a country's code or a leading zero. */
    private static final int PHONE_DIGITS = 8;

    private final String typed;
    private final Set<String> typedWords;
    private final Set<String> nameWords;
    private final String payer;

    Clues(String paidFor, String payer) {
        typed = Payers.key(paidFor);
        typedWords = Pattern.compile("[\\s,;:#]+")
                .splitAsStream(paidFor)
                .map(Payers::key)
                .collect(Collectors.toSet());
        nameWords = words(paidFor + " " + payer);
        this.payer = payer;
    }

    /** @param key of its account or its meter */
    Optional<Clue> inReference(String key) {
        if (typed.isEmpty()) {
            return Optional.empty();
        } else if (typed.equals(key) || typedWords.contains(key)) {
            return Optional.of(Clue.NAMED);
        } else if (!figure(typed).isEmpty() && figure(typed).equals(figure(key))) {
            return Optional.of(Clue.SAME_DIGITS);
        }
        return isOneSlip(typed, key) ? Optional.of(Clue.ONE_SLIP) : Optional.empty();
    }

    Optional<Clue> inPhone(@Nullable String phone) {
        String digits = digits(requireNonNullElse(phone, ""));
        if (digits.length() < PHONE_DIGITS) {
            return Optional.empty();
        }
        String ending = digits.substring(digits.length() - PHONE_DIGITS);
        if (digits(payer).endsWith(ending) || digits(typed).endsWith(ending)) {
            return Optional.of(Clue.PHONE);
        }
        return MASKED_PHONE.matcher(payer).results().anyMatch(shown -> digits.endsWith(shown.group(1)))
                ? Optional.of(Clue.PHONE_ENDING)
                : Optional.empty();
    }

    Optional<Clue> inName(String name) {
        long shared = words(name).stream().filter(nameWords::contains).count();
        return shared == 0 ? Optional.empty() : Optional.of(shared == 1 ? Clue.PART_OF_NAME : Clue.FULL_NAME);
    }

    /** One character wrong, missing or extra, or two neighbours swapped. */
    private static boolean isOneSlip(String one, String other) {
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        String rest = one.substring(same);
        String otherRest = other.substring(same);
        return after(rest, 1).equals(after(otherRest, 1))
                || after(rest, 1).equals(otherRest)
                || rest.equals(after(otherRest, 1))
                || (rest.length() > 1 && otherRest.equals(rest.substring(1, 2) + rest.charAt(0) + after(rest, 2)));
    }

    private static String after(String text, int characters) {
        return text.substring(Math.min(characters, text.length()));
    }

    private static String figure(String key) {
        return digits(key.replaceAll("(?<=\\d)O|O(?=\\d)", "0")).replaceFirst("^0+", "");
    }

    private static String digits(String text) {
        return Payers.key(text).replaceAll("\\D", "");
    }

    private static Set<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(Listings.folded(text))
                .filter(word -> word.length() >= 3 && word.codePoints().noneMatch(Character::isDigit))
                .collect(Collectors.toSet());
    }
}
