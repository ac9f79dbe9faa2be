package org.tailrace.prepayment.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.sts.StaTables;
import org.tailrace.calc.sts.StsFault;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;

/** The EA07 tables that an operator has from the STS Association. They are kept as a key is. */
@ApplicationScoped
public class LicensedTables {
    private static final String SETTING = "prepayment-tables";
    private static final int LONGEST_FILE = 64 * 1024;

    /** Whether they have been loaded. */
    public record Loaded(boolean loaded) {}

    record Kept(long secret) {}

    record TableFile(
            @Nullable List<Integer> sub1,
            @Nullable List<Integer> sub2,
            @Nullable List<Integer> perm) {}

    private final Vault vault;
    private final Settings settings;
    private final Json json;
    private final AuditTrail audit;

    LicensedTables(Vault vault, Settings settings, Json json, AuditTrail audit) {
        this.vault = vault;
        this.settings = settings;
        this.json = json;
        this.audit = audit;
    }

    @Writes
    public Loaded load(InputStream file) {
        StaTables tables = read(file);
        if (!tables.areLicensed()) {
            throw Refusal.invalid(
                            tables.equals(StaTables.SAMPLE) ? "prepayment.tables.sample" : "prepayment.tables.wrong")
                    .at("file");
        }
        keep(tables);
        return state();
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Loaded state() {
        return new Loaded(secret() != 0);
    }

    /** @param sample for a meter that exists only in training or in a test */
    @Reads
    public StaTables get(boolean sample) {
        if (sample) {
            return StaTables.SAMPLE;
        } else if (secret() == 0) {
            throw Refusal.conflict("prepayment.tables.missing");
        }
        return json.read(new String(vault.open(vault.get(secret())), UTF_8), StaTables.class);
    }

    @Writes
    void keep(StaTables tables) {
        settings.put(
                SETTING, new Kept(vault.keep(json.write(tables).getBytes(UTF_8)).id()));
        audit.record("prepayment", "prepayment.audit.tables");
    }

    private long secret() {
        return settings.get(SETTING, Kept.class, new Kept(0)).secret();
    }

    private StaTables read(InputStream file) {
        try {
            String text = new String(file.readNBytes(LONGEST_FILE), UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
            TableFile given = json.read(text.startsWith("{") ? text : "{}", TableFile.class);
            return new StaTables(
                    requireNonNullElse(given.sub1(), List.of()),
                    requireNonNullElse(given.sub2(), List.of()),
                    requireNonNullElse(given.perm(), List.of()));
        } catch (IOException | UncheckedIOException | StsFault e) {
            throw Refusal.invalid("sts.Cause.tables_malformed").at("file");
        }
    }
}
