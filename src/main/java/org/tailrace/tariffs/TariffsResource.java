package org.tailrace.tariffs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Tariffs")
class TariffsResource {
    record TariffDetail(String code, List<DatedTariff> versions, List<Approval> waiting) {}

    private final Tariffs tariffs;
    private final TariffHistory history;
    private final SampleBills samples;

    TariffsResource(Tariffs tariffs, TariffHistory history, SampleBills samples) {
        this.tariffs = tariffs;
        this.history = history;
        this.samples = samples;
    }

    @POST
    @Path("tariffs")
    @Operation(summary = "Propose a tariff version; it is in force at once when fourEyes is false")
    public RestResponse<Approval> propose(NewTariff tariff) {
        return Api.reply(tariffs.propose(tariff));
    }

    @GET
    @Path("tariffs")
    @Operation(summary = "List every adopted version, by code and then the latest first")
    public Slice<DatedTariff> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(history.all());
    }

    @GET
    @Path("tariffs/{tariff}")
    @Operation(summary = "Show one tariff's versions, and those waiting for approval")
    public TariffDetail one(@RestPath String tariff) {
        List<DatedTariff> versions = history.of(tariff);
        return new TariffDetail(versions.get(0).code(), versions, history.waitingFor(tariff));
    }

    @POST
    @Path("tariff-samples")
    @Operation(summary = "Work out sample bills for a tariff, storing nothing")
    public Slice<SampleBill> sampleBills(NewTariff tariff, @RestQuery @Nullable String kwh) {
        return new Slice<>(samples.of(tariff, kwh == null ? null : Inputs.decimal(kwh)), null);
    }
}
