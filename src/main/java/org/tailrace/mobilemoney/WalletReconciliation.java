package org.tailrace.mobilemoney;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.platform.text.Text;

/**
 * The providers' balance against the books'. What happened before the first statement is taken to be in its opening
 * balance.
 *
 * @param stated each provider's latest balance; none until a statement is imported
 * @param notStated known from a callback or a clerk, and on no statement yet
 * @param onlyInBooks vouchers and journals that no statement's row has claimed
 */
public record WalletReconciliation(
        List<ProviderBalance> stated,
        List<MobileTransaction> notStated,
        List<EntrySummary> onlyInBooks,
        BigDecimal inBooks) {

    /**
     * @param provider empty for the scheme's first or only one
     * @param summed its files show no balance, so this is the sum of their rows
     */
    public record ProviderBalance(String provider, Instant at, BigDecimal balance, boolean summed) {
        public Text label() {
            return provider.isEmpty()
                    ? Text.of("mobilemoney.balance.stated", at)
                    : Text.of("mobilemoney.balance.statedBy", at, provider);
        }
    }

    /** What the books should hold. */
    @JsonProperty
    public BigDecimal expected() {
        return Stream.of(
                        stated.stream().map(ProviderBalance::balance),
                        notStated.stream().map(MobileTransaction::amount),
                        onlyInBooks.stream().map(EntrySummary::amount))
                .flatMap(amounts -> amounts)
                .reduce(BigDecimal.ZERO.setScale(inBooks.scale()), BigDecimal::add);
    }

    /** How much more the books hold than they should. */
    @JsonProperty
    public BigDecimal unexplained() {
        return inBooks.subtract(expected());
    }

    /** Those that the statements ought to have had: the money may never have come. */
    @JsonProperty
    public List<MobileTransaction> doubtful() {
        // A receipt that was typed has no true time of day.
        Optional<Instant> covered = stated.stream().map(ProviderBalance::at).min(Comparator.naturalOrder());
        return notStated.stream()
                .filter(moved -> covered.filter(moved.at().plus(Duration.ofHours(12))::isBefore)
                        .isPresent())
                .toList();
    }

    public boolean agrees() {
        return !stated.isEmpty() && unexplained().signum() == 0;
    }
}
