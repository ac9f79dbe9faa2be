package org.tailrace.prepayment.meters;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.calc.sts.Tid;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.formats.MeterSecret;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.formats.StsMaker;
import org.tailrace.prepayment.formats.TokenMaker;
import org.tailrace.prepayment.formats.TokenMeaning;

/** Turns what somebody gave into a meter's setup and secret, or says what is wrong with it. */
@Singleton
public class SetupReader {
    /** Another system's clock may have been in another time zone, but not days out. */
    private static final long TID_MINUTES_AHEAD = Duration.ofDays(2).toMinutes();

    record Read(
            MeterSetup setup,
            @Nullable MeterSecret secret,
            @Nullable Integer counter) {}

    private final KeyedMeters meters;
    private final Caller caller;

    SetupReader(KeyedMeters meters, Caller caller) {
        this.meters = meters;
        this.caller = caller;
    }

    public static int baseYear(int year) {
        if (!KeyDetails.BASE_YEARS.contains(year)) {
            throw Refusal.invalid("platform.input.oneOf", "1993, 2014, 2035").at("baseYear");
        }
        return year;
    }

    /** From the decoder key, or the vending key, or else the vending key that is already held. */
    public static MeterSecret stsSecret(
            MeterNumber number,
            KeyDetails details,
            @Nullable String decoderKey,
            @Nullable String vendingKey,
            Supplier<Optional<byte[]>> held) {
        if (decoderKey != null && vendingKey != null) {
            throw Refusal.invalid("prepayment.key.both").at("decoderKey");
        } else if (decoderKey != null) {
            return MeterSecret.ofKey(MeterSecret.parse("decoderKey", decoderKey, details.decoderKeyBytes()));
        }
        byte[] key = vendingKey == null
                ? held.get()
                        .orElseThrow(
                                () -> Refusal.invalid("prepayment.key.none").at("vendingKey"))
                : MeterSecret.parse("vendingKey", vendingKey, details.vendingKeyBytes());
        return StsMaker.explained(() -> MeterSecret.derived(key, number, details));
    }

    Read read(String serial, NewSetup given, VendingRules rules) {
        Read read = switch (given.protocol()) {
            case STS -> sts(serial, given);
            case OPENPAYGO -> paygo(given, rules);
            case EXTERNAL -> new Read(MeterSetup.EXTERNAL, null, null);
        };
        if (read.secret() != null) {
            // Making it also finds out whether the cipher's tables are there.
            TokenMaker maker = meters.maker(serial, read.setup(), read.secret(), read.counter(), rules);
            if (given.knownToken() != null
                    && maker.read(TokenDigits.plain("knownToken", given.knownToken()))
                            .filter(meaning -> meaning.effect() != TokenMeaning.Effect.TESTS)
                            .isEmpty()) {
                throw Refusal.invalid("prepayment.key.unproved").at("knownToken");
            }
        }
        return read;
    }

    private Read sts(String serial, NewSetup given) {
        MeterNumber number = StsMaker.explained(() -> new MeterNumber(serial));
        // These go into a derived key, where a guess would make tokens that the meter refuses.
        boolean derived = given.decoderKey() == null;
        KeyDetails details = StsMaker.explained(() -> new KeyDetails(
                needed("dkga", given.dkga(), derived ? null : 4),
                needed("ea", given.ea(), null),
                Integer.parseInt(needed("sgc", given.sgc(), derived ? null : "0")),
                Integer.parseInt(needed("ti", given.ti(), derived ? null : "1")),
                needed("krn", given.krn(), derived ? null : 1),
                needed("keyType", given.keyType(), derived ? null : 2),
                requireNonNullElse(given.ken(), KeyDetails.NEVER_EXPIRES),
                baseYear(needed("baseYear", given.baseYear(), null))));
        if (given.lastTid() != null
                && given.lastTid() > Tid.minutes(caller.now(), details.baseYear()) + TID_MINUTES_AHEAD) {
            throw Refusal.invalid("prepayment.lastTid.ahead", Tid.time(given.lastTid(), details.baseYear()))
                    .at("lastTid");
        }
        MeterSecret secret =
                stsSecret(number, details, given.decoderKey(), given.vendingKey(), () -> meters.vendingKeyOf(details));
        return new Read(
                MeterSetup.of(new MeterSetup.Sts(details, derived, given.sampleTables() && details.ea() == 7)),
                secret,
                given.lastTid());
    }

    private static Read paygo(NewSetup given, VendingRules rules) {
        byte[] key = MeterSecret.parse("key", given.key(), PaygoDevice.KEY_BYTES);
        if (given.unitsPerKwh() == null
                && rules.model(requireNonNullElse(given.model(), "")).isEmpty()) {
            throw Refusal.invalid("prepayment.units.needed").at("unitsPerKwh");
        }
        BigDecimal units = given.unitsPerKwh() == null ? null : Kwh.tidy(given.unitsPerKwh());
        return new Read(
                MeterSetup.of(new MeterSetup.Paygo(units, given.model(), 1, given.extended(), given.restricted())),
                MeterSecret.paygo(key, requireNonNullElse(given.startingCode(), 0)),
                requireNonNullElse(given.count(), 1));
    }

    private static <T> T needed(String field, @Nullable T given, @Nullable T otherwise) {
        T value = given == null ? otherwise : given;
        if (value == null) {
            throw Refusal.invalid("platform.input.required").at(field);
        }
        return value;
    }
}
