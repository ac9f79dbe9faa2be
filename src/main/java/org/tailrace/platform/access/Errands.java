package org.tailrace.platform.access;

import io.quarkus.arc.Arc;
import io.quarkus.arc.InjectableContext;
import io.quarkus.arc.ManagedContext;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs work that no request asked for, such as the demo's, as a given actor and by a given clock. */
@Singleton
public class Errands {
    private final Caller caller;

    Errands(Caller caller) {
        this.caller = caller;
    }

    public <T> T run(Actor actor, @Nullable Scheme scheme, Clock clock, Supplier<T> work) {
        ManagedContext request = Arc.container().requestContext();
        InjectableContext.ContextState outer = request.isActive() ? request.getState() : null;
        request.activate();
        try {
            caller.identify(actor);
            caller.useClock(clock);
            if (scheme != null) {
                caller.enter(scheme);
            }
            return work.get();
        } finally {
            request.terminate();
            if (outer != null) {
                request.activate(outer);
            }
        }
    }
}
