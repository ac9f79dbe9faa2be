package org.tailrace.costing.studies;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.costing.inputs.StudyInputs;

/**
 * A study of what the tariff must be.
 *
 * @param validFrom when its tariffs start, once it has been put to the committee
 * @param approval the request that is waiting, or that adopted it
 */
public record TariffStudy(
        long number,
        String name,
        LocalDate startedOn,
        StudyState state,
        @Nullable LocalDate validFrom,
        @Nullable Approval approval,
        StudyInputs inputs) {
    /** A study that is turned down or withdrawn is a draft again. */
    public enum StudyState {
        DRAFT,
        WAITING,
        ADOPTED
    }

    @JsonIgnore
    public boolean isDraft() {
        return state == StudyState.DRAFT;
    }

    static String subject(long number) {
        return "study:" + number;
    }
}
