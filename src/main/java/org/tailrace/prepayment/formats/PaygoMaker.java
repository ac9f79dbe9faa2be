package org.tailrace.prepayment.formats;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.calc.openpaygo.PaygoForm;
import org.tailrace.calc.openpaygo.PaygoKind;
import org.tailrace.calc.openpaygo.PaygoToken;
import org.tailrace.calc.vending.TokenSteps;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.TokenKind;

/** OpenPAYGO tokens, for a meter that counts energy. */
public final class PaygoMaker implements TokenMaker {
    /** As many as a device looks ahead for, so that they work in whatever order the first is typed. */
    private static final int MOST_TOKENS = PaygoDevice.WINDOW / 2;

    /** A token may be ahead of the stored count, after a backup has been restored. */
    private static final int READ_AHEAD = 1_000;

    private final PaygoDevice device;
    private final PaygoForm form;
    private final @Nullable BigDecimal unitsPerKwh;
    private final int count;

    public PaygoMaker(PaygoDevice device, PaygoForm form, @Nullable BigDecimal unitsPerKwh, int count) {
        this.device = device;
        this.form = form;
        this.unitsPerKwh = unitsPerKwh;
        this.count = count;
    }

    @Override
    public TokenSteps steps() {
        if (unitsPerKwh == null) {
            throw Refusal.conflict("prepayment.model.noUnits");
        }
        return TokenSteps.ofUnits(unitsPerKwh, (long) MOST_TOKENS * form.largestValue());
    }

    @Override
    public Minted credit(long step) {
        return minted(device.add(count, step), steps().kwh(step));
    }

    @Override
    public Minted manage(TokenOrder order) {
        // An extended device would take either of these for a set token.
        if (form.extended() && (order.kind() == TokenKind.UNLOCK || order.kind() == TokenKind.SYNC)) {
            throw Refusal.invalid("prepayment.request.notExtended").at("kind");
        }
        return switch (order.kind()) {
            case SET_CREDIT -> set(order.requiredKwh());
            case CLEAR_CREDIT -> minted(List.of(device.issue(count, PaygoKind.SET, 0)), null);
            case UNLOCK -> minted(List.of(device.issue(count, PaygoKind.DISABLE, 0)), null);
            case SYNC -> sync(requireNonNullElse(order.deviceCount(), count));
            default -> throw new IllegalArgumentException("OpenPAYGO has no " + order.kind());
        };
    }

    @Override
    public Optional<TokenMeaning> read(String digits) {
        return device.read(digits, count + READ_AHEAD).stream().findFirst().map(token -> {
            TokenMeaning.Effect effect = switch (token.kind()) {
                case ADD -> TokenMeaning.Effect.ADDS_CREDIT;
                case SET -> TokenMeaning.Effect.SETS_CREDIT;
                case DISABLE -> TokenMeaning.Effect.UNLOCKS;
                case SYNC -> TokenMeaning.Effect.SYNCS;
            };
            boolean hasKwh = unitsPerKwh != null && (token.kind() == PaygoKind.ADD || token.kind() == PaygoKind.SET);
            return new TokenMeaning(effect, hasKwh ? steps().kwh(token.value()) : null, null, null, token.count());
        });
    }

    private Minted set(BigDecimal kwh) {
        long units = steps().atLeast(kwh).orElse(Long.MAX_VALUE);
        if (units > form.largestValue()) {
            throw Refusal.invalid("prepayment.kwh.tooLarge", steps().kwh(form.largestValue()))
                    .at("kwh");
        }
        return minted(List.of(device.issue(count, PaygoKind.SET, (int) units)), steps().kwh(units));
    }

    private Minted sync(int deviceCount) {
        if (deviceCount > count) {
            throw Refusal.invalid("prepayment.request.backwardSync", count).at("deviceCount");
        }
        return minted(device.sync(deviceCount, count), null);
    }

    private static Minted minted(List<PaygoToken> tokens, @Nullable BigDecimal kwh) {
        return new Minted(
                tokens.stream().map(PaygoToken::digits).toList(),
                tokens.get(tokens.size() - 1).count(),
                kwh,
                null);
    }
}
