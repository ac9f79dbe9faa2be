package org.tailrace.collections;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.ledger.Debt;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Imprint;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Wording;

/** The ledger keeps a debt's memo as the office read it. This finds the phrase again, to say it in a household's language. */
@Singleton
class DebtWords {
    /** A bill for a closed month is posted in a later one. */
    private static final int MONTHS_LATE = 12;

    private static final List<String> FOR_A_MONTH =
            List.of("billing.memo.bill", "billing.memo.reinstated", "prepayment.memo.fixed");
    private static final List<String> PLAIN = List.of(
            "customers.memo.opening", "customers.memo.reconnection", "customers.memo.contract", "customers.deposit");

    private final Messages messages;
    private final Caller caller;

    DebtWords(Messages messages, Caller caller) {
        this.messages = messages;
        this.caller = caller;
    }

    /** With its date, unless it names a month. What a clerk typed stays as it was typed. */
    Text of(Debt debt) {
        SchemeCalendar calendar = caller.calendar();
        List<Text> monthly = new ArrayList<>();
        Period month = calendar.periodOf(debt.date());
        for (int late = 0; late <= MONTHS_LATE && calendar.covers(month.first().minusDays(1)); late++) {
            for (String key : FOR_A_MONTH) {
                monthly.add(Text.of(key, month));
            }
            month = calendar.previous(month);
        }
        return phraseOf(debt, monthly).orElseGet(() -> {
            Optional<Text> plain = phraseOf(debt, PLAIN.stream().map(Text::of).toList());
            return Text.of("collections.line.debt", plain.isPresent() ? plain.get() : debt.memo(), debt.date());
        });
    }

    private Optional<Text> phraseOf(Debt debt, List<Text> phrases) {
        Wording office = messages.office();
        Wording original = messages.asPrinted(new Imprint(Language.ENGLISH.code(), 0));
        return phrases.stream()
                .filter(phrase ->
                        debt.memo().equals(office.get(phrase)) || debt.memo().equals(original.get(phrase)))
                .findFirst();
    }
}
