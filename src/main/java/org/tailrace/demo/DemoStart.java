package org.tailrace.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.access.SchemeDirectory;

/** Writes the demo village before the first page is served, when the {@code demo} command asks for it. */
@Singleton
public class DemoStart {
    /** The setting by which the command hands over the password of the demo's people. */
    public static final String PASSWORD = "tailrace.demo.password";

    private static final int HOUSEHOLDS = 300;

    void write(
            @Observes StartupEvent start,
            @ConfigProperty(name = PASSWORD) Optional<String> password,
            SchemeDirectory schemes,
            DemoVillage village) {
        if (password.isEmpty() || schemes.find(DemoVillage.CODE).isPresent()) {
            return;
        }
        if (!schemes.all().isEmpty()) {
            throw new CannotStart("This database holds a real scheme, so the demo stays out of it.");
        }
        System.out.print("Living through two years of a made-up village. This takes a minute or two, once ");
        village.write(HOUSEHOLDS, "", password.get(), month -> System.out.print('.'));
        System.out.println();
    }
}
