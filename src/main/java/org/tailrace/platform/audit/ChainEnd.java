package org.tailrace.platform.audit;

import java.util.HexFormat;

/** The newest link of a chain, as it is stored. The hash is in hexadecimal. */
public record ChainEnd(long number, String hash) {
    public static final ChainEnd EMPTY = new ChainEnd(0, HexFormat.of().formatHex(ChainLink.start()));
}
