package org.tailrace.costing.studies;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.calc.finance.TariffSolver;
import org.tailrace.costing.working.StudyResult;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.tariffs.PriceWords;

/** Puts a study to the committee. Its results are fixed now, so that what they approve is what they were shown. */
@ApplicationScoped
public class StudyAdoptions {
    public record AdoptionRequest(
            @Nullable UUID id,
            @NotNull LocalDate validFrom,
            @Size(max = 300) @Nullable String reason) {}

    private final TariffStudies studies;
    private final Approvals approvals;
    private final Requests requests;
    private final Sql sql;
    private final Json json;
    private final Caller caller;

    StudyAdoptions(TariffStudies studies, Approvals approvals, Requests requests, Sql sql, Json json, Caller caller) {
        this.studies = studies;
        this.approvals = approvals;
        this.requests = requests;
        this.sql = sql;
        this.json = json;
        this.caller = caller;
    }

    @Writes
    public Recorded<Approval> propose(long number, @Valid AdoptionRequest request) {
        return requests.once(request.id(), List.of(number, request), Approval.class, () -> {
            TariffStudy study = studies.draft(number);
            StudyResult result = studies.worked(number).result();
            TariffTrial trial = result.tariff();
            if (trial == null || trial.tariffs().isEmpty()) {
                throw Refusal.conflict("costing.adopt.nothing");
            }
            if (trial.fit() == TariffSolver.Fit.OUT_OF_REACH) {
                throw Refusal.conflict("costing.tariff.outOfReach", trial.revenue(), trial.requiredRevenue());
            }
            if (trial.revenue().signum() == 0) {
                throw Refusal.conflict("costing.adopt.free");
            }
            sql.execute(
                    "update tariff_study set result = ?, valid_from = ? where number = ?",
                    json.write(result),
                    request.validFrom(),
                    number);
            Text prices = PriceWords.joined(trial.tariffs().stream()
                    .map(tariff -> Text.of(
                            "costing.adopt.prices",
                            tariff.code(),
                            PriceWords.paragraph(tariff.prices(), caller.rounding())))
                    .toList());
            return approvals.request(new Proposal<>(
                    StudyApproval.KIND,
                    TariffStudy.subject(number),
                    Text.of(
                            "costing.adopt.summary",
                            String.valueOf(number),
                            study.name(),
                            request.validFrom(),
                            caller.scheme().currency(),
                            prices),
                    Objects.requireNonNullElse(request.reason(), ""),
                    new StudyApproval.ProposedTariffs(number, request.validFrom(), trial.tariffs())));
        });
    }
}
