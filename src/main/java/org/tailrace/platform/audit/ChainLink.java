package org.tailrace.platform.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;

/** Works out one link of a hash chain: SHA-256 over the link before and a record's fields. */
public final class ChainLink {
    private final MessageDigest digest = Secrets.sha256();

    private ChainLink() {}

    /** What the first record of a chain follows. */
    public static byte[] start() {
        return new byte[32];
    }

    public static ChainLink after(byte[] previous) {
        ChainLink link = new ChainLink();
        link.digest.update(previous);
        return link;
    }

    /** Each field goes in as UTF-8 text behind its length, so that no two records give the same bytes. */
    public ChainLink with(@Nullable Object... fields) {
        for (Object field : fields) {
            String text = field instanceof BigDecimal decimal
                    ? decimal.stripTrailingZeros().toPlainString()
                    : String.valueOf(field);
            byte[] bytes = field == null ? new byte[0] : text.getBytes(UTF_8);
            digest.update(ByteBuffer.allocate(Integer.BYTES)
                    .putInt(field == null ? -1 : bytes.length)
                    .array());
            digest.update(bytes);
        }
        return this;
    }

    public byte[] hash() {
        return digest.digest();
    }
}
