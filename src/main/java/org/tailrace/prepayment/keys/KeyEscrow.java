package org.tailrace.prepayment.keys;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.MasterKeyFile.Master;

/**
 * Hands keys to a backup, which locks them under its passphrase, and takes them back. They travel as lines of text: a
 * master key in hexadecimal, or a secret's id and the secret. Call it from inside a service.
 */
@Singleton
public class KeyEscrow {
    private static final HexFormat HEX = HexFormat.of();

    private final Vault vault;
    private final Sql sql;

    KeyEscrow(Vault vault, Sql sql) {
        this.vault = vault;
        this.sql = sql;
    }

    /** Empty if there are none, or the file cannot be read: that must not stop the books from being backed up. */
    public static String masterKeys(Path file) {
        try {
            return new MasterKeyFile(file).read().stream().map(Master::line).collect(Collectors.joining("\n"));
        } catch (Refusal unreadable) {
            return "";
        }
    }

    /** Returns how many the file lacked. */
    public static int recover(Path file, String carried) {
        return new MasterKeyFile(file).addOlder(masters(carried));
    }

    public int recover(String carried) {
        vault.lockFile();
        return recover(file(), carried);
    }

    public Path file() {
        return Path.of(vault.file.name());
    }

    public boolean hasSecrets() {
        return sql.exists("select from secret");
    }

    /** All of the scheme's that can be opened. */
    public String schemeSecrets() {
        List<Master> keys = vault.file.read();
        return vault.all().stream()
                .flatMap(kept -> vault.open(kept, keys).map(secret -> kept.id + " " + HEX.formatHex(secret)).stream())
                .collect(Collectors.joining("\n"));
    }

    /**
     * Seals the secrets of a scheme that has just arrived under this installation's key, and the scheme's new id.
     *
     * @return how many
     */
    public int adopt(int formerId, String carried) {
        List<Master> keys = new ArrayList<>(masters(carried));
        keys.addAll(vault.file.read());
        Map<Long, byte[]> secrets = new HashMap<>();
        for (Sealed sealed : vault.all()) {
            Vault.open(sealed, keys, formerId).ifPresent(secret -> secrets.put(sealed.id, secret));
        }
        carried.lines()
                .filter(line -> line.matches("\\d{1,18} \\p{XDigit}+"))
                .map(line -> line.split(" ", 2))
                .forEach(parts -> secrets.put(Long.valueOf(parts[0]), HEX.parseHex(parts[1])));
        if (!secrets.isEmpty()) {
            vault.ensureKey();
            vault.replace(secrets);
        }
        return secrets.size();
    }

    private static List<Master> masters(String carried) {
        return carried.lines().filter(Master::isLine).map(Master::of).toList();
    }
}
