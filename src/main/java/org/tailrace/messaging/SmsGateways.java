package org.tailrace.messaging;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.Optional;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.messaging.gateway.GatewayKind;
import org.tailrace.messaging.gateway.GatewayStore;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;

/** Sets up what carries a scheme's texts. Without a gateway, none is even written. */
@ApplicationScoped
public class SmsGateways {
    private final GatewayStore store;
    private final Outbox outbox;
    private final AuditTrail audit;

    SmsGateways(GatewayStore store, Outbox outbox, AuditTrail audit) {
        this.store = store;
        this.outbox = outbox;
        this.audit = audit;
    }

    @Reads({CLERK, ACCOUNTANT})
    public Optional<Gateway> find() {
        return store.find();
    }

    /** Whatever waits is tried at once. */
    @Writes
    public Gateway put(@Valid NewGateway wanted) {
        Gateway gateway = store.put(wanted);
        if (gateway.kind() == GatewayKind.PRACTICE) {
            outbox.cancel("true");
        }
        outbox.hurry("true");
        audit.record("sms", "messaging.audit.gateway", gateway.kind(), gateway.address());
        return gateway;
    }

    /** Whatever waits is cancelled. */
    @Writes
    public void remove() {
        if (store.find().isPresent()) {
            store.remove();
            audit.record("sms", "messaging.audit.gatewayRemoved", outbox.cancel("true"));
        }
    }
}
