package org.tailrace.prepayment.meters;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.formats.MeterSecret;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.keys.Vault;

/** Puts meters on prepayment, and takes them off it. */
@ApplicationScoped
public class MeterSetups {
    /** @param reading what the meter shows now, from which it will be billed */
    public record BackToBilling(
            @Nullable UUID id, @NotNull @PositiveOrZero BigDecimal reading) {}

    private final KeyedMeters keyed;
    private final SetupReader reader;
    private final PrepaidStayChanges stays;
    private final PrepaidMeters view;
    private final PrepaymentOptions options;
    private final Meters meters;
    private final Vault vault;
    private final Event<KeyReplaced> replaced;
    private final Requests requests;
    private final AuditTrail audit;

    MeterSetups(
            KeyedMeters keyed,
            SetupReader reader,
            PrepaidStayChanges stays,
            PrepaidMeters view,
            PrepaymentOptions options,
            Meters meters,
            Vault vault,
            Event<KeyReplaced> replaced,
            Requests requests,
            AuditTrail audit) {
        this.keyed = keyed;
        this.reader = reader;
        this.stays = stays;
        this.view = view;
        this.options = options;
        this.meters = meters;
        this.vault = vault;
        this.replaced = replaced;
        this.requests = requests;
        this.audit = audit;
    }

    /** The same again changes nothing, and never takes the meter's counter back. */
    @Writes(TECHNICIAN)
    public PrepaidMeter put(String serial, @Valid NewSetup given) {
        SetupReader.Read read = reader.read(serial, given, options.get());
        String spelled = keyed.find(serial)
                .map(KeyedMeter::serial)
                .orElseGet(() -> meters.staysOf(serial).get(0).serial());
        store(spelled, read);
        stays.begin(spelled, given.reading());
        return view.get(spelled);
    }

    /** The meter stays where it is, and its keys are kept for reading old tokens. */
    @Writes(TECHNICIAN)
    public Recorded<PrepaidMeter> end(String serial, @Valid BackToBilling back) {
        return requests.once(back.id(), List.of(serial, back), PrepaidMeter.class, () -> {
            KeyedMeter meter = keyed.get(serial);
            Fitting stay = view.stayOf(meter);
            keyed.use(meter, false);
            stays.end(stay, back.reading());
            return view.get(serial);
        });
    }

    /** Returns whether anything changed. */
    boolean store(String serial, SetupReader.Read read) {
        KeyedMeter old = keyed.find(serial).orElse(null);
        MeterSecret secret = read.secret();
        Optional<MeterSecret> oldSecret = Optional.ofNullable(old)
                .map(KeyedMeter::secret)
                .flatMap(vault::tryOpen)
                .map(MeterSecret::unpack);
        boolean sameSecret = secret == null
                || oldSecret
                        .filter(kept -> Arrays.equals(kept.pack(), secret.pack()))
                        .isPresent();
        if (old != null && sameSecret && old.setup().equals(read.setup())) {
            boolean ahead = read.counter() != null && read.counter() > old.count();
            if (ahead || !old.inUse()) {
                keyed.advance(old, read.counter());
                keyed.use(old, true);
                audit.record(
                        old.subject(),
                        "prepayment.audit.setUp",
                        serial,
                        read.setup().inWords());
            }
            return ahead || !old.inUse();
        }
        keyed.putKey(
                serial,
                read.setup(),
                secret == null ? null : vault.keep(secret.pack()),
                counter(serial, read),
                List.of());
        audit.record(
                MeterSpec.subject(serial),
                "prepayment.audit.setUp",
                serial,
                read.setup().inWords());
        replaced.fire(new KeyReplaced(serial));
        return true;
    }

    /** Whatever was issued under this key before still counts, and so does a key that can no longer be opened. */
    private @Nullable Integer counter(String serial, SetupReader.Read read) {
        MeterSecret secret = read.secret();
        return Stream.concat(
                        Stream.ofNullable(read.counter()),
                        keyed.history(serial).stream()
                                .filter(old -> secret != null
                                        && old.secret() != null
                                        && baseOf(old.setup()) == baseOf(read.setup())
                                        && vault.tryOpen(old.secret())
                                                .map(kept ->
                                                        MeterSecret.unpack(kept).hasKeyOf(secret))
                                                .orElse(true))
                                .map(KeyedMeter::counter))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static int baseOf(MeterSetup setup) {
        return setup.sts() == null ? 0 : setup.sts().details().baseYear();
    }
}
