package org.tailrace.messaging.web;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.messaging.PhoneNumbers;
import org.tailrace.messaging.Sms;
import org.tailrace.messaging.SmsChoice;
import org.tailrace.messaging.SmsChoices;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.messaging.SmsMessages;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.text.Text;

/** The account page's latest texts, once the scheme has a gateway. */
@Singleton
class SmsSection implements AccountSection {
    private static final int LATEST = 4;

    @CheckedTemplate(basePath = "messaging")
    record SmsPanel(SmsChoice wants, @Nullable Text phoneTrouble, List<Sms> texts) implements TemplateInstance {}

    private final SmsMessages texts;
    private final SmsGateways gateways;
    private final SmsChoices choices;
    private final Pages pages;
    private final Caller caller;

    SmsSection(SmsMessages texts, SmsGateways gateways, SmsChoices choices, Pages pages, Caller caller) {
        this.texts = texts;
        this.gateways = gateways;
        this.choices = choices;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public List<Action> actions(Customer customer) {
        return caller.mayWrite(CLERK, COLLECTOR) && customer.phone() != null
                ? List.of(
                        new Action("messaging.choice.title", pages.url("customers", customer.account(), "sms"), false))
                : List.of();
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        if (!caller.mayRead(CLERK, ACCOUNTANT)) {
            return Optional.empty();
        }
        return gateways.find()
                .map(gateway -> new SmsPanel(
                        choices.of(customer),
                        phoneTrouble(customer.phone(), gateway),
                        texts.list(customer.account(), Cursor.first(LATEST)).items()));
    }

    private static @Nullable Text phoneTrouble(@Nullable String phone, Gateway gateway) {
        if (phone == null) {
            return Text.of("messaging.noPhone");
        }
        return PhoneNumbers.mobile(phone, gateway.country()).isPresent() ? null : Text.of("messaging.notMobile", phone);
    }
}
