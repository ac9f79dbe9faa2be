package org.tailrace.prepayment.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.imports.ImportRequest;
import org.tailrace.platform.web.Api;
import org.tailrace.prepayment.MeterModel;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.PrepaymentSettings;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.keys.LicensedTables;
import org.tailrace.prepayment.meters.DeviceSheets;

@Path(Api.SCHEME)
@Tag(name = "Prepayment")
class PrepaymentSettingsResource {
    private final PrepaymentOptions options;
    private final LicensedTables tables;
    private final DeviceSheets sheets;

    PrepaymentSettingsResource(PrepaymentOptions options, LicensedTables tables, DeviceSheets sheets) {
        this.options = options;
        this.tables = tables;
        this.sheets = sheets;
    }

    @GET
    @Path("prepayment/settings")
    @Operation(summary = "Get the settings for prepayment, and the meter models")
    public VendingRules get() {
        return options.get();
    }

    @PUT
    @Path("prepayment/settings")
    @Operation(summary = "Change the settings for prepayment")
    public VendingRules change(PrepaymentSettings settings) {
        return options.change(settings);
    }

    @POST
    @Path("prepayment/models")
    @Operation(summary = "Add an OpenPAYGO meter model, or change the one of that name")
    public VendingRules putModel(MeterModel model) {
        return options.putModel(model);
    }

    @POST
    @Path("prepayment/clock")
    @Operation(summary = "Confirm that the clock is right, although the last token was long ago")
    public VendingRules confirmClock() {
        return options.confirmClock();
    }

    @GET
    @Path("prepayment/ea07-tables")
    @Operation(summary = "Say whether the licensed EA07 tables are loaded")
    public LicensedTables.Loaded tables() {
        return tables.state();
    }

    @PUT
    @Path("prepayment/ea07-tables")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Load the licensed EA07 tables: JSON with the lists sub1, sub2 and perm")
    public LicensedTables.Loaded load(InputStream file) {
        return tables.load(file);
    }

    @POST
    @Path("prepayment/device-sheet")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Import a maker's sheet of OpenPAYGO devices, whole or not at all")
    public DeviceSheets.SheetResult take(@Context UriInfo address, InputStream file) {
        return sheets.take(file, ImportRequest.parameters(address));
    }
}
