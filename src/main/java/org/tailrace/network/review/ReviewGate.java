package org.tailrace.network.review;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.ConnectionCheck;
import org.tailrace.customers.Customer;
import org.tailrace.network.Networks;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.text.Text;

/** Holds the office to an applicant's latest review. Only a scheme with no network does without one. */
@Singleton
class ReviewGate implements ConnectionCheck {
    private final Reviews reviews;
    private final ReviewFile file;
    private final Networks networks;
    private final AuditTrail audit;

    ReviewGate(Reviews reviews, ReviewFile file, Networks networks, AuditTrail audit) {
        this.reviews = reviews;
        this.file = file;
        this.networks = networks;
        this.audit = audit;
    }

    @Override
    public Optional<Text> objection(Customer applicant) {
        Optional<Review> latest = standing(applicant);
        if (latest.isEmpty() && networks.isEntered()) {
            return Optional.of(Text.of("reviews.gate.none"));
        }
        return latest.filter(review -> !review.accepts()).map(ReviewGate::against);
    }

    @Override
    public void connected(Customer customer, LocalDate day, @Nullable String reason) {
        Optional<Review> latest = standing(customer);
        if (latest.isPresent()) {
            reviews.connected(customer, latest.get(), day, reason);
        } else if (networks.isEntered()) {
            audit.record(customer.subject(), "reviews.audit.unreviewed", reason);
        }
    }

    static Text against(Review review) {
        return Text.of("reviews.gate.against", review.verdict());
    }

    private Optional<Review> standing(Customer customer) {
        return file.of(customer).stream()
                .filter(FiledReview::stands)
                .map(FiledReview::review)
                .findFirst();
    }
}
