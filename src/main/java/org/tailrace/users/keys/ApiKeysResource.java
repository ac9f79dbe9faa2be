package org.tailrace.users.keys;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "API keys")
class ApiKeysResource {
    private final ApiKeys keys;

    ApiKeysResource(ApiKeys keys) {
        this.keys = keys;
    }

    @GET
    @Path("keys")
    @Operation(summary = "The scheme's API keys, without their secrets")
    public Slice<ApiKey> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(keys.all());
    }

    @POST
    @Path("keys")
    @Operation(summary = "Make a key; only the first reply holds its secret")
    public RestResponse<IssuedKey> make(NewApiKey key) {
        return Api.reply(keys.make(key));
    }

    @POST
    @Path("keys/{number}/revoke")
    @Operation(summary = "Revoke a key, and every key made with it")
    public ApiKey revoke(@RestPath long number) {
        return keys.revoke(number);
    }
}
