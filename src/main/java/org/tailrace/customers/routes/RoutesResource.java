package org.tailrace.customers.routes;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Customers")
class RoutesResource {
    private final Routes routes;
    private final RoutePlanning planning;

    RoutesResource(Routes routes, RoutePlanning planning) {
        this.routes = routes;
        this.planning = planning;
    }

    @GET
    @Path("routes")
    @Operation(summary = "The routes, by name")
    public Slice<Route> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(routes.all());
    }

    @POST
    @Path("routes")
    @Operation(summary = "Add a route")
    public RestResponse<Route> add(RouteInput input) {
        return Api.reply(planning.add(input));
    }

    @PUT
    @Path("routes/{route}")
    @Operation(summary = "Set a route's name and collector")
    public Route change(@RestPath long route, RouteInput input) {
        return planning.change(route, input).result();
    }

    @GET
    @Path("routes/{route}/walk")
    @Operation(summary = "A route's customers in walking order")
    public Slice<Customer> walk(@RestPath long route, @BeanParam Cursor cursor) {
        return cursor.sliceOf(planning.walk(route));
    }

    @PUT
    @Path("routes/{route}/walk")
    @Operation(summary = "Order the walk; customers who are not named follow")
    public Route order(@RestPath long route, RouteAccounts accounts) {
        return planning.order(route, accounts).result();
    }

    @POST
    @Path("routes/{route}/customers")
    @Operation(summary = "Move customers to the end of a route")
    public RestResponse<Route> take(@RestPath long route, RouteAccounts accounts) {
        return Api.reply(planning.take(route, accounts));
    }
}
