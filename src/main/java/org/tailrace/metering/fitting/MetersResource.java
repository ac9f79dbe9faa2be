package org.tailrace.metering.fitting;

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
@Tag(name = "Meters")
class MetersResource {
    private final MeterFiles files;
    private final MeterWork work;
    private final StayCorrections corrections;
    private final AccuracyChecks tests;

    MetersResource(MeterFiles files, MeterWork work, StayCorrections corrections, AccuracyChecks tests) {
        this.files = files;
        this.work = work;
        this.corrections = corrections;
        this.tests = tests;
    }

    @GET
    @Path("meters")
    @Operation(summary = "List the meters by serial, each with its latest stay")
    public Slice<MeterStay> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(files.all());
    }

    @GET
    @Path("meters/{serial}")
    @Operation(summary = "Show a meter's stays, readings and tests")
    public MeterFile one(@RestPath String serial) {
        return files.of(serial);
    }

    @POST
    @Path("meters/{serial}/tests")
    @Operation(summary = "Record a test of a meter's accuracy")
    public RestResponse<AccuracyCheck> test(@RestPath String serial, NewAccuracyCheck test) {
        return Api.reply(tests.record(serial, test));
    }

    @POST
    @Path("meters/{serial}/details")
    @Operation(summary = "Correct a fitting's serial, digits, multiplier or demand register")
    public RestResponse<MeterStay> correct(@RestPath String serial, StayCorrection correction) {
        return Api.reply(corrections.correct(serial, correction));
    }

    @GET
    @Path("customers/{account}/meters")
    @Operation(summary = "List the meters that a customer has had, the latest first")
    public Slice<MeterStay> at(@RestPath String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf(files.at(account));
    }

    @POST
    @Path("customers/{account}/meter/fit")
    @Operation(summary = "Fit a meter at a customer who has none")
    public RestResponse<MeterChange> fit(@RestPath String account, MeterFitting meter) {
        return Api.reply(work.fit(account, meter));
    }

    @POST
    @Path("customers/{account}/meter/swap")
    @Operation(summary = "Swap a customer's meter, with the old one's final reading and the new one's initial")
    public RestResponse<MeterChange> swap(@RestPath String account, MeterFitting meter) {
        return Api.reply(work.swap(account, meter));
    }

    @POST
    @Path("customers/{account}/meter/remove")
    @Operation(summary = "Remove a customer's meter, with its final reading")
    public RestResponse<MeterChange> remove(@RestPath String account, MeterRemoval removal) {
        return Api.reply(work.remove(account, removal));
    }
}
