package org.tailrace.prepayment.meters;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.openpaygo.PaygoForm;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.TokenCipher;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.formats.MeterSecret;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.formats.PaygoMaker;
import org.tailrace.prepayment.formats.StsMaker;
import org.tailrace.prepayment.formats.TokenMaker;
import org.tailrace.prepayment.formats.TokenMeaning;
import org.tailrace.prepayment.keys.LicensedTables;
import org.tailrace.prepayment.keys.Sealed;
import org.tailrace.prepayment.keys.Vault;

/** Stores prepaid meters and their keys. Call it from inside a service. */
@Singleton
public class KeyedMeters {
    private static final String SELECT = """
            select m.serial, m.in_use, m.former_key_id, m.key_change, k.id, k.setup, k.counter, k.first_counter, k.made_at,
                   k.secret_id, s.master, s.sealed
            from prepaid_meter m join meter_key k on k.scheme_id = m.scheme_id and k.serial_key = m.serial_key
            left join secret s on s.scheme_id = k.scheme_id and s.id = k.secret_id\s""";

    /** A meter, its counter then, and when that was. */
    public record SetUp(KeyedMeter meter, @Nullable Integer counter, Instant at) {}

    private final Sql sql;
    private final Json json;
    private final Vault vault;
    private final LicensedTables tables;
    private final Caller caller;

    KeyedMeters(Sql sql, Json json, Vault vault, LicensedTables tables, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.vault = vault;
        this.tables = tables;
        this.caller = caller;
    }

    public Optional<KeyedMeter> find(String serial) {
        return sql.first(SELECT + "where m.serial_key = ? and k.id = m.key_id", this::meter, MeterSpec.key(serial));
    }

    public KeyedMeter get(String serial) {
        return find(serial).orElseThrow(() -> Refusal.notFound("prepayment.meter.notSetUp", serial));
    }

    public List<KeyedMeter> all() {
        return sql.list(SELECT + "where k.id = m.key_id order by m.serial_key", this::meter);
    }

    /** Under each key that it has had, the newest first. */
    public List<KeyedMeter> history(String serial) {
        return sql.list(SELECT + "where m.serial_key = ? order by k.id desc", this::meter, MeterSpec.key(serial));
    }

    /** Those of these serials that take tokens, in capitals. */
    Set<String> inUse(Collection<String> serials) {
        return Set.copyOf(sql.list(
                "select serial_key from prepaid_meter where in_use and serial_key = any(?)",
                row -> row.text("serial_key"),
                SqlArray.of("text", serials, MeterSpec::key)));
    }

    /** Makes this the meter's key. With the tokens of a key change, the key before is kept until that is confirmed. */
    public void putKey(
            String serial,
            MeterSetup setup,
            @Nullable Sealed secret,
            @Nullable Integer counter,
            List<String> keyChange) {
        long id = sql.next("meter_key", "id");
        sql.execute(
                """
                insert into meter_key (id, serial_key, setup, secret_id, first_counter, counter, made_at, by_key_change)
                values (?, ?, ?::json, ?::bigint, ?::integer, ?::integer, ?, ?)""",
                id,
                MeterSpec.key(serial),
                json.write(setup),
                secret == null ? null : secret.id(),
                counter,
                counter,
                caller.now(),
                !keyChange.isEmpty());
        sql.execute("""
                insert into prepaid_meter (serial_key, serial, key_id, in_use, key_change) values (?, ?, ?, true, nullif(?, ''))
                on conflict (scheme_id, serial_key) do update set key_id = excluded.key_id, in_use = true, key_change = excluded.key_change,
                    former_key_id = case when excluded.key_change is not null then prepaid_meter.key_id end""", MeterSpec.key(serial), serial, id, String.join(" ", keyChange));
    }

    /** Ends a key change, with the new key or back on the former one. */
    public void settleOn(KeyedMeter meter, long keyId) {
        sql.execute(
                "update prepaid_meter set key_id = ?, former_key_id = null, key_change = null where serial_key = ?",
                keyId,
                MeterSpec.key(meter.serial()));
    }

