package org.tailrace.prepayment.practice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.openpaygo.PaygoMeter;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.StsMeter;
import org.tailrace.calc.vending.KeypadAnswer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.formats.MeterSecret;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.keys.LicensedTables;
import org.tailrace.prepayment.keys.Sealed;
import org.tailrace.prepayment.keys.Vault;
import org.tailrace.prepayment.meters.KeyReplaced;
import org.tailrace.prepayment.meters.KeyedMeter;
import org.tailrace.prepayment.meters.KeyedMeters;

/**
 * A simulated twin of each prepaid meter, for training. It starts with the key that the real one was set up with, and
 * after that knows only what is typed into it.
 */
@ApplicationScoped
public class PracticeMeters {
    /** The sealed key, and the memory as JSON. */
    private record Twin(Sealed secret, String memory) {}

    private final Sql sql;
    private final Json json;
    private final KeyedMeters keyed;
    private final Vault vault;
    private final LicensedTables tables;
    private final PrepaymentOptions options;
    private final AuditTrail audit;
    private final Caller caller;

    PracticeMeters(
            Sql sql,
            Json json,
            KeyedMeters keyed,
            Vault vault,
            LicensedTables tables,
            PrepaymentOptions options,
            AuditTrail audit,
            Caller caller) {
        this.sql = sql;
        this.json = json;
        this.keyed = keyed;
        this.vault = vault;
        this.tables = tables;
        this.options = options;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN})
    public MeterDisplay look(String serial) {
        KeyedMeter meter = simulated(serial);
        return display(meter, twin(meter), null);
    }

    @Writes({CLERK, TECHNICIAN})
    public MeterDisplay act(String serial, @Valid PracticeAction action) {
        KeyedMeter meter = simulated(serial);
        Twin twin = action.reset()
                ? made(meter, requireNonNull(meter.secret()), meter.counter(), caller.now())
                : twin(meter);
        boolean isTyping =
                action.token() != null || (action.useKwh() == null && !action.openCover() && !action.reset());
        String digits = isTyping ? TokenDigits.plain("token", action.token()) : null;
        BigDecimal usedKwh = requireNonNullElse(action.useKwh(), BigDecimal.ZERO);
        MeterSecret secret = MeterSecret.unpack(vault.open(twin.secret()));
        MeterSetup.Sts sts = meter.setup().sts();
        KeypadAnswer answer;
        if (sts == null) {
            PaygoMeter paygo = new PaygoMeter(
                    secret.device(paygo(meter).form(options.get())), json.read(twin.memory(), PaygoMeter.Memory.class));
            answer = digits == null ? null : paygo.enter(digits, caller.now());
            paygo.use(usedKwh.multiply(unitsPerKwh(meter)));
            twin = new Twin(twin.secret(), json.write(paygo.memory()));
        } else {
            StsMeter keypad = new StsMeter(
                    new MeterNumber(meter.serial()),
                    secret.key(),
                    () -> tables.get(sts.sampleTables()),
                    json.read(twin.memory(), StsMeter.Memory.class));
            answer = digits == null ? null : keypad.enter(digits, caller.now());
            keypad.use(usedKwh);
            if (action.openCover()) {
                keypad.openCover();
            }
            MeterSecret now = MeterSecret.ofKey(keypad.key());
            twin = new Twin(now.hasKeyOf(secret) ? twin.secret() : vault.keep(now.pack()), json.write(keypad.memory()));
        }
        sql.execute("""
                insert into practice_meter (serial_key, secret_id, memory) values (?, ?, ?::json)
                on conflict (scheme_id, serial_key) do update set secret_id = excluded.secret_id, memory = excluded.memory""", MeterSpec.key(serial), twin.secret().id(), twin.memory());
        // It has the real key, so it could be used to guess at tokens.
        if (answer == KeypadAnswer.WRONG) {
            audit.record(meter.subject(), "prepayment.audit.practice", meter.serial());
        }
        return display(meter, twin, answer);
    }

    void onKeyReplaced(@Observes KeyReplaced replaced) {
        sql.execute("delete from practice_meter where serial_key = ?", MeterSpec.key(replaced.serial()));
    }

    private KeyedMeter simulated(String serial) {
        KeyedMeter meter = keyed.get(serial);
        if (meter.secret() == null) {
            throw Refusal.conflict("prepayment.practice.noKey");
        }
        return meter;
    }

    private Twin twin(KeyedMeter meter) {
        return sql.first(
                        "select p.*, s.master, s.sealed from practice_meter p join secret s on s.id = p.secret_id where serial_key = ?",
                        row -> new Twin(Sealed.of(row), row.text("memory")),
                        MeterSpec.key(meter.serial()))
                .orElseGet(() -> {
                    KeyedMeters.SetUp first = keyed.asSetUp(meter.serial());
                    return made(first.meter(), requireNonNull(first.meter().secret()), first.counter(), first.at());
                });
    }

    private Twin made(KeyedMeter meter, Sealed secret, @Nullable Integer counter, Instant when) {
        MeterSetup.Sts sts = meter.setup().sts();
        return new Twin(
                secret,
                json.write(
                        sts == null
                                ? PaygoMeter.Memory.at(requireNonNullElse(counter, 0))
                                : StsMeter.Memory.made(sts.details(), when, counter)));
    }

    private MeterDisplay display(KeyedMeter meter, Twin twin, @Nullable KeypadAnswer answer) {
        if (meter.setup().sts() != null) {
            StsMeter.Memory memory = json.read(twin.memory(), StsMeter.Memory.class);
            return new MeterDisplay(
                    meter.serial(),
                    answer,
                    Kwh.tidy(memory.creditKwh()),
                    memory.powerLimitWatts(),
                    memory.tampered(),
                    false,
                    null);
        }
        PaygoMeter.Memory memory = json.read(twin.memory(), PaygoMeter.Memory.class);
        BigDecimal kwh = Kwh.tidy(memory.units().divide(unitsPerKwh(meter), 3, RoundingMode.HALF_UP));
        return new MeterDisplay(meter.serial(), answer, kwh, null, false, memory.unlocked(), memory.count());
    }

    private BigDecimal unitsPerKwh(KeyedMeter meter) {
        return paygo(meter).units(options.get()).orElseThrow(() -> Refusal.conflict("prepayment.model.noUnits"));
    }

    private static MeterSetup.Paygo paygo(KeyedMeter meter) {
        return requireNonNull(meter.setup().paygo());
    }
}
