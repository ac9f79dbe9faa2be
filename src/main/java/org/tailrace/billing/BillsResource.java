package org.tailrace.billing;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Bills")
class BillsResource {
    private final Bills bills;
    private final BillingOptions options;
    private final Caller caller;

    BillsResource(Bills bills, BillingOptions options, Caller caller) {
        this.bills = bills;
        this.options = options;
        this.caller = caller;
    }

    @GET
    @Path("bills")
    @Operation(summary = "Issued bills by number; cancelled ones only if asked for")
    public Slice<BillSummary> list(
            @RestQuery @Nullable String period,
            @RestQuery @Nullable String account,
            @RestQuery boolean withCancelled,
            @BeanParam Cursor cursor) {
        return bills.list(
                period == null || period.isEmpty() ? null : caller.scheme().period(period),
                account == null || account.isEmpty() ? null : account,
                withCancelled,
                cursor);
    }

    @GET
    @Path("bills/{number}")
    @Operation(summary = "A bill, with its readings and lines")
    public Bill get(@RestPath long number) {
        return bills.get(number);
    }

    @GET
    @Path("settings/billing")
    @Operation(summary = "How the scheme bills")
    public BillingSettings settings() {
        return options.get();
    }

    @PUT
    @Path("settings/billing")
    @Operation(summary = "Change how the scheme bills")
    public BillingSettings change(BillingSettings settings) {
        return options.change(settings);
    }
}
