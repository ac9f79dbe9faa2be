package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import java.util.UUID;
import org.tailrace.messaging.SmsChoice;
import org.tailrace.messaging.SmsChoices;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.messaging.SmsMessages;
import org.tailrace.messaging.gateway.NewGateway;

/** For its last weeks the village tries out SMS with the practice gateway, which sends nothing. One household opts out. */
final class SmsStory implements Story {
    private final Households households;

    SmsStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.isDaysAgo(35)) {
            day.by(MANAGER, () -> DemoDay.service(SmsGateways.class).put(NewGateway.practice()));
            day.by(
                    CLERK,
                    () -> DemoDay.service(SmsChoices.class)
                            .choose(households.get(10).account, new SmsChoices.Wish(SmsChoice.NOTHING)));
        }
        if (day.isDaysAgo(1)) {
            day.by(
                    CLERK,
                    () -> DemoDay.service(SmsMessages.class)
                            .announce(new SmsMessages.Announcement(
                                    UUID.randomUUID(),
                                    "Nam Sai Village Hydro: the collector comes to Riverside on Saturday morning.",
                                    Households.ROUTES.get(0),
                                    null)));
        }
    }
}
