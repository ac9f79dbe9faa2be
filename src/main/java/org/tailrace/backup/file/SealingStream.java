package org.tailrace.backup.file;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.crypto.hpke.HPKEContextWithEncapsulation;

/** Encrypts in pieces, each of which says whether it is the last, so that none can be dropped or moved unnoticed. */
final class SealingStream extends OutputStream {
    static final int PIECE_BYTES = 64 * 1024;

    private final DataOutputStream out;
    private final HPKEContextWithEncapsulation context;
    private final byte[] piece = new byte[PIECE_BYTES];
    private int filled;

    /** @param header is bound to the content, so that neither can be changed alone */
    SealingStream(OutputStream out, Lock lock, byte[] header) throws IOException {
        HPKE suite = Lock.suite();
        this.out = new DataOutputStream(out);
        context = suite.setupBaseS(suite.deserializePublicKey(HexFormat.of().parseHex(lock.publicKey())), header);
        out.write(context.getEncapsulation());
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (filled == PIECE_BYTES) {
                seal((byte) 0);
            }
            int taken = Math.min(length - done, PIECE_BYTES - filled);
            System.arraycopy(bytes, from + done, piece, filled, taken);
            filled += taken;
            done += taken;
        }
    }

    void finish() throws IOException {
        seal((byte) 1);
    }

    private void seal(byte isLast) throws IOException {
        try {
            byte[] sealed = context.seal(new byte[] {isLast}, piece, 0, filled);
            out.write(isLast);
            out.writeInt(sealed.length);
            out.write(sealed);
            filled = 0;
        } catch (InvalidCipherTextException e) {
            throw new IllegalStateException(e);
        }
    }
}
