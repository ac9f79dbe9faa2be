package org.tailrace.metering.fitting;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Dials;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Mends what is on record about a fitting. Issued bills keep the figures that they were made with. */
@ApplicationScoped
public class StayCorrections {
    private final Sql sql;
    private final Meters meters;
    private final MeterHistories histories;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;

    StayCorrections(
            Sql sql,
            Meters meters,
            MeterHistories histories,
            Customers customers,
            Requests requests,
            AuditTrail audit) {
        this.sql = sql;
        this.meters = meters;
        this.histories = histories;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
    }

    @Writes({CLERK, TECHNICIAN})
    public Recorded<MeterStay> correct(String serial, @Valid StayCorrection correction) {
        return requests.once(correction.id(), List.of(serial, correction), MeterStay.class, () -> {
            Fitting old = meters.staysOf(serial).stream()
                    .filter(stay -> correction.stay() == null || stay.id() == correction.stay())
                    .reduce((earlier, later) -> later)
                    .orElseThrow(
                            () -> Refusal.invalid("metering.details.noSuchStay").at("stay"));
            String rightSerial = requireNonNullElse(correction.serial(), old.serial());
            requireFree(old, rightSerial);
            Integer digits = correction.digits();
            if (digits != null) {
                requireRoom(old, digits);
            }
            sql.execute(
                    """
                    update fitting set serial = ?, serial_key = ?, digits = coalesce(?, digits), multiplier = ?, measures_demand = ?
                    where id = ?""",
                    rightSerial,
                    MeterSpec.key(rightSerial),
                    digits,
                    requireNonNullElse(correction.multiplier(), old.multiplier()),
                    requireNonNullElse(correction.measuresDemand(), old.measuresDemand()),
                    old.id());
            Fitting right = meters.byId(old.id());
            Customer customer = customers.byId(old.customerId());
            audit.record(
                    customer.subject(), "metering.audit.details", inWords(old), inWords(right), correction.reason());
            return MeterStay.of(right, customer);
        });
    }

    /** Stays are billed and listed in the order they were entered, so one cannot slip in among another meter's. */
    private void requireFree(Fitting stay, String serial) {
        if (MeterSpec.key(serial).equals(MeterSpec.key(stay.serial()))) {
            return;
        }
        for (Fitting other : meters.fittingsOf(List.of(serial))) {
            if (other.id() > stay.id() || !other.wasRemovedBy(stay.fittedOn())) {
                throw Refusal.conflict(
                                "metering.details.serialInUse",
                                other.serial(),
                                customers.byId(other.customerId()).account(),
                                other.fittedOn())
                        .at("serial");
            }
        }
    }

    private void requireRoom(Fitting stay, int digits) {
        for (Reading reading : histories.of(stay).readings()) {
            if (!Dials.fits(reading.value(), digits)) {
                throw Refusal.invalid("metering.details.tooFewDigits", reading.value(), reading.date())
                        .at("digits");
            }
        }
    }

    private static Text inWords(Fitting stay) {
        return Text.of(
                stay.measuresDemand() ? "metering.details.wordsDemand" : "metering.details.words",
                stay.serial(),
                requireNonNullElse(stay.digits(), 0),
                stay.multiplier());
    }
}
