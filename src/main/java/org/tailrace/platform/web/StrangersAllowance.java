package org.tailrace.platform.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.text.Refusal;

/** Limits what one address may ask of this node in a minute without a login or a key. */
@Singleton
class StrangersAllowance {
    /** Checking a password is slow on purpose. */
    private static final int COST_OF_A_FORM = 10;
    /** Beyond so many, addresses share one allowance, so that the count cannot fill the memory. */
    private static final int MOST_ADDRESSES = 20_000;

    private final Map<String, Integer> spent = new HashMap<>();
    private final int perMinute;
    private final Clock clock;
    private long minute;

    StrangersAllowance(@ConfigProperty(name = "tailrace.strangers.per.minute") int perMinute, Clock clock) {
        this.perMinute = perMinute;
        this.clock = clock;
    }

    void spend(RoutingContext request) {
        boolean isForm = HttpMethod.POST.equals(request.request().method()) && !Gate.isApi(request);
        if (add(request.request().remoteAddress().host(), isForm ? COST_OF_A_FORM : 1) > perMinute) {
            throw Refusal.of(Refusal.Kind.TOO_OFTEN, "platform.http.tooOften");
        }
    }

    private synchronized int add(String address, int cost) {
        long now = clock.instant().getEpochSecond() / 60;
        if (now != minute) {
            minute = now;
            spent.clear();
        }
        return spent.merge(
                spent.size() < MOST_ADDRESSES || spent.containsKey(address) ? address : "", cost, Integer::sum);
    }
}
