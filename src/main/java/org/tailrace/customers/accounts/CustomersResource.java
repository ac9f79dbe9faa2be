package org.tailrace.customers.accounts;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.ledger.StatementLine;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Customers")
class CustomersResource {
    private final CustomerAccounts accounts;

    CustomersResource(CustomerAccounts accounts) {
        this.accounts = accounts;
    }

    @GET
    @Path("customers")
    @Operation(summary = "Customers by account; q is part of an account, name or phone")
    public Slice<CustomerAccount> list(
            @RestQuery @Nullable String route,
            @RestQuery @Nullable String status,
            @RestQuery @Nullable String q,
            @BeanParam Cursor cursor) {
        return accounts.slice(
                CustomerFilter.of(
                        requireNonNullElse(route, ""), requireNonNullElse(status, ""), requireNonNullElse(q, "")),
                cursor);
    }

    @GET
    @Path("customers/{account}")
    @Operation(summary = "A customer; a positive balance is owed to the scheme")
    public CustomerAccount get(@RestPath String account) {
        return accounts.get(account);
    }

    @GET
    @Path("customers/{account}/statement")
    @Operation(summary = "Every movement on the account, oldest first, with the balance after it")
    public Slice<StatementLine> statement(@RestPath String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf(accounts.statement(account));
    }

    @GET
    @Path("customers/{account}/history")
    @Operation(summary = "Who did what to the account, newest first")
    public Slice<AccountEvent> history(@RestPath String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf(accounts.history(account));
    }
}
