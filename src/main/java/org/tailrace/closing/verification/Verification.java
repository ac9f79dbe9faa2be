package org.tailrace.closing.verification;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.platform.text.Text;

/**
 * What checking a scheme's books found.
 *
 * @param checks every comparison, sound or not, in the order to print them
 * @param typed absent unless a fingerprint was given
 */
public record Verification(
        List<BooksComparison> checks, @Nullable TypedFingerprint typed) {
    /**
     * What became of a fingerprint from a notice.
     *
     * @param period the month whose records give it
     * @param reopened they do, but that close no longer stands
     */
    public record TypedFingerprint(
            boolean matches, @Nullable Period period, boolean reopened, Text text) {}

    /** Each names the first record of its check that is wrong. */
    public List<Text> problems() {
        return Stream.concat(
                        checks.stream().flatMap(check -> Stream.ofNullable(check.problem())),
                        Stream.ofNullable(typed)
                                .filter(result -> !result.matches())
                                .map(TypedFingerprint::text))
                .toList();
    }

    public boolean isOk() {
        return problems().isEmpty();
    }
}
