package org.tailrace.customers;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

@Entity
@Table(name = "customer")
class CustomerEntity {
    @Id
    private long id;

    @Enumerated(EnumType.STRING)
    private CustomerStatus status;

    private @Nullable LocalDate closedOn;

    protected CustomerEntity() {}

    void become(CustomerStatus next, CustomerStatus... from) {
        if (closedOn != null) {
            throw Refusal.conflict("customers.closed", closedOn);
        }
        if (!List.of(from).contains(status)) {
            throw Refusal.conflict("customers.wrongStatus", status);
        }
        status = next;
    }

    void close(LocalDate day) {
        become(CustomerStatus.CLOSED, CustomerStatus.CONNECTED, CustomerStatus.DISCONNECTED);
        closedOn = day;
    }
}
