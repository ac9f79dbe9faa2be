package org.tailrace.customers.enrolment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.customers.Customer;
import org.tailrace.platform.pdf.Letterhead;

/** A contract as it was signed, with all that its printout needs. */
public record SupplyContract(
        long number,
        LocalDate date,
        Letterhead scheme,
        Customer customer,
        List<EnrolmentCharge> charges,
        ChargePlan plan,
        BigDecimal deposit,
        String conditions) {

    /** One named part of the cost of connecting. */
    public record EnrolmentCharge(String name, BigDecimal amount) {}

    /** What goes on the account at signing. */
    public BigDecimal payableAtSigning() {
        return plan.dueNow().add(deposit);
    }
}
