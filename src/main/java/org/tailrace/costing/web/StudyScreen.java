package org.tailrace.costing.web;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.costing.studies.TariffStudy;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.ReportView;

/**
 * One step of a study, as its page shows it.
 *
 * @param step its part of the address
 * @param groups the form; none for who may only read
 */
public record StudyScreen(
        TariffStudy study,
        String step,
        Text title,
        String introduction,
        Text standing,
        boolean editable,
        List<StepLink> steps,
        String hereUrl,
        String nextUrl,
        List<PlainAnswers.Finding> findings,
        List<LineRow> lines,
        List<ReportView.PartView> tables,
        List<StudyChart> charts,
        List<ReportView.PartView> details,
        List<StudyChart> detailCharts,
        List<InputSlot.SlotGroup> groups,
        LocalDate suggestedStart) {
    public record StepLink(Text label, String url, boolean current) {}

    public record LineRow(String group, String item, Text working, BigDecimal amount, String url) {}

    public boolean waiting() {
        return study.state() == TariffStudy.StudyState.WAITING;
    }

    /** On the first step the form is the point of the page; on the later ones the answer is. */
    public boolean formFirst() {
        return step.equals(StudyStep.RUNNING.path());
    }
}
