package org.tailrace.network.review;

import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.enrolment.NewConnection;
import org.tailrace.network.remedies.Remedy;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class ReviewsResource {
    /** A review with its texts in words. */
    public record ReviewReply(
            long number,
            LocalDate date,
            String account,
            boolean accepted,
            String verdict,
            String node,
            String phase,
            WantedLoad wanted,
            List<FindingReply> findings,
            List<RemedyReply> remedies,
            boolean isLatest,
            FiledReview.@Nullable Connected connected) {}

    public record FindingReply(Finding.Topic topic, Finding.Outcome outcome, String text) {}

    public record RemedyReply(
            Remedy remedy, @Nullable Starter starter, List<String> steps, boolean isEnough, double volts) {}

    /** Which of a review's remedies, from 1. */
    public record ChosenRemedy(@Nullable UUID id, int remedy) {}

    private final Reviews reviews;
    private final ReviewPdf pdf;
    private final Messages messages;

    ReviewsResource(Reviews reviews, ReviewPdf pdf, Messages messages) {
        this.reviews = reviews;
        this.pdf = pdf;
        this.messages = messages;
    }

    @POST
    @Path("customers/{account}/reviews")
    @Operation(summary = "Review an application, or a larger load of a connected customer")
    public RestResponse<ReviewReply> review(@RestPath String account, WantedLoad wanted) {
        return reply(reviews.review(account, wanted));
    }

    @GET
    @Path("reviews")
    @Operation(summary = "List technical reviews, newest first; with account, one customer's")
    public Slice<ReviewReply> list(@RestQuery @Nullable String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf((account == null ? reviews.all() : reviews.of(Inputs.text(account)))
                .stream().map(this::inWords).toList());
    }

    @GET
    @Path("reviews/{number}")
    @Operation(summary = "Show a technical review")
    public ReviewReply one(@RestPath String number) {
        return inWords(reviews.get(Inputs.wholeNumber(number)));
    }

    @GET
    @Path("reviews/{number}/pdf")
    @Operation(summary = "Print a technical review")
    public Response print(@RestPath String number) {
        return pdf.of(Inputs.wholeNumber(number));
    }

    @POST
    @Path("reviews/{number}/remedy")
    @Operation(summary = "Record one of a review's remedies as carried out, and review the load again")
    public RestResponse<ReviewReply> cure(@RestPath String number, @NotNull ChosenRemedy chosen) {
        return reply(reviews.cure(Inputs.wholeNumber(number), chosen.remedy(), chosen.id()));
    }

    @POST
    @Path("reviews/{number}/connect")
    @Operation(summary = "Record that a larger load was connected; against the verdict it needs a reason")
    public RestResponse<ReviewReply> connect(@RestPath String number, NewConnection connection) {
        return reply(reviews.connectLarger(Inputs.wholeNumber(number), connection));
    }

    private RestResponse<ReviewReply> reply(Recorded<Review> recorded) {
        return Api.reply(new Recorded<>(inWords(reviews.get(recorded.result().number())), recorded.isRepeat()));
    }

    private ReviewReply inWords(FiledReview filed) {
        Review review = filed.review();
        return new ReviewReply(
                review.number(),
                review.date(),
                review.account(),
                review.accepts(),
                messages.get(review.verdict()),
                review.node(),
                review.phase(),
                review.wanted(),
                review.findings().stream()
                        .map(each -> new FindingReply(each.topic(), each.outcome(), messages.get(each.text())))
                        .toList(),
                review.cures().stream()
                        .map(each -> new RemedyReply(
                                each.remedy(),
                                each.starter(),
                                each.steps().stream().map(messages::get).toList(),
                                each.isEnough(),
                                each.volts()))
                        .toList(),
                filed.isLatest(),
                filed.connected());
    }
}
