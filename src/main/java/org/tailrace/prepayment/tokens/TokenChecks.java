package org.tailrace.prepayment.tokens;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.TokenBook;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.formats.TokenMeaning;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;
import org.tailrace.prepayment.meters.NewSetup;

/** For "my token does not work": what a token is, and how far an OpenPAYGO meter's count is from ours. */
@ApplicationScoped
public class TokenChecks {
    /** A token as somebody typed it. */
    public record TypedToken(@NotBlank @Size(max = 100) String token) {}

    /** What the meter itself shows. */
    public record DeviceCount(
            @NotNull @Min(0) @Max(NewSetup.HIGHEST_COUNT) Integer deviceCount) {}

    public enum Finding {
        ISSUED_HERE,
        /** It fits the meter's key, but Tailrace has no record of it. */
        NOT_ISSUED_HERE,
        FORMER_KEY,
        OTHER_METER,
        UNREADABLE
    }

    /** @param issue our record of it, if there is one */
    public record TokenCheck(
            Finding finding,
            @Nullable TokenMeaning meaning,
            @Nullable TokenIssue issue) {}

    /**
     * @param count ours, which is now at least the meter's
     * @param toResend issued past the meter's count, oldest first. Typed in that order, they all work
     */
    public record CountCheck(int count, boolean moved, List<TokenIssue> toResend) {}

    private final KeyedMeters keyed;
    private final PrepaymentOptions options;
    private final TokenBook book;
    private final AuditTrail audit;

    TokenChecks(KeyedMeters keyed, PrepaymentOptions options, TokenBook book, AuditTrail audit) {
        this.keyed = keyed;
        this.options = options;
        this.book = book;
        this.audit = audit;
    }

    /** Each look-up is recorded, since many of them could be somebody guessing at tokens. */
    @Writes({CLERK, TECHNICIAN})
    public TokenCheck check(String serial, @Valid TypedToken typed) {
        String digits = TokenDigits.plain("token", typed.token());
        KeyedMeter meter = keyed.get(serial);
        VendingRules rules = options.get();
        List<TokenIssue> issues = book.holding(digits);
        TokenIssue own = issues.stream()
                .filter(issue -> issue.meter().equalsIgnoreCase(meter.serial()))
                .findFirst()
                .orElse(null);
        Optional<TokenMeaning> meaning = keyed.maker(meter, rules).flatMap(maker -> maker.read(digits));
        Optional<TokenMeaning> formerly =
                meaning.isPresent() ? Optional.empty() : keyed.readUnderAnyKey(meter, digits, rules);
        TokenCheck check;
        if (formerly.isPresent() && formerly.get().effect() != TokenMeaning.Effect.CHANGES_KEY) {
            check = new TokenCheck(Finding.FORMER_KEY, formerly.get(), own);
        } else if (own != null || meaning.isPresent() || formerly.isPresent()) {
            check = new TokenCheck(
                    own == null ? Finding.NOT_ISSUED_HERE : Finding.ISSUED_HERE,
                    meaning.or(() -> formerly).orElse(null),
                    own);
        } else {
            check = issues.isEmpty()
                    ? new TokenCheck(Finding.UNREADABLE, null, null)
                    : new TokenCheck(Finding.OTHER_METER, null, issues.get(0));
        }
        audit.record(meter.subject(), "prepayment.audit.checked", meter.serial(), check.finding());
        return check;
    }

    /** A count that is behind the meter's, as after a restored backup, is moved forward. It is never moved back. */
    @Writes({CLERK, TECHNICIAN})
    public CountCheck compare(String serial, @Valid DeviceCount shown) {
        KeyedMeter meter = keyed.get(serial);
        if (meter.setup().paygo() == null) {
            throw Refusal.invalid("prepayment.count.none");
        }
        if (shown.deviceCount() > meter.count()) {
            keyed.advance(meter, shown.deviceCount());
            audit.record(meter.subject(), "prepayment.audit.count", meter.serial(), meter.count(), shown.deviceCount());
            return new CountCheck(shown.deviceCount(), true, List.of());
        }
        return new CountCheck(
                meter.count(),
                false,
                book.where(
                        "serial_key = ? and counter > ? order by number", MeterSpec.key(serial), shown.deviceCount()));
    }
}
