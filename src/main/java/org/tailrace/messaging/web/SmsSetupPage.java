package org.tailrace.messaging.web;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.messaging.PhoneNumbers;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.messaging.SmsMessages;
import org.tailrace.messaging.SmsTemplate;
import org.tailrace.messaging.SmsTemplates;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.messaging.gateway.GatewayKind;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class SmsSetupPage {
    @CheckedTemplate(basePath = "messaging")
    record GatewayForm(Gateway shown, boolean exists, List<GatewayKind> kinds, List<Choice> countries)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record TestForm(String text) implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record TemplateList(List<SmsTemplate> templates, List<Choice> languages, String language)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record TemplateForm(SmsTemplate wording, List<FieldHelp> fields) implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record SampleText(
            SmsTemplate.@Nullable Sample sample, @Nullable Text problem) implements TemplateInstance {}

    /** What to type, and what it stands for. */
    record FieldHelp(String typed, Text meaning) {}

    private final SmsGateways gateways;
    private final SmsTemplates templates;
    private final SmsMessages texts;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    SmsSetupPage(
            SmsGateways gateways,
            SmsTemplates templates,
            SmsMessages texts,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.gateways = gateways;
        this.templates = templates;
        this.texts = texts;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("sms/gateway")
    public TemplateInstance gateway() {
        caller.requireWrite();
        Optional<Gateway> gateway = gateways.find();
        String country = PhoneNumbers.countryOf(caller.timeZone()).orElse("");
        return new GatewayForm(
                gateway.orElse(new Gateway(GatewayKind.PRACTICE, country, null, null, null)),
                gateway.isPresent(),
                List.of(GatewayKind.values()),
                PhoneNumbers.countries());
    }

    @POST
    @Path("sms/gateway")
    public Response setGateway() {
        return form.submit(
                () -> gateways.put(form.as(NewGateway.class)).kind() == GatewayKind.PRACTICE
                        ? pages.done(pages.url("sms"), "messaging.saved")
                        : pages.done(pages.url("sms", "test"), "messaging.gateway.saved"),
                this::gateway);
    }

    @POST
    @Path("sms/gateway/remove")
    public Response removeGateway() {
        gateways.remove();
        return pages.done(pages.url("sms"), "messaging.gateway.removed");
    }

    @GET
    @Path("sms/test")
    public TemplateInstance testForm() {
        caller.requireWrite(CLERK);
        return new TestForm(messages.get("messaging.test.words", caller.scheme().name()));
    }

    @POST
    @Path("sms/test")
    public Response test() {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "sms",
                                "messages",
                                texts.test(form.as(SmsMessages.TestText.class))
                                        .result()
                                        .number()),
                        "messaging.queued"),
                this::testForm);
    }

    @GET
    @Path("sms/templates")
    public TemplateInstance templates() {
        List<SmsTemplate> all = templates.all(pages.query("language"));
        return new TemplateList(all, templates.languages(), all.get(0).language());
    }

    @POST
    @Path("sms/templates")
    public Response chooseTopics() {
        return form.submit(
                () -> {
                    templates.send(form.as(SmsTemplates.Sending.class));
                    return pages.done(listUrl(pages.query("language")), "messaging.saved");
                },
                this::templates);
    }

    @GET
    @Path("sms/templates/{topic}")
    public TemplateInstance template(@RestPath String topic) {
        caller.requireWrite();
        SmsTemplate template = templates.get(topic, pages.query("language"));
        return new TemplateForm(
                template,
                template.fields().stream()
                        .map(field -> new FieldHelp("{" + field + "}", Text.of("messaging.Field." + field)))
                        .toList());
    }

    @POST
    @Path("sms/templates/{topic}")
    public Response reword(@RestPath String topic) {
        return form.submit(
                () -> {
                    SmsTemplates.Wording wording = form.text("usual").isEmpty()
                            ? form.as(SmsTemplates.Wording.class)
                            : new SmsTemplates.Wording(null);
                    return pages.done(
                            listUrl(templates
                                    .reword(topic, pages.query("language"), wording)
                                    .language()),
                            "messaging.saved");
                },
                () -> template(topic));
    }

    /** Asked for as the wording is typed. */
    @POST
    @Path("sms/templates/{topic}/sample")
    public TemplateInstance sample(@RestPath String topic) {
        try {
            return new SampleText(
                    templates.tryOut(topic, pages.query("language"), form.as(SmsTemplates.Wording.class)), null);
        } catch (Refusal refusal) {
            return new SampleText(
                    null,
                    refusal.faults().isEmpty()
                            ? refusal.text()
                            : refusal.faults().get(0).text());
        }
    }

    private String listUrl(String language) {
        return pages.url("sms", "templates") + "?language=" + Pages.encode(language);
    }
}
