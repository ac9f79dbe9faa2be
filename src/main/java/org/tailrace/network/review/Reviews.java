package org.tailrace.network.review;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.changes.Amendments;
import org.tailrace.customers.enrolment.NewConnection;
import org.tailrace.network.Networks;
import org.tailrace.network.Wiring;
import org.tailrace.network.remedies.Remedies;
import org.tailrace.network.study.Situation;
import org.tailrace.network.study.Studies;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Technical reviews of applications and of larger loads. */
@ApplicationScoped
public class Reviews {
    private final Reviewer reviewer;
    private final ReviewFile file;
    private final Remedies remedies;
    private final Studies studies;
    private final Networks networks;
    private final Customers customers;
    private final Amendments amendments;
    private final Requests requests;
    private final AuditTrail audit;
    private final Caller caller;

    Reviews(
            Reviewer reviewer,
            ReviewFile file,
            Remedies remedies,
            Studies studies,
            Networks networks,
            Customers customers,
            Amendments amendments,
            Requests requests,
            AuditTrail audit,
            Caller caller) {
        this.reviewer = reviewer;
        this.file = file;
        this.remedies = remedies;
        this.studies = studies;
        this.networks = networks;
        this.customers = customers;
        this.amendments = amendments;
        this.requests = requests;
        this.audit = audit;
        this.caller = caller;
    }

    static boolean isApplicant(Customer customer) {
        return customer.status() == CustomerStatus.APPLIED || customer.status() == CustomerStatus.CONTRACTED;
    }

    /** It takes the place of the customer's earlier reviews, which are kept. */
    @Writes(TECHNICIAN)
    public Recorded<Review> review(String account, @NotNull @Valid WantedLoad wanted) {
        return requests.once(wanted.id(), List.of(account, wanted), Review.class, () -> make(account, wanted));
    }

    /** Records a suggested remedy, counted from 1, as carried out, and reviews the load again. */
    @Writes(TECHNICIAN)
    public Recorded<Review> cure(long number, int remedy, @Nullable UUID id) {
        return requests.once(id, List.of("cure", number, remedy), Review.class, () -> {
            Review review = standing(number);
            if (remedy < 1 || remedy > review.cures().size()) {
                throw Refusal.notFound("reviews.cure.unknown", remedy);
            } else if (review.revision() != networks.revision()) {
                throw Refusal.conflict("reviews.stale");
            }
            Cure cure = review.cures().get(remedy - 1);
            remedies.apply(cure.remedy());
            return make(
                    review.account(),
                    review.wanted()
                            .with(null, cure.starter() == null ? review.wanted().starter() : cure.starter()));
        });
    }

    /** For a larger load. An applicant is connected by the office, on their account. */
    @Writes({CLERK, TECHNICIAN})
    public Recorded<Review> connectLarger(long number, @NotNull @Valid NewConnection connection) {
        return requests.once(connection.id(), List.of("larger", number, connection), Review.class, () -> {
            Review review = standing(number);
            Customer customer = customers.get(review.account());
            customer.requireOpen();
            caller.requirePast("date", connection.date());
            if (!review.isLarger()) {
                throw Refusal.conflict("reviews.notLarger");
            } else if (!review.accepts() && connection.reason() == null) {
                throw Refusal.invalid("customers.connect.needsReason", ReviewGate.against(review))
                        .at("reason");
            }
            connected(customer, review, connection.date(), connection.reason());
            return review;
        });
    }

    @Reads({CLERK, TECHNICIAN})
    public FiledReview get(long number) {
        return file.find(number).orElseThrow(() -> Refusal.notFound("reviews.unknown", String.valueOf(number)));
    }

    /** Newest first. */
    @Reads({CLERK, TECHNICIAN})
    public List<FiledReview> all() {
        return file.all();
    }

    /** Newest first. */
    @Reads({CLERK, TECHNICIAN})
    public List<FiledReview> of(String account) {
        return file.of(customers.get(account));
    }

    /** Applicants who have had none. Empty without a network. */
    @Reads({CLERK, TECHNICIAN})
    public List<Customer> awaited() {
        if (!networks.isEntered()) {
            return List.of();
        }
        Set<Long> reviewed = file.reviewedCustomers();
        return Stream.of(CustomerStatus.APPLIED, CustomerStatus.CONTRACTED)
                .flatMap(status ->
                        customers.matching(new CustomerFilter("", status, false, ""), "", Integer.MAX_VALUE).stream())
                .filter(customer -> !reviewed.contains(customer.id()))
                .toList();
    }

    /** Puts the customer where the review had them, with its service drop. */
    void connected(Customer customer, Review review, LocalDate day, @Nullable String reason) {
        String against = review.accepts() ? null : reason;
        file.add(review, new FiledReview.Connected(day, caller.name(), against));
        audit.record(
                customer.subject(),
                against == null ? "reviews.audit.connected" : "reviews.audit.against",
                String.valueOf(review.number()),
                against);
        amendments.place(customer, review.node(), review.phase());
        Wiring wiring = networks.get();
        Reviewer.ownDrop(Situation.of(wiring, studies.rules(), Map.of()), customer.account(), review.wanted())
                .ifPresent(drop -> networks.store(
                        wiring.document().with(List.of(drop)),
                        Text.of("network.audit.part", drop.kind(), drop.label())));
    }

    private Review make(String account, WantedLoad wanted) {
        Customer customer = customers.get(account);
        customer.requireOpen();
        Review review = reviewer.review(customer, wanted);
        file.add(customer, review);
        audit.record(customer.subject(), "reviews.audit.made", String.valueOf(review.number()), review.verdict());
        return review;
    }

    private Review standing(long number) {
        FiledReview filed = get(number);
        if (!filed.stands()) {
            throw Refusal.conflict(filed.isLatest() ? "reviews.alreadyConnected" : "reviews.replaced");
        }
        return filed.review();
    }
}
