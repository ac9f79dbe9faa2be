package org.tailrace.prepayment.formats;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.StsFault;
import org.tailrace.calc.sts.StsKind;
import org.tailrace.calc.sts.StsToken;
import org.tailrace.calc.sts.Tid;
import org.tailrace.calc.sts.TokenCipher;
import org.tailrace.calc.sts.TransferAmount;
import org.tailrace.calc.vending.TokenSteps;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.Minted;

/** STS tokens, from a key that is held here. */
public final class StsMaker implements TokenMaker {
    private static final int RANDOM_VALUES = 16;

    private final MeterNumber number;
    private final KeyDetails details;
    private final TokenCipher cipher;
    private final @Nullable Integer lastTid;
    private final Instant now;

    public StsMaker(
            MeterNumber number, KeyDetails details, TokenCipher cipher, @Nullable Integer lastTid, Instant now) {
        this.number = number;
        this.details = details;
        this.cipher = cipher;
        this.lastTid = lastTid;
        this.now = now;
    }

    /** Runs work, and puts what the standard forbids into words. */
    public static <T> T explained(Supplier<T> work) {
        try {
            return work.get();
        } catch (StsFault fault) {
            throw new Refusal(Refusal.Kind.INVALID, Text.label(fault.why()), List.of());
        }
    }

    @Override
    public TokenSteps steps() {
        nextTid();
        if (!details.takesCredit()) {
            throw Refusal.invalid("sts.Cause.default_key");
        }
        return new TokenSteps(TransferAmount.LARGEST_FIELD, step -> TransferAmount.kwh(Math.toIntExact(step)));
    }

    @Override
    public Minted credit(long step) {
        int field = Math.toIntExact(step);
        return timed(StsKind.CREDIT, field, Kwh.tidy(TransferAmount.kwh(field)), null);
    }

    @Override
    public Minted manage(TokenOrder order) {
        return switch (order.kind()) {
            case TEST ->
                Minted.of(List.of(StsToken.test(number, StsToken.EVERY_TEST).digitsInTheClear()), null);
            case CLEAR_CREDIT -> timed(StsKind.CLEAR_CREDIT, StsToken.ALL_REGISTERS, null, null);
            case CLEAR_TAMPER -> timed(StsKind.CLEAR_TAMPER, 0, null, null);
            case POWER_LIMIT -> powerLimit(order.watts());
            default -> throw new IllegalArgumentException("STS has no " + order.kind());
        };
    }

    @Override
    public Optional<TokenMeaning> read(String digits) {
        return StsToken.read(digits, cipher)
                .map(token -> new TokenMeaning(
                        effect(token.kind()),
                        token.kind() == StsKind.CREDIT ? Kwh.tidy(TransferAmount.kwh(token.field())) : null,
                        token.kind() == StsKind.POWER_LIMIT ? TransferAmount.units(token.field()) : null,
                        token.kind().hasTid() ? Tid.time(token.tid(), details.baseYear()) : null,
                        null));
    }

    private Minted powerLimit(@Nullable Long watts) {
        if (watts == null) {
            throw Refusal.invalid("platform.input.required").at("watts");
        }
        int field = explained(() -> TransferAmount.field(BigDecimal.valueOf(watts)));
        return timed(StsKind.POWER_LIMIT, field, null, TransferAmount.units(field));
    }

    private Minted timed(StsKind kind, int field, @Nullable BigDecimal kwh, @Nullable Long watts) {
        int tid = nextTid();
        StsToken token = StsToken.timed(kind, ThreadLocalRandom.current().nextInt(RANDOM_VALUES), tid, field);
        return new Minted(List.of(token.digits(cipher)), tid, kwh, watts);
    }

    private int nextTid() {
        return explained(() -> Tid.next(now, details, lastTid));
    }

    private static TokenMeaning.Effect effect(StsKind kind) {
        return switch (kind) {
            case CREDIT -> TokenMeaning.Effect.ADDS_CREDIT;
            case POWER_LIMIT -> TokenMeaning.Effect.LIMITS_POWER;
            case CLEAR_CREDIT -> TokenMeaning.Effect.CLEARS_CREDIT;
            case CLEAR_TAMPER -> TokenMeaning.Effect.CLEARS_TAMPER;
            case TEST, LONG_NUMBER_TEST -> TokenMeaning.Effect.TESTS;
            default -> kind.isKeyChange() ? TokenMeaning.Effect.CHANGES_KEY : TokenMeaning.Effect.OTHER;
        };
    }
}
