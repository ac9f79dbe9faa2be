package org.tailrace.mobilemoney;

import java.math.BigDecimal;
import java.util.List;

/** A household that unmatched money may belong to, and what points to it. */
public record Suggestion(String account, String name, BigDecimal balance, List<Clue> clues) {
    /** Each with how much it counts for. */
    public enum Clue {
        NAMED(6),
        PAID_BEFORE(5),
        PHONE(5),
        SAME_DIGITS(4),
        FULL_NAME(4),
        PART_OF_NAME(2),
        PHONE_ENDING(2),
        ONE_SLIP(2),
        OWES_THIS(1);

        private final int weight;

        Clue(int weight) {
            this.weight = weight;
        }
    }

    int weight() {
        return clues.stream().mapToInt(clue -> clue.weight).sum();
    }
}
