package org.tailrace.metering.fitting;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;

/** A meter's time at one customer's, as people see it. */
public record MeterStay(
        long stay,
        String serial,
        String account,
        String name,
        @Nullable Integer digits,
        BigDecimal multiplier,
        List<Register> registers,
        boolean measuresDemand,
        LocalDate fittedOn,
        @Nullable LocalDate removedOn) {

    static MeterStay of(Fitting fitting, Customer customer) {
        return new MeterStay(
                fitting.id(),
                fitting.serial(),
                customer.account(),
                customer.name(),
                fitting.digits(),
                fitting.multiplier(),
                fitting.registers(),
                fitting.measuresDemand(),
                fitting.fittedOn(),
                fitting.removedOn());
    }
}