    /** A counter only ever goes forward. */
    public void advance(KeyedMeter meter, @Nullable Integer counter) {
        sql.execute(
                "update meter_key set counter = greatest(counter, ?::integer) where id = ?", counter, meter.keyId());
    }

    void use(KeyedMeter meter, boolean inUse) {
        sql.execute("update prepaid_meter set in_use = ? where serial_key = ?", inUse, MeterSpec.key(meter.serial()));
    }

    /** The vending key of the meter most lately given this supply group and key revision. */
    public Optional<byte[]> vendingKeyOf(KeyDetails group) {
        return sql.first(SELECT + """
                        where k.id = m.key_id and (setup -> 'sts' ->> 'hasVendingKey')::boolean
                          and (setup::jsonb -> 'sts' -> 'details') @> jsonb_build_object('sgc', ?, 'krn', ?, 'dkga', ?)
                        order by k.id desc limit 1""", this::meter, group.sgc(), group.krn(), group.dkga())
                .flatMap(meter -> secret(meter).vendingKey());
    }

    public MeterSecret secret(KeyedMeter meter) {
        return MeterSecret.unpack(vault.open(requireNonNull(meter.secret())));
    }

    /** Empty for a meter whose tokens are made elsewhere. */
    public Optional<TokenMaker> maker(KeyedMeter meter, VendingRules rules) {
        return meter.secret() == null
                ? Optional.empty()
                : Optional.of(maker(meter.serial(), meter.setup(), secret(meter), meter.counter(), rules));
    }

    TokenMaker maker(
            String serial, MeterSetup setup, MeterSecret secret, @Nullable Integer counter, VendingRules rules) {
        MeterSetup.Sts sts = setup.sts();
        if (sts != null) {
            return new StsMaker(new MeterNumber(serial), sts.details(), cipher(sts, secret), counter, caller.now());
        }
        MeterSetup.Paygo paygo = requireNonNull(setup.paygo());
        PaygoForm form = paygo.form(rules);
        return new PaygoMaker(
                secret.device(form), form, paygo.units(rules).orElse(null), requireNonNullElse(counter, 0));
    }

    public Optional<TokenMeaning> readUnderAnyKey(KeyedMeter meter, String digits, VendingRules rules) {
        return history(meter.serial()).stream()
                .filter(former -> former.secret() != null
                        && vault.tryOpen(former.secret()).isPresent())
                .flatMap(former -> maker(former, rules).flatMap(maker -> maker.read(digits)).stream())
                .findFirst();
    }

    /** As it was last typed in, before any key change by tokens. */
    public SetUp asSetUp(String serial) {
        return sql.one(
                SELECT + "where m.serial_key = ? and not k.by_key_change order by k.id desc limit 1",
                row -> new SetUp(meter(row), row.integerOrNull("first_counter"), row.instant("made_at")),
                MeterSpec.key(serial));
    }

    public TokenCipher cipher(MeterSetup.Sts sts, MeterSecret secret) {
        return TokenCipher.of(sts.details(), secret.key(), () -> tables.get(sts.sampleTables()));
    }

    List<String> mastersInUse() {
        return sql.list(
                "select distinct master from (" + SELECT
                        + "where k.id = m.key_id and m.in_use) kept where master is not null",
                row -> row.text("master"));
    }

    private KeyedMeter meter(Row row) {
        String keyChange = row.textOrNull("key_change");
        return new KeyedMeter(
                row.text("serial"),
                row.number("id"),
                json.read(row.text("setup"), MeterSetup.class),
                row.numberOrNull("secret_id") == null ? null : Sealed.of(row),
                row.integerOrNull("counter"),
                row.flag("in_use"),
                row.numberOrNull("former_key_id"),
                keyChange == null ? List.of() : List.of(keyChange.split(" ", -1)));
    }
}
