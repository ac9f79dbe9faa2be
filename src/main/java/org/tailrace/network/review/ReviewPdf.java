package org.tailrace.network.review;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** A review on paper, to sign and to give to the applicant. */
@Singleton
class ReviewPdf {
    private final Reviews reviews;
    private final Printer printer;

    ReviewPdf(Reviews reviews, Printer printer) {
        this.reviews = reviews;
        this.printer = printer;
    }

    Response of(long number) {
        FiledReview filed = reviews.get(number);
        Review review = filed.review();
        Flow load = new Flow();
        review.wanted().inWords().forEach(load::add);
        Grid findings = new Grid(2, 1.3f, 9).ruled();
        review.findings()
                .forEach(finding -> findings.row(
                        finding.topic(),
                        finding.fails() ? Words.of(finding.outcome()).bold() : finding.outcome(),
                        finding.text()));
        Flow body = new Flow()
                .add(new Grid(1, 4)
                        .row(
                                Text.of("customers.account"),
                                Text.of("customers.nameAndAccount", review.name(), review.account()))
                        .row(Text.of(review.isLarger() ? "reviews.larger" : "reviews.application"), load)
                        .row(Text.of("platform.date"), Text.of("reviews.madeBy", review.date(), review.reviewer())))
                .gap(8)
                .boxed(Words.of(review.verdict()).bold().large())
                .gap(4)
                .add(filed.outcome())
                .heading(Text.of("reviews.findings"))
                .add(findings);
        for (int index = 0; index < review.cures().size(); index++) {
            Cure cure = review.cures().get(index);
            body.heading(Text.of("network.remedy.number", index + 1));
            cure.steps().forEach(body::add);
            body.add(Words.of(cure.outcome()).bold());
        }
        body.gap(10)
                .add(Words.message("reviews.basis").small())
                .gap(36)
                .add(new Grid(5, 1, 5)
                        .row(signature("platform.Role.technician"), "", signature("platform.Role.manager")));
        return Downloads.pdf("review-" + number, printer.report(review.scheme(), review.title(), Paper.A4, body));
    }

    private static Flow signature(String label) {
        return new Flow().rule().add(Words.message(label).small());
    }
}
