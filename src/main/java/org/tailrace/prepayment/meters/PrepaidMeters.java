package org.tailrace.prepayment.meters;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.Tid;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.TokenBook;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.formats.MeterSetup;
import org.tailrace.prepayment.keys.Vault;

/** Finds prepaid meters, and says what is amiss with them. */
@ApplicationScoped
public class PrepaidMeters {
    private static final Duration EXPIRY_NOTICE = Duration.ofDays(365);
    private static final int BURST_DAYS = 7;

    /** Half of what a device looks ahead for: each add token takes two counts. */
    private static final int BURST_TOKENS = PaygoDevice.WINDOW / 4;

    private final KeyedMeters keyed;
    private final PrepaidStayChanges stays;
    private final PrepaymentOptions options;
    private final TokenBook book;
    private final Meters meters;
    private final Customers customers;
    private final Vault vault;
    private final Messages messages;
    private final Caller caller;

    PrepaidMeters(
            KeyedMeters keyed,
            PrepaidStayChanges stays,
            PrepaymentOptions options,
            TokenBook book,
            Meters meters,
            Customers customers,
            Vault vault,
            Messages messages,
            Caller caller) {
        this.keyed = keyed;
        this.stays = stays;
        this.options = options;
        this.book = book;
        this.meters = meters;
        this.customers = customers;
        this.vault = vault;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public PrepaidMeter get(String serial) {
        return find(serial).orElseThrow(() -> Refusal.notFound("prepayment.meter.notSetUp", serial));
    }

    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<PrepaidMeter> find(String serial) {
        return keyed.find(serial).map(meter -> {
            Fitting stay = inPlace(meter).orElse(null);
            return view(
                    meter, stay, stay == null ? null : customers.byId(stay.customerId()), options.get(), burst(meter));
        });
    }

    /** The customer's meter, if they buy tokens for it. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<PrepaidMeter> at(Customer customer) {
        return meters.inPlace(customer.id())
                .flatMap(stay -> find(stay.serial()))
                .filter(PrepaidMeter::prepaid);
    }

    /** By serial. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public List<PrepaidMeter> all() {
        VendingRules rules = options.get();
        Map<String, Fitting> fitted =
                meters.inPlace().stream().collect(Collectors.toMap(stay -> MeterSpec.key(stay.serial()), stay -> stay));
        Map<Long, Customer> holders =
                customers.all().stream().collect(Collectors.toMap(Customer::id, customer -> customer));
        return keyed.all().stream()
                .map(meter -> {
                    Fitting stay = fitted.get(MeterSpec.key(meter.serial()));
                    return view(meter, stay, stay == null ? null : holders.get(stay.customerId()), rules, List.of());
                })
                .toList();
    }

    @Reads(TECHNICIAN)
    public boolean needsReading(String serial) {
        return stays.needsReading(serial);
    }

    /** What is wrong with the master key, if some meter's key cannot be opened. */
    @Reads({CLERK, TECHNICIAN, ACCOUNTANT})
    public Optional<Text> keyTrouble() {
        List<String> masters = keyed.mastersInUse();
        return masters.isEmpty() ? Optional.empty() : vault.trouble(masters);
    }

    /** Where the meter is, for issuing it a token. */
    @Reads
    public Fitting stayOf(KeyedMeter meter) {
        if (!meter.inUse()) {
            throw Refusal.conflict("prepayment.meter.billed", meter.serial());
        }
        return inPlace(meter).orElseThrow(() -> Refusal.conflict("prepayment.meter.notFitted", meter.serial()));
    }

    private Optional<Fitting> inPlace(KeyedMeter meter) {
        return meters.fittingsOf(List.of(meter.serial())).stream()
                .filter(stay -> stay.removedOn() == null)
                .findFirst();
    }

    /** Nothing tells us which tokens were typed in, but so many so quickly suggests that some were not. */
    private List<Text> burst(KeyedMeter meter) {
        int tokens = meter.setup().paygo() == null
                ? 0
                : book
                        .where(
                                "serial_key = ? and issued_on > ? order by number desc limit ?",
                                MeterSpec.key(meter.serial()),
                                caller.today().minusDays(BURST_DAYS),
                                BURST_TOKENS)
                        .stream()
                        .mapToInt(issue -> issue.tokens().size())
                        .sum();
        return tokens < BURST_TOKENS ? List.of() : List.of(Text.of("prepayment.warning.burst", BURST_TOKENS));
    }

    private PrepaidMeter view(
            KeyedMeter meter,
            @Nullable Fitting stay,
            @Nullable Customer customer,
            VendingRules rules,
            List<Text> known) {
        List<Text> warnings = new ArrayList<>(known);
        MeterSetup.Sts sts = meter.setup().sts();
        MeterSetup.Paygo paygo = meter.setup().paygo();
        BigDecimal units = paygo == null ? null : paygo.units(rules).orElse(null);
        if (paygo != null && units == null) {
            warnings.add(Text.of("prepayment.model.noUnits"));
        }
        if (sts != null) {
            warnings.addAll(warnings(sts));
        }
        if (!meter.keyChange().isEmpty()) {
            warnings.add(Text.of("prepayment.warning.keyChange"));
        }
        return new PrepaidMeter(
                meter.serial(),
                meter.setup().protocol(),
                messages.get(meter.setup().inWords()),
                meter.inUse(),
                customer == null ? null : customer.account(),
                customer == null ? null : customer.name(),
                stay == null || !meter.inUse() ? null : stay.fittedOn(),
                sts == null ? null : key(sts.details(), meter.counter()),
                units,
                paygo == null ? null : meter.counter(),
                meter.keyChange(),
                meter.inUse() ? warnings.stream().map(messages::get).toList() : List.of());
    }

    private List<Text> warnings(MeterSetup.Sts sts) {
        List<Text> warnings = new ArrayList<>();
        Instant expires = expiry(sts.details());
        if (caller.now().isAfter(expires.minus(EXPIRY_NOTICE))) {
            warnings.add(Text.of(
                    caller.now().isAfter(expires) ? "prepayment.warning.expired" : "prepayment.warning.expiring",
                    expires));
        }
        if (!sts.details().takesCredit()) {
            warnings.add(Text.of("sts.Cause.default_key"));
        }
        if (sts.sampleTables()) {
            warnings.add(Text.of("prepayment.warning.sample"));
        }
        return warnings;
    }

    private static PrepaidMeter.StsKey key(KeyDetails key, @Nullable Integer lastTid) {
        return new PrepaidMeter.StsKey(
                key.dkga(),
                key.ea(),
                key.sgcDigits(),
                key.tiDigits(),
                key.krn(),
                key.keyType(),
                key.ken(),
                key.baseYear(),
                expiry(key),
                lastTid);
    }

    private static Instant expiry(KeyDetails key) {
        return Tid.time(Tid.last(key), key.baseYear());
    }
}
