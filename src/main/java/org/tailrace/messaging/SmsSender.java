package org.tailrace.messaging;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tailrace.messaging.gateway.Carrier;
import org.tailrace.messaging.gateway.GatewayStore;
import org.tailrace.messaging.gateway.Handover;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.jobs.Job;

/** Hands the outbox's texts to the gateway. It holds no transaction while it waits for one, so nothing waits for it. */
@Singleton
public class SmsSender implements Job {
    /** Every scheme's jobs share one thread. */
    private static final Duration TURN = Duration.ofSeconds(10);

    private final Outbox outbox;
    private final GatewayStore gateways;
    private final Transactions transactions;
    private final Caller caller;

    SmsSender(Outbox outbox, GatewayStore gateways, Transactions transactions, Caller caller) {
        this.outbox = outbox;
        this.gateways = gateways;
        this.transactions = transactions;
        this.caller = caller;
    }

    @Override
    public String name() {
        return "sms";
    }

    @Override
    public Duration pause() {
        return Duration.ofSeconds(10);
    }

    @Override
    public void run() {
        Optional<Carrier> carrier = aside(() -> {
            if (!outbox.hasWaiting()) {
                return Optional.empty();
            }
            outbox.giveUpOnExpired();
            return gateways.carrier();
        });
        long start = System.nanoTime();
        boolean goesOn = carrier.isPresent();
        while (goesOn && System.nanoTime() - start < TURN.toNanos()) {
            goesOn = sendNext(carrier.orElseThrow());
        }
    }

    private boolean sendNext(Carrier carrier) {
        Sms sms = aside(outbox::takeNext).orElse(null);
        if (sms == null) {
            return false;
        }
        Handover handover = carrier.send(sms);
        aside(() -> outbox.record(sms.number(), handover));
        return handover.trouble() == null || !handover.trouble().isOfGateway();
    }

    private <T> T aside(Callable<T> work) {
        return transactions.writeAside(caller.scheme(), work);
    }
}
