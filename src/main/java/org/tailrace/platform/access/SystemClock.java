package org.tailrace.platform.access;

import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;

/** The one place that knows the computer's time. */
@Singleton
class SystemClock {
    @jakarta.enterprise.inject.Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return Clock.system(ZoneId.systemDefault());
    }
}
