package org.tailrace.customers;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.tailrace.calc.rating.Prices;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.calc.rating.Terms;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.tariffs.Tariffs;

/** Refuses terms on which no bill could be worked out. Call it from inside a service. */
@Singleton
public class TermsCheck {
    private final Tariffs tariffs;

    TermsCheck(Tariffs tariffs) {
        this.tariffs = tariffs;
    }

    /** The terms with the tariff's own spelling, if they suit each of its versions from that day on. */
    public Terms agreed(TermsInput input, LocalDate from) {
        String code = tariffs.find(input.tariff())
                .orElseThrow(() -> Refusal.invalid("customers.terms.noTariff", input.tariff())
                        .at("terms.tariff"))
                .code();
        Terms terms = new Terms(code, input.lamps(), input.ratingWatts(), input.lifeline());
        TariffBook book = tariffs.book();
        for (LocalDate day = from; day != null; day = book.nextChange(code, day).orElse(null)) {
            book.on(code, day).ifPresent(version -> requireSuited(version.prices(), terms));
        }
        return terms;
    }

    /** Days of supply before a tariff begins would hold every bill of the account. */
    public void requireInForce(String field, Terms terms, LocalDate day) {
        TariffBook book = tariffs.book();
        if (book.on(terms.tariff(), day).isEmpty()) {
            throw Refusal.invalid(
                            "customers.terms.notInForce",
                            terms.tariff(),
                            book.nextChange(terms.tariff(), day).orElse(day))
                    .at(field);
        }
    }

    /** The terms in a few words. */
    public static Text summary(Terms terms) {
        return Text.of(
                "customers.terms.summary",
                terms.tariff(),
                requireNonNullElse(terms.lamps(), 0),
                requireNonNullElse(terms.ratingWatts(), 0),
                terms.lifeline() ? 1 : 0);
    }

    private static void requireSuited(Prices prices, Terms terms) {
        if (prices.perLamp().signum() > 0 && terms.lamps() == null) {
            throw Refusal.invalid("customers.terms.needsLamps", terms.tariff()).at("terms.lamps");
        }
        if (!prices.suits(terms)) {
            int highest = prices.byRating().get(prices.byRating().size() - 1).upToWatts();
            throw Refusal.invalid("customers.terms.needsRating", terms.tariff(), highest)
                    .at("terms.ratingWatts");
        }
    }
}
