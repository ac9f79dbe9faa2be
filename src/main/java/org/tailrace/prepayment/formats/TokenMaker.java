package org.tailrace.prepayment.formats;

import java.math.BigDecimal;
import java.util.Optional;
import org.tailrace.calc.vending.TokenSteps;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.Minted;

/** Makes and reads one meter's tokens. It stores nothing, so trying is harmless. A security module would be one more of these. */
public interface TokenMaker {
    /** The amounts that one sale can carry. It is refused if the meter can be given no credit at all. */
    TokenSteps steps();

    Minted credit(long step);

    /** Any of its protocol's {@link Protocol#requests} but free credit. */
    Minted manage(TokenOrder order);

    Optional<TokenMeaning> read(String digits);

    /** Rounded up, in the customer's favour. */
    default Minted credit(BigDecimal kwh) {
        TokenSteps steps = steps();
        return credit(steps.atLeast(kwh)
                .orElseThrow(() -> Refusal.invalid("prepayment.kwh.tooLarge", steps.kwh(steps.most()))
                        .at("kwh")));
    }
}
