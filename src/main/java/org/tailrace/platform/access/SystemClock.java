package org.tailrace.platform.access;

import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;

/** The one place that knows the computer's time. */
@Singleton
public class SystemClock {
    /** For a command that has no running application to ask. */
    public static Clock ofThisComputer() {
        return Clock.system(ZoneId.systemDefault());
    }

    @jakarta.enterprise.inject.Produces
    @Singleton
    @DefaultBean
    Clock clock() {
        return ofThisComputer();
    }
}
