package org.tailrace.metering.reading;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Readings")
class ReadingsResource {
    private final ReadingEntries entries;

    ReadingsResource(ReadingEntries entries) {
        this.entries = entries;
    }

    @POST
    @Path("readings")
    @Operation(summary = "Record a reading; one that is implausible is stored, and its verdict says so")
    public RestResponse<StoredReading> record(NewReading reading) {
        return Api.reply(entries.record(reading));
    }

    @POST
    @Path("readings/{number}/correct")
    @Operation(summary = "Supersede a reading, unless a bill rests on it")
    public RestResponse<StoredReading> correct(@RestPath String number, ReadingCorrection correction) {
        return Api.reply(entries.correct(Inputs.wholeNumber(number), correction));
    }

    @POST
    @Path("readings/{number}/withdraw")
    @Operation(summary = "Withdraw a monthly reading, unless a bill rests on it")
    public RestResponse<StoredReading> withdraw(@RestPath String number, Reason reason) {
        return Api.reply(entries.withdraw(Inputs.wholeNumber(number), reason));
    }
}
