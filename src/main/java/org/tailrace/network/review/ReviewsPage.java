package org.tailrace.network.review;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.enrolment.NewConnection;
import org.tailrace.network.Networks;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ReviewsPage {
    @CheckedTemplate(basePath = "network")
    record ReviewList(List<Customer> awaited, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record ReviewForm(
            Customer customer,
            boolean isLarger,
            WantedLoad wanted,
            List<String> nodes,
            List<Choice> phases,
            List<Starter> starters,
            List<Choice> hours,
            List<String> conductors)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record OneReview(FiledReview filed, Review review, List<Text> load, boolean isStale, LocalDate today)
            implements TemplateInstance {}

    private final Reviews reviews;
    private final ReviewPdf pdf;
    private final Networks networks;
    private final Customers customers;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ReviewsPage(
            Reviews reviews,
            ReviewPdf pdf,
            Networks networks,
            Customers customers,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.reviews = reviews;
        this.pdf = pdf;
        this.networks = networks;
        this.customers = customers;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("network/reviews")
    public Response list() {
        return listings.respond(
                "reviews",
                reviews.all(),
                List.of(
                        Column.link("customers.name", filed -> filed.review().name(), filed -> url(filed.review())),
                        Column.text("customers.account", filed -> filed.review().account()),
                        Column.text("platform.date", filed -> filed.review().date()),
                        Column.text("reviews.verdict", filed -> filed.review().verdict()),
                        Column.text("reviews.outcome", FiledReview::outcome)),
                listing -> new ReviewList(reviews.awaited(), listing));
    }

    @GET
    @Path("customers/{account}/review")
    public TemplateInstance blank(@RestPath String account) {
        caller.requireWrite(TECHNICIAN);
        Customer customer = customers.get(account);
        Wiring wiring = networks.get();
        WantedLoad first = reviews.of(account).stream()
                .filter(FiledReview::stands)
                .map(filed -> filed.review().wanted())
                .findFirst()
                .orElse(new WantedLoad(
                        null,
                        customer.node(),
                        "ABC".equals(customer.phase()) ? "ABC" : null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null));
        return new ReviewForm(
                customer,
                !Reviews.isApplicant(customer),
                first,
                wiring.nodesByName(),
                Stream.of("ABC", "A", "B", "C")
                        .map(phase -> new Choice(
                                phase,
                                messages.get(phase.length() > 1 ? "reviews.threePhases" : "network.phase", phase)))
                        .toList(),
                List.of(Starter.values()),
                Shown.hours(),
                wiring.catalogue().names());
    }

    @POST
    @Path("customers/{account}/review")
    public Response review(@RestPath String account) {
        return form.submit(
                () -> pages.redirect(
                        url(reviews.review(account, form.as(WantedLoad.class)).result())),
                () -> blank(account));
    }

    @GET
    @Path("network/reviews/{number}")
    public TemplateInstance one(@RestPath String number) {
        FiledReview filed = reviews.get(Inputs.wholeNumber(number));
        Review review = filed.review();
        return new OneReview(
                filed, review, review.wanted().inWords(), review.revision() != networks.revision(), caller.today());
    }

    @POST
    @Path("network/reviews/{number}")
    public Response act(@RestPath String number) {
        return form.submit(
                () -> {
                    if (form.text("remedy").isEmpty()) {
                        Review review = reviews.connectLarger(Inputs.wholeNumber(number), form.as(NewConnection.class))
                                .result();
                        return pages.done(url(review), "reviews.larger.done");
                    }
                    ReviewsResource.ChosenRemedy chosen = form.as(ReviewsResource.ChosenRemedy.class);
                    return pages.done(
                            url(reviews.cure(Inputs.wholeNumber(number), chosen.remedy(), chosen.id())
                                    .result()),
                            "reviews.cure.done");
                },
                () -> one(number));
    }

    @GET
    @Path("network/reviews/{number}/pdf")
    public Response print(@RestPath String number) {
        return pdf.of(Inputs.wholeNumber(number));
    }

    private String url(Review review) {
        return pages.url("network", "reviews", review.number());
    }
}
