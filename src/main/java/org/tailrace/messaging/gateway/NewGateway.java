package org.tailrace.messaging.gateway;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A gateway to use.
 *
 * @param country that of the scheme's time zone if absent
 * @param password for Africa's Talking, the API key. If absent it stays, as long as the address does
 * @param sender the name or number that texts come from
 */
public record NewGateway(
        @NotNull GatewayKind kind,
        @Nullable @Size(max = 2) String country,
        @Nullable @Size(max = 200) String address,
        @Nullable @Size(max = 100) String username,
        @Nullable @Size(max = 200) String password,
        @Nullable @Size(max = 20) String sender) {

    public static NewGateway practice() {
        return new NewGateway(GatewayKind.PRACTICE, null, null, null, null, null);
    }

    @Override
    public String toString() {
        return "NewGateway[" + kind + "]";
    }
}
