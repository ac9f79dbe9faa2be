package org.tailrace.messaging;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.messaging.gateway.GatewayStore;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Refusal;

/** The outbox as the office sees it, and the texts that the office writes itself. */
@ApplicationScoped
public class SmsMessages {
    private static final Duration ANNOUNCEMENT_LIFE = Duration.ofDays(2);

    /** The same words to every household that is supplied, or to those of one route, or to one account. */
    public record Announcement(
            @NotNull UUID id,
            @NotBlank @Size(max = SmsTemplates.LONGEST) String text,
            @Nullable @Size(max = 100) String route,
            @Nullable @Size(max = 100) String account) {}

    /** How many households are written to, and how many SMS that takes in all. */
    public record Announced(int households, int parts) {}

    /** A text to prove the gateway with. */
    public record TestText(
            @Nullable UUID id,
            @NotBlank @Size(max = 40) String phone,
            @NotBlank @Size(max = SmsTemplates.LONGEST) String text) {}

    /** The input of a write that needs nothing but its id. */
    public record Again(@Nullable UUID id) {}

    private final Outbox outbox;
    private final GatewayStore gateways;
    private final SmsChoices choices;
    private final Customers customers;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    SmsMessages(
            Outbox outbox,
            GatewayStore gateways,
            SmsChoices choices,
            Customers customers,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.outbox = outbox;
        this.gateways = gateways;
        this.choices = choices;
        this.customers = customers;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    @Reads({CLERK, ACCOUNTANT})
    public OutboxState state() {
        return outbox.state();
    }

    @Reads({CLERK, ACCOUNTANT})
    public Sms get(long number) {
        return outbox.where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("messaging.unknown"));
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Sms> in(Period period) {
        return outbox.where(
                "queued_at >= ? and queued_at < ? order by number desc",
                period.first().atStartOfDay(caller.timeZone()).toInstant(),
                period.last().plusDays(1).atStartOfDay(caller.timeZone()).toInstant());
    }

    /** Newest first. */
    @Reads({CLERK, ACCOUNTANT})
    public Slice<Sms> list(@Nullable String account, Cursor cursor) {
        String owner =
                account == null ? "" : "customer_id = " + customers.get(account).id() + " and ";
        return cursor.slice(
                outbox.where(
                        owner + "number < ? order by number desc limit ?",
                        cursor.afterNumber(Long.MAX_VALUE),
                        cursor.fetch()),
                Sms::number);
    }

    /** One that waits is tried now. Any other is queued anew, to the number that the household has today. */
    @Writes(CLERK)
    public Recorded<Sms> sendAgain(long number, Again again) {
        return requests.once(again.id(), List.of("sms", number), Sms.class, () -> {
            Sms sms = get(number);
            if (sms.status() == SmsStatus.WAITING) {
                outbox.hurry("number = ?", number);
                return get(number);
            } else if (sms.status() == SmsStatus.CANCELLED) {
                throw Refusal.conflict("messaging.again.cancelled");
            }
            Customer customer = sms.account() == null ? null : customers.get(sms.account());
            if (customer != null
                    && choices.willing(List.of(customer), sms.topic()).isEmpty()) {
                throw Refusal.conflict("messaging.again.unwilling");
            }
            String phone = customer == null ? sms.phone() : requireNonNull(customer.phone());
            outbox.dismiss(number);
            return queue(sms.topic(), outbox.causeOf(number), customer, phone, sms.text());
        });
    }

    /** Stops one that waits, or sets aside one that has failed. */
    @Writes(CLERK)
    public Sms cancel(long number) {
        Sms sms = get(number);
        outbox.dismiss(number);
        if (sms.status() == SmsStatus.FAILED || outbox.cancel("number = ?", number) > 0) {
            audit.record("sms", "messaging.audit.cancelled", sms.about(), sms.phone());
        } else if (get(number).status() != SmsStatus.CANCELLED) {
            throw Refusal.conflict("messaging.cancel.notWaiting");
        }
        return get(number);
    }

    /** For a run of texts that should never have been queued. Returns how many. */
    @Writes(CLERK)
    public int cancelAllButTokens() {
        int cancelled = outbox.cancel("topic is distinct from 'TOKEN'");
        if (cancelled > 0) {
            audit.record("sms", "messaging.audit.cancelledAll", cancelled);
        }
        return cancelled;
    }

    @Writes(CLERK)
    public Recorded<Sms> test(@Valid TestText test) {
        return requests.once(test.id(), test, Sms.class, () -> {
            try {
                return queue(null, "test", null, test.phone(), test.text());
            } catch (Refusal refusal) {
                throw refusal.kind() == Refusal.Kind.CONFLICT ? refusal : refusal.at("phone");
            }
        });
    }

    /** What {@link #announce} would send. */
    @Reads(CLERK)
    public Announced weigh(@Valid Announcement announcement) {
        return cost(announcement, audience(announcement));
    }

    @Writes(CLERK)
    public Recorded<Announced> announce(@Valid Announcement announcement) {
        return requests.once(announcement.id(), announcement, Announced.class, () -> {
            Gateway gateway = gateway();
            List<Customer> audience = audience(announcement);
            if (audience.isEmpty()) {
                throw Refusal.conflict("messaging.announce.nobody");
            }
            Instant expiresAt = caller.now().plus(ANNOUNCEMENT_LIFE);
            outbox.add(
                    gateway,
                    audience.stream()
                            .map(customer -> new NewSms(
                                    null,
                                    "announcement",
                                    customer,
                                    requireNonNull(customer.phone()),
                                    announcement.text(),
                                    expiresAt))
                            .toList());
            audit.record("sms", "messaging.audit.announced", audience.size(), announcement.text());
            return cost(announcement, audience);
        });
    }

    private List<Customer> audience(Announcement announcement) {
        String account = announcement.account();
        List<Customer> named = account == null
                ? customers.all().stream()
                        .filter(customer -> customer.status() == CustomerStatus.CONNECTED)
                        .filter(customer -> announcement.route() == null
                                || announcement.route().equalsIgnoreCase(customer.route()))
                        .toList()
                : List.of(customers
                        .find(account.strip())
                        .orElseThrow(() ->
                                Refusal.invalid("customers.unknown", account).at("account")));
        return choices.willing(named, null);
    }

    private static Announced cost(Announcement announcement, List<Customer> audience) {
        return new Announced(
                audience.size(),
                audience.size()
                        * SmsLength.of(SmsLength.plain(announcement.text())).parts());
    }

    private Sms queue(@Nullable SmsTopic topic, String cause, @Nullable Customer customer, String phone, String text) {
        Gateway gateway = gateway();
        if (PhoneNumbers.mobile(phone, gateway.country()).isEmpty()) {
            throw Refusal.invalid("messaging.notMobile", phone);
        }
        Sms sms = get(outbox.add(
                gateway,
                List.of(new NewSms(
                        topic, cause, customer, phone, text, caller.now().plus(ANNOUNCEMENT_LIFE)))));
        audit.record(customer == null ? "sms" : customer.subject(), "messaging.audit.queued", sms.about(), sms.phone());
        return sms;
    }

    private Gateway gateway() {
        return gateways.find().orElseThrow(() -> Refusal.conflict("messaging.gateway.none"));
    }
}
