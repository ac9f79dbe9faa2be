package org.tailrace.prepayment.formats;

import java.util.List;
import org.tailrace.prepayment.TokenKind;

/** Which tokens a meter takes. */
public enum Protocol {
    STS,
    OPENPAYGO,
    /** Its keys stay in a security module or with the maker, so its tokens are made elsewhere. */
    EXTERNAL;

    /** The tokens that can be asked for, other than by a sale, a swap or a key change. */
    public List<TokenKind> requests() {
        return switch (this) {
            case STS ->
                List.of(
                        TokenKind.FREE,
                        TokenKind.CLEAR_TAMPER,
                        TokenKind.POWER_LIMIT,
                        TokenKind.CLEAR_CREDIT,
                        TokenKind.TEST);
            case OPENPAYGO ->
                List.of(TokenKind.FREE, TokenKind.SET_CREDIT, TokenKind.CLEAR_CREDIT, TokenKind.UNLOCK, TokenKind.SYNC);
            case EXTERNAL -> List.of(TokenKind.FREE);
        };
    }
}
