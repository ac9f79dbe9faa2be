package org.tailrace.backup.file;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.InvalidCipherTextException;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.crypto.hpke.HPKEContext;

/** Reads what a {@link SealingStream} wrote. It hands out no byte that has not been authenticated. */
final class OpeningStream extends InputStream {
    private static final int TAG_BYTES = 16;

    private final DataInputStream in;
    private final HPKEContext context;
    private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);
    private boolean isLast;

    OpeningStream(InputStream in, AsymmetricCipherKeyPair key, byte[] header) throws IOException {
        HPKE suite = Lock.suite();
        this.in = new DataInputStream(in);
        byte[] encapsulation = new byte[suite.getEncSize()];
        this.in.readFully(encapsulation);
        try {
            context = suite.setupBaseR(encapsulation, key, header);
        } catch (IllegalStateException noKey) {
            throw new IOException(noKey);
        }
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? piece.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        return hasMore() ? piece.read(bytes, from, length) : -1;
    }

    private boolean hasMore() throws IOException {
        while (piece.available() == 0 && !isLast) {
            byte flag = in.readByte();
            int length = in.readInt();
            if (length < TAG_BYTES || length > SealingStream.PIECE_BYTES + TAG_BYTES) {
                throw new IOException("A piece cannot have " + length + " bytes");
            }
            try {
                piece = new ByteArrayInputStream(context.open(new byte[] {flag}, in.readNBytes(length)));
            } catch (InvalidCipherTextException e) {
                throw new IOException(e);
            }
            isLast = flag == 1;
        }
        return piece.available() > 0;
    }
}
