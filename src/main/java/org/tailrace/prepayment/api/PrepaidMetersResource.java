package org.tailrace.prepayment.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;
import org.tailrace.prepayment.meters.MeterSetups;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.practice.MeterDisplay;
import org.tailrace.prepayment.practice.PracticeAction;
import org.tailrace.prepayment.practice.PracticeMeters;
import org.tailrace.prepayment.tokens.KeyChanges;
import org.tailrace.prepayment.tokens.LeftCredits;
import org.tailrace.prepayment.tokens.NewKeyChange;
import org.tailrace.prepayment.tokens.TokenChecks;
import org.tailrace.prepayment.tokens.TokenOutcome;
import org.tailrace.prepayment.tokens.TokenRequest;
import org.tailrace.prepayment.tokens.TokenRequests;

@Path(Api.SCHEME)
@Tag(name = "Prepayment")
class PrepaidMetersResource {
    private final MeterSetups setups;
    private final PrepaidMeters meters;
    private final TokenRequests requests;
    private final KeyChanges keyChanges;
    private final LeftCredits leftCredits;
    private final TokenChecks tokenChecks;
    private final PracticeMeters practice;

    PrepaidMetersResource(
            MeterSetups setups,
            PrepaidMeters meters,
            TokenRequests requests,
            KeyChanges keyChanges,
            LeftCredits leftCredits,
            TokenChecks tokenChecks,
            PracticeMeters practice) {
        this.setups = setups;
        this.meters = meters;
        this.requests = requests;
        this.keyChanges = keyChanges;
        this.leftCredits = leftCredits;
        this.tokenChecks = tokenChecks;
        this.practice = practice;
    }

    @GET
    @Path("prepayment/meters")
    @Operation(summary = "List prepaid meters")
    public Slice<PrepaidMeter> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(meters.all());
    }

    @PUT
    @Path("meters/{serial}/prepayment")
    @Operation(summary = "Give a meter its keys, and put its customer on prepayment")
    public PrepaidMeter put(@RestPath String serial, NewSetup setup) {
        return setups.put(Inputs.text(serial), setup);
    }

    @GET
    @Path("meters/{serial}/prepayment")
    @Operation(summary = "Get a prepaid meter, without its keys")
    public PrepaidMeter get(@RestPath String serial) {
        return meters.get(Inputs.text(serial));
    }

    @POST
    @Path("meters/{serial}/prepayment/end")
    @Operation(summary = "Go back to bills on the same meter")
    public RestResponse<PrepaidMeter> end(@RestPath String serial, MeterSetups.BackToBilling back) {
        return Api.reply(setups.end(Inputs.text(serial), back));
    }

    @POST
    @Path("meters/{serial}/prepayment/tokens")
    @Operation(summary = "Ask for a free, management or test token")
    public RestResponse<TokenOutcome> ask(@RestPath String serial, TokenRequest request) {
        return Api.reply(requests.ask(Inputs.text(serial), request));
    }

    @POST
    @Path("meters/{serial}/prepayment/key-change")
    @Operation(summary = "Ask for an STS key change or base-date rollover")
    public RestResponse<TokenOutcome> changeKey(@RestPath String serial, NewKeyChange change) {
        return Api.reply(keyChanges.ask(Inputs.text(serial), change));
    }

    @POST
    @Path("meters/{serial}/prepayment/key-change/confirm")
    @Operation(summary = "Record that the meter has taken its key change")
    public PrepaidMeter confirm(@RestPath String serial) {
        return keyChanges.confirm(Inputs.text(serial));
    }

    @POST
    @Path("meters/{serial}/prepayment/key-change/undo")
    @Operation(summary = "Go back to the old key, because the meter has not taken its key change")
    public PrepaidMeter undo(@RestPath String serial) {
        return keyChanges.undo(Inputs.text(serial));
    }

    @POST
    @Path("meters/{serial}/prepayment/check")
    @Operation(summary = "Say what a token is, for this meter")
    public TokenChecks.TokenCheck check(@RestPath String serial, TokenChecks.TypedToken token) {
        return tokenChecks.check(Inputs.text(serial), token);
    }

    @POST
    @Path("meters/{serial}/prepayment/count")
    @Operation(summary = "Compare an OpenPAYGO meter's count with ours, and list the tokens that it has not had")
    public TokenChecks.CountCheck compare(@RestPath String serial, TokenChecks.DeviceCount count) {
        return tokenChecks.compare(Inputs.text(serial), count);
    }

    @GET
    @Path("meters/{serial}/prepayment/practice")
    @Operation(summary = "See the meter's simulated twin")
    public MeterDisplay look(@RestPath String serial) {
        return practice.look(Inputs.text(serial));
    }

    @POST
    @Path("meters/{serial}/prepayment/practice")
    @Operation(summary = "Type a token into the simulated twin, use its credit, open its cover or reset it")
    public MeterDisplay act(@RestPath String serial, PracticeAction action) {
        return practice.act(Inputs.text(serial), action);
    }

    @POST
    @Path("customers/{account}/left-credit")
    @Operation(summary = "Ask for the credit left in a customer's former prepaid meter to be given back")
    public RestResponse<TokenOutcome> giveBack(@RestPath String account, LeftCredits.CreditLeft left) {
        return Api.reply(leftCredits.ask(Inputs.text(account), left));
    }
}
