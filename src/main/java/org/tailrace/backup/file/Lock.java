package org.tailrace.backup.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.hpke.HPKE;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.tailrace.platform.text.Refusal;

/**
 * The public half of a key pair that is made from a passphrase. It locks backups but cannot open them, so daily backups
 * need nobody to type, and the passphrase is stored nowhere.
 *
 * @param books whether the books are locked too, or only the keys to the tokens
 */
public record Lock(String salt, String publicKey, boolean books) {
    public static final int SHORTEST_PASSPHRASE = 12;

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final HexFormat HEX = HexFormat.of();

    public Lock {
        HEX.parseHex(salt);
        HEX.parseHex(publicKey);
    }

    public static Lock of(String passphrase, boolean books) {
        if (passphrase.strip().length() < SHORTEST_PASSPHRASE) {
            throw Refusal.invalid("backup.passphrase.short", SHORTEST_PASSPHRASE)
                    .at("passphrase");
        }
        byte[] salt = new byte[16];
        RANDOM.nextBytes(salt);
        return new Lock(HEX.formatHex(salt), publicHalf(keyPair(passphrase, salt)), books);
    }

    /** RFC 9180, with X25519, HKDF-SHA256 and ChaCha20-Poly1305. */
    static HPKE suite() {
        return new HPKE(HPKE.mode_base, HPKE.kem_X25519_SHA256, HPKE.kdf_HKDF_SHA256, HPKE.aead_CHACHA20_POLY1305);
    }

    AsymmetricCipherKeyPair open(String passphrase) {
        AsymmetricCipherKeyPair pair = keyPair(passphrase, HEX.parseHex(salt));
        if (!publicHalf(pair).equals(publicKey)) {
            throw Refusal.invalid("backup.passphrase.wrong").at("passphrase");
        }
        return pair;
    }

    private static String publicHalf(AsymmetricCipherKeyPair pair) {
        return HEX.formatHex(suite().serializePublicKey(pair.getPublic()));
    }

    /** Argon2id at RFC 9106's setting for little memory, which format 1 fixes. One at a time, since each takes 64 MB. */
    private static synchronized AsymmetricCipherKeyPair keyPair(String passphrase, byte[] salt) {
        Argon2BytesGenerator argon = new Argon2BytesGenerator();
        argon.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withVersion(Argon2Parameters.ARGON2_VERSION_13)
                .withMemoryAsKB(64 * 1024)
                .withIterations(3)
                .withParallelism(4)
                .withSalt(salt)
                .build());
        byte[] seed = new byte[32];
        // Two keyboards may spell the same letter differently.
        argon.generateBytes(
                Normalizer.normalize(passphrase.strip(), Normalizer.Form.NFKC).getBytes(UTF_8), seed);
        return suite().deriveKeyPair(seed);
    }
}
