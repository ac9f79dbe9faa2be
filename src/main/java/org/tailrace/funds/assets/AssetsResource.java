package org.tailrace.funds.assets;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.funds.FundForms;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class AssetsResource {
    private final FixedAssets assets;

    AssetsResource(FixedAssets assets) {
        this.assets = assets;
    }

    @POST
    @Path("assets")
    @Operation(summary = "Add a fixed asset to the register")
    public RestResponse<FixedAsset> add(NewAsset asset) {
        return Api.reply(assets.add(asset));
    }

    @GET
    @Path("assets")
    @Operation(summary = "List the fixed asset register")
    public Slice<FixedAsset> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(assets.all());
    }

    @GET
    @Path("assets/{number}")
    @Operation(summary = "Show a fixed asset with its depreciation and book value")
    public FixedAsset one(@RestPath String number) {
        return assets.get(FundForms.number(number));
    }

    @PUT
    @Path("assets/{number}")
    @Operation(summary = "Change an asset's name, tag, service life or depreciation from now on")
    public FixedAsset change(@RestPath String number, AssetDetails details) {
        return assets.change(FundForms.number(number), details);
    }

    @POST
    @Path("assets/{number}/disposal")
    @Operation(summary = "Record that an asset was sold, scrapped or lost")
    public RestResponse<FixedAsset> dispose(@RestPath String number, AssetDisposal disposal) {
        return Api.reply(assets.dispose(FundForms.number(number), disposal));
    }
}
