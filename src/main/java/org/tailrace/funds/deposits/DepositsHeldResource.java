package org.tailrace.funds.deposits;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class DepositsHeldResource {
    record DepositsReply(
            BigDecimal total,
            BigDecimal moneyAtHand,
            List<DepositsHeld.Held> items,
            @Nullable String next) {}

    private final DepositsHeld deposits;

    DepositsHeldResource(DepositsHeld deposits) {
        this.deposits = deposits;
    }

    @GET
    @Path("deposits")
    @Operation(summary = "List the deposits held for customers, with their total")
    public DepositsReply list(@BeanParam Cursor cursor) {
        Slice<DepositsHeld.Held> slice = cursor.sliceOf(deposits.all());
        return new DepositsReply(deposits.total(), deposits.moneyAtHand(), slice.items(), slice.next());
    }
}
