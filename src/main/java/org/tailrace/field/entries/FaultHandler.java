package org.tailrace.field.entries;

import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.field.records.RecordHandler;
import org.tailrace.field.records.RecordKind;
import org.tailrace.maintenance.outages.NewFault;
import org.tailrace.maintenance.outages.Outages;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Origin;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** A loss of power goes into the outage log. Anything else, and anything dangerous, opens a work order. */
@Singleton
class FaultHandler implements RecordHandler<FaultHandler.FaultSeen> {
    /** @param account the household at which it was seen */
    record FaultSeen(
            @Nullable @Size(max = 100) String account,
            @NotBlank @Size(max = 300) String description,
            boolean outage,
            boolean danger) {}

    private final Customers customers;
    private final Outages outages;
    private final WorkOrders orders;
    private final Messages messages;
    private final Caller caller;

    FaultHandler(Customers customers, Outages outages, WorkOrders orders, Messages messages, Caller caller) {
        this.customers = customers;
        this.outages = outages;
        this.orders = orders;
        this.messages = messages;
        this.caller = caller;
    }

    @Override
    public RecordKind kind() {
        return RecordKind.FAULT;
    }

    @Override
    public Class<FaultSeen> bodyType() {
        return FaultSeen.class;
    }

    @Override
    public Gist gist(FaultSeen fault) {
        return new Gist(
                Text.of(fault.danger() ? "field.gist.danger" : "field.gist.fault", fault.description()),
                fault.account());
    }

    @Override
    public Entered enter(Making making, FaultSeen fault) {
        Optional<Customer> home = customers
                .withAccounts(Stream.ofNullable(fault.account()).toList())
                .stream()
                .findFirst();
        String where = home.map(found -> messages.get("field.fault.at", found.name(), found.account(), found.address()))
                .orElse(null);
        String path = null;
        if (fault.danger() || !fault.outage()) {
            String record = String.valueOf(making.record());
            WorkOrder order = orders.open(
                    new NewWorkOrder(
                            null,
                            fault.description(),
                            where,
                            null,
                            fault.danger() ? Priority.URGENT : Priority.NORMAL,
                            null,
                            null),
                    new Origin("field-record", record, Text.of("field.fault.origin"), "field/records/" + record),
                    null,
                    making.date());
            path = "maintenance/work/" + order.number();
        }
        if (fault.outage()) {
            NewFault seen = new NewFault(
                    null,
                    making.at().atZone(caller.timeZone()).toOffsetDateTime(),
                    home.map(Customer::node).orElse(null),
                    where == null ? fault.description() : fault.description() + "\n" + where);
            path = "outages/" + outages.reportFault(seen).result().number();
        }
        return Entered.at(path);
    }
}
