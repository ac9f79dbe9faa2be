package org.tailrace.metering.fitting;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.metering.Meters;
import org.tailrace.metering.reading.StoredReading;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;

/** The meter's part of the account page. */
@Singleton
class MeterSection implements AccountSection {
    @CheckedTemplate(basePath = "metering")
    record MeterPanel(@Nullable MeterStay meter, List<StoredReading> last, List<MeterStay> earlier)
            implements TemplateInstance {}

    private final Meters meters;
    private final MeterFiles files;
    private final Pages pages;
    private final Caller caller;

    MeterSection(Meters meters, MeterFiles files, Pages pages, Caller caller) {
        this.meters = meters;
        this.files = files;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public List<AccountSection.Action> actions(Customer customer) {
        Optional<Fitting> meter = meters.inPlace(customer.id());
        List<AccountSection.Action> actions = new ArrayList<>();
        if (meter.isPresent() && caller.mayWrite(CLERK, COLLECTOR)) {
            actions.add(new AccountSection.Action(
                    "metering.read", pages.url("meters", meter.get().serial(), "read"), false));
        }
        if (meter.isPresent() && caller.mayWrite(CLERK, TECHNICIAN)) {
            actions.add(work("metering.swap", customer, "swap", !caller.mayWrite(CLERK)));
            actions.add(work("metering.remove", customer, "remove", false));
        } else if (MeterWork.mayHaveMeter(customer) && caller.mayWrite(CLERK, TECHNICIAN)) {
            actions.add(work("metering.fit", customer, "fit", true));
        }
        return actions;
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        List<MeterStay> stays = files.at(customer.account());
        if (stays.isEmpty() && !MeterWork.mayHaveMeter(customer)) {
            return Optional.empty();
        }
        return Optional.of(new MeterPanel(
                stays.stream()
                        .filter(stay -> stay.removedOn() == null)
                        .findFirst()
                        .orElse(null),
                files.lastReadings(customer.account()),
                stays.stream().filter(stay -> stay.removedOn() != null).toList()));
    }

    private AccountSection.Action work(String label, Customer customer, String step, boolean everyday) {
        return new AccountSection.Action(label, pages.url("customers", customer.account(), "meter", step), everyday);
    }
}
