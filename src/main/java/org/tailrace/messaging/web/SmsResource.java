package org.tailrace.messaging.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customers;
import org.tailrace.messaging.OutboxState;
import org.tailrace.messaging.Sms;
import org.tailrace.messaging.SmsChoices;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.messaging.SmsMessages;
import org.tailrace.messaging.SmsTemplate;
import org.tailrace.messaging.SmsTemplates;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "SMS")
class SmsResource {
    /** How many texts were stopped. */
    record CancelledTexts(int cancelled) {}

    private final SmsMessages texts;
    private final SmsGateways gateways;
    private final SmsTemplates templates;
    private final SmsChoices choices;
    private final Customers customers;

    SmsResource(
            SmsMessages texts, SmsGateways gateways, SmsTemplates templates, SmsChoices choices, Customers customers) {
        this.texts = texts;
        this.gateways = gateways;
        this.templates = templates;
        this.choices = choices;
        this.customers = customers;
    }

    @GET
    @Path("sms")
    @Operation(summary = "Show how many texts wait or have failed, and what holds them up")
    public OutboxState state() {
        return texts.state();
    }

    @GET
    @Path("sms/gateway")
    @Operation(summary = "Show the gateway, without its password")
    public Gateway gateway() {
        return gateways.find().orElseThrow(() -> Refusal.notFound("messaging.gateway.none"));
    }

    @PUT
    @Path("sms/gateway")
    @Operation(summary = "Set the gateway: Kannel, Africa's Talking, or one for practice")
    public Gateway setGateway(NewGateway gateway) {
        return gateways.put(gateway);
    }

    @DELETE
    @Path("sms/gateway")
    @Operation(summary = "Stop sending, and cancel the texts that wait")
    public void removeGateway() {
        gateways.remove();
    }

    @GET
    @Path("sms/messages")
    @Operation(summary = "List the outbox, newest first")
    public Slice<Sms> list(@RestQuery @Nullable String account, @BeanParam Cursor cursor) {
        return texts.list(account, cursor);
    }

    @GET
    @Path("sms/messages/{number}")
    @Operation(summary = "Show a text, and what has become of it")
    public Sms one(@RestPath String number) {
        return texts.get(Inputs.wholeNumber(number));
    }

    @POST
    @Path("sms/messages/{number}/again")
    @Operation(summary = "Send a text again, or try one that waits now")
    public RestResponse<Sms> again(@RestPath String number, SmsMessages.Again again) {
        return Api.reply(texts.sendAgain(Inputs.wholeNumber(number), again));
    }

    @POST
    @Path("sms/messages/{number}/cancel")
    @Operation(summary = "Cancel a text that waits, or set aside one that has failed")
    public Sms cancel(@RestPath String number) {
        return texts.cancel(Inputs.wholeNumber(number));
    }

    @POST
    @Path("sms/cancel")
    @Operation(summary = "Cancel all the texts that wait, except tokens")
    public CancelledTexts cancelAll() {
        return new CancelledTexts(texts.cancelAllButTokens());
    }

    @POST
    @Path("sms/tests")
    @Operation(summary = "Queue a text to any phone, to prove the gateway")
    public RestResponse<Sms> test(SmsMessages.TestText test) {
        return Api.reply(texts.test(test));
    }

    @POST
    @Path("sms/announcements")
    @Operation(summary = "Write to every household, one route or one account; with dryRun, only count")
    public RestResponse<SmsMessages.Announced> announce(
            @RestQuery boolean dryRun, SmsMessages.Announcement announcement) {
        return dryRun ? RestResponse.ok(texts.weigh(announcement)) : Api.reply(texts.announce(announcement));
    }

    @GET
    @Path("sms/templates")
    @Operation(summary = "List the templates of one language, each with a sample and its count of parts")
    public Slice<SmsTemplate> templates(@RestQuery @Nullable String language, @BeanParam Cursor cursor) {
        return cursor.sliceOf(templates.all(requireNonNullElse(language, "")));
    }

    @PUT
    @Path("sms/templates/{topic}")
    @Operation(summary = "Reword a template; without a text, restore the usual wording")
    public SmsTemplate reword(
            @RestPath String topic, @RestQuery @Nullable String language, SmsTemplates.Wording wording) {
        return templates.reword(topic, requireNonNullElse(language, ""), wording);
    }

    @POST
    @Path("sms/templates/{topic}/sample")
    @Operation(summary = "Fill a wording with made-up figures, and count its parts")
    public SmsTemplate.Sample sample(
            @RestPath String topic, @RestQuery @Nullable String language, SmsTemplates.Wording wording) {
        return templates.tryOut(topic, requireNonNullElse(language, ""), wording);
    }

    @PUT
    @Path("sms/topics")
    @Operation(summary = "Choose which texts are sent")
    public SmsTemplates.Sending topics(SmsTemplates.Sending sending) {
        return templates.send(sending);
    }

    @GET
    @Path("customers/{account}/sms")
    @Operation(summary = "Show which texts a household wants")
    public SmsChoices.Wish wish(@RestPath String account) {
        return new SmsChoices.Wish(choices.of(customers.get(account)));
    }

    @PUT
    @Path("customers/{account}/sms")
    @Operation(summary = "Opt a household out of texts, or in again")
    public SmsChoices.Wish choose(@RestPath String account, SmsChoices.Wish wish) {
        return choices.choose(account, wish);
    }
}
