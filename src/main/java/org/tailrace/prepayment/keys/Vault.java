package org.tailrace.prepayment.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.keys.MasterKeyFile.Master;

/** Keeps a scheme's secrets under the master key, with AES-256-GCM. Call it from inside a service. */
@Singleton
public class Vault {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String SELECT = "select id as secret_id, master, sealed from secret ";

    final MasterKeyFile file;
    private final Sql sql;
    private final Caller caller;

    Vault(
            @ConfigProperty(name = MasterKeyPlace.SETTING) Optional<String> named,
            @ConfigProperty(name = "tailrace.data.folder", defaultValue = ".") String dataFolder,
            Sql sql,
            Caller caller) {
        file = new MasterKeyFile(named.map(Path::of).orElse(Path.of(dataFolder, "master.key")));
        this.sql = sql;
        this.caller = caller;
    }

    public Sealed keep(byte[] secret) {
        Sealed sealed = seal(sql.next("secret", "id"), secret, newest());
        sql.execute("insert into secret (id, master, sealed) values (?, ?, ?)", sealed.id, sealed.master, sealed.bytes);
        return sealed;
    }

    /** For a secret that nothing will need again. */
    public void discard(long id) {
        sql.execute("delete from secret where id = ?", id);
    }

    public Sealed get(long id) {
        return sql.one(SELECT + "where id = ?", Sealed::of, id);
    }

    public byte[] open(Sealed sealed) {
        List<Master> keys = file.read();
        return open(sealed, keys).orElseThrow(() -> cannotOpen(keys));
    }

    /** Empty if its master key is not in the file. */
    public Optional<byte[]> tryOpen(Sealed sealed) {
        return open(sealed, file.read());
    }

    /** Stands for a key in what a request is hashed by. A plain hash would let a short key be found by trying them all. */
    public String standIn(String key) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(newest().key());
            return HexFormat.of().formatHex(mac.doFinal(key.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What stops this scheme's meters from being sold to, if anything does. */
    public Optional<Text> trouble(List<String> mastersInUse) {
        try {
            List<Master> keys = file.read();
            return keys.stream().map(Master::fingerprint).toList().containsAll(mastersInUse)
                    ? Optional.empty()
                    : Optional.of(cannotOpen(keys).text());
        } catch (Refusal unreadable) {
            return Optional.of(unreadable.text());
        }
    }

    /** Moves the scheme's secrets under the newest key, and says how many it moved. One that cannot be opened is left. */
    int reseal() {
        List<Master> keys = file.read();
        Map<Long, byte[]> secrets = new HashMap<>();
        for (Sealed old : sql.list(SELECT + "where master <> ?", Sealed::of, newest().fingerprint())) {
            open(old, keys).ifPresent(secret -> secrets.put(old.id, secret));
        }
        replace(secrets);
        return secrets.size();
    }

    /** Seals these secrets afresh, by id, under the newest key. */
    void replace(Map<Long, byte[]> secrets) {
        Master newest = newest();
        List<Sealed> sealed = secrets.entrySet().stream()
                .map(secret -> seal(secret.getKey(), secret.getValue(), newest))
                .toList();
        sql.execute(
                "update secret set master = ?, sealed = m.sealed from unnest(?, ?) m (id, sealed) where secret.id = m.id",
                newest.fingerprint(),
                SqlArray.of("int8", sealed, Sealed::id),
                SqlArray.of("bytea", sealed, secret -> secret.bytes));
    }

    List<Sealed> all() {
        return sql.list(SELECT, Sealed::of);
    }

    void ensureKey() {
        lockFile();
        if (file.read().isEmpty()) {
            file.addKey();
        }
    }

    int leftBehind() {
        return sql.one(
                "select count(*) from secret where master <> ?", row -> row.integer("count"), newest().fingerprint());
    }

    /** Schemes and nodes share the file, so changes to it take turns. */
    void lockFile() {
        sql.execute("select pg_advisory_xact_lock(14, 0)");
    }

    private Master newest() {
        List<Master> keys = file.read();
        if (keys.isEmpty()) {
            // A new key made now would hide that the old one has gone astray.
            if (sql.exists("select from secret")) {
                throw cannotOpen(keys);
            }
            ensureKey();
            keys = file.read();
        }
        return keys.get(keys.size() - 1);
    }

    private Refusal cannotOpen(List<Master> keys) {
        return Refusal.conflict(keys.isEmpty() ? "prepayment.master.missing" : "prepayment.master.wrong", file.name());
    }

    private Sealed seal(long id, byte[] secret, Master master) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] encrypted = cipher(
                            Cipher.ENCRYPT_MODE, master, nonce, caller.scheme().id(), id)
                    .doFinal(secret);
            byte[] bytes = Arrays.copyOf(nonce, NONCE_BYTES + encrypted.length);
            System.arraycopy(encrypted, 0, bytes, NONCE_BYTES, encrypted.length);
            return new Sealed(id, master.fingerprint(), bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    Optional<byte[]> open(Sealed sealed, List<Master> keys) {
        return open(sealed, keys, caller.scheme().id());
    }

    /** @param scheme the id that the scheme had when the secret was sealed */
    static Optional<byte[]> open(Sealed sealed, List<Master> keys, int scheme) {
        Optional<Master> master = keys.stream()
                .filter(key -> key.fingerprint().equals(sealed.master))
                .findFirst();
        try {
            return master.isEmpty()
                    ? Optional.empty()
                    : Optional.of(cipher(Cipher.DECRYPT_MODE, master.get(), sealed.bytes, scheme, sealed.id)
                            .doFinal(sealed.bytes, NONCE_BYTES, sealed.bytes.length - NONCE_BYTES));
        } catch (AEADBadTagException altered) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A secret opens only in its own row, so that it cannot be copied to another. */
    private static Cipher cipher(int mode, Master master, byte[] nonce, int scheme, long id)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, master.key(), new GCMParameterSpec(TAG_BITS, nonce, 0, NONCE_BYTES));
        cipher.updateAAD((scheme + "/" + id).getBytes(UTF_8));
        return cipher;
    }
}
