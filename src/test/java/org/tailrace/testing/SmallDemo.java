package org.tailrace.testing;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.tailrace.demo.DemoVillage;

/** The demo village with 40 households, written once for all the tests that look at it. Tests must not change it. */
@Singleton
public class SmallDemo {
    @Inject
    DemoVillage demo;

    @Inject
    Villages villages;

    private boolean written;

    public synchronized Village village() {
        if (!written) {
            demo.write(40, "." + DemoVillage.CODE, Village.PASSWORD, month -> {});
            villages.named(DemoVillage.CODE).knowItsPeople();
            written = true;
        }
        return villages.named(DemoVillage.CODE);
    }
}
