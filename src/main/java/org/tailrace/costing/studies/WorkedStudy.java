package org.tailrace.costing.studies;

import org.tailrace.costing.working.StudyResult;

/** A study and its results: worked out now for a draft, and otherwise as they were put to the committee. */
public record WorkedStudy(TariffStudy study, StudyResult result) {}
