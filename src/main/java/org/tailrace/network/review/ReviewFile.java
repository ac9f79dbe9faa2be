package org.tailrace.network.review;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.customers.Customer;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;

/** Keeps reviews and their outcomes. */
@Singleton
class ReviewFile {
    private static final String SELECT = """
            select * from (select r.*, number = max(number) over (partition by customer_id) as is_latest from technical_review r) r
            left join review_outcome o on o.review = r.number
            """;

    private final Sql sql;
    private final Json json;

    ReviewFile(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    long nextNumber() {
        return sql.next("technical_review", "number");
    }

    void add(Customer customer, Review review) {
        sql.execute(
                "insert into technical_review (number, customer_id, content) values (?, ?, ?::json)",
                review.number(),
                customer.id(),
                json.write(review));
    }

    void add(Review review, FiledReview.Connected outcome) {
        sql.execute(
                "insert into review_outcome (review, connected_on, recorded_by, reason) values (?, ?, ?, ?)",
                review.number(),
                outcome.date(),
                outcome.by(),
                outcome.reason());
    }

    Optional<FiledReview> find(long number) {
        return sql.first(SELECT + "where number = ?", this::filed, number);
    }

    /** Newest first. */
    List<FiledReview> of(Customer customer) {
        return sql.list(SELECT + "where customer_id = ? order by number desc", this::filed, customer.id());
    }

    /** Newest first. */
    List<FiledReview> all() {
        return sql.list(SELECT + "order by number desc", this::filed);
    }

    Set<Long> reviewedCustomers() {
        return Set.copyOf(
                sql.list("select distinct customer_id from technical_review", row -> row.number("customer_id")));
    }

    private FiledReview filed(Row row) {
        LocalDate connectedOn = row.dateOrNull("connected_on");
        return new FiledReview(
                json.read(row.text("content"), Review.class),
                row.flag("is_latest"),
                connectedOn == null
                        ? null
                        : new FiledReview.Connected(connectedOn, row.text("recorded_by"), row.textOrNull("reason")));
    }
}
