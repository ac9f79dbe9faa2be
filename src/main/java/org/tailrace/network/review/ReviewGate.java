package org.tailrace.network.review;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.ConnectionCheck;
import org.tailrace.customers.Customer;
import org.tailrace.platform.text.Text;

/** Holds the office to an applicant's latest review. Without one, they are connected as in a scheme with no network. */
@Singleton
class ReviewGate implements ConnectionCheck {
    private final Reviews reviews;
    private final ReviewFile file;

    ReviewGate(Reviews reviews, ReviewFile file) {
        this.reviews = reviews;
        this.file = file;
    }

    @Override
    public Optional<Text> objection(Customer applicant) {
        return standing(applicant).filter(review -> !review.accepts()).map(Review::verdict);
    }

    @Override
    public void connected(Customer customer, LocalDate day, @Nullable String reason) {
        standing(customer).ifPresent(review -> reviews.connected(customer, review, day, reason));
    }

    private Optional<Review> standing(Customer customer) {
        return file.of(customer).stream()
                .filter(FiledReview::stands)
                .map(FiledReview::review)
                .findFirst();
    }
}
