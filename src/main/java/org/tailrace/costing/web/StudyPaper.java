package org.tailrace.costing.web;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.approvals.Approval;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.studies.TariffStudy;
import org.tailrace.costing.studies.WorkedStudy;
import org.tailrace.costing.working.StudyOutlook;
import org.tailrace.costing.working.StudyResult;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.model.ReportPdf;
import org.tailrace.reports.model.ReportSheet;

/** Prints a study: its findings first, then the working, then every input. */
@Singleton
class StudyPaper {
    private final StepForms forms;
    private final ReportPdf pdf;
    private final Messages messages;
    private final Caller caller;

    StudyPaper(StepForms forms, ReportPdf pdf, Messages messages, Caller caller) {
        this.forms = forms;
        this.pdf = pdf;
        this.messages = messages;
        this.caller = caller;
    }

    static Text standing(TariffStudy study) {
        Approval approval = study.approval();
        if (approval == null) {
            return Text.of("costing.standing.draft");
        }
        return study.state() == TariffStudy.StudyState.WAITING
                ? Text.of("costing.standing.waiting", approval.asker(), study.validFrom())
                : Text.of(
                        approval.unchecked() ? "costing.standing.unchecked" : "costing.standing.adopted",
                        approval.decidedBy(),
                        approval.decidedAt(),
                        study.validFrom());
    }

    Response download(WorkedStudy worked) {
        TariffStudy study = worked.study();
        StudyResult result = worked.result();
        var answers = new PlainAnswers(study.inputs(), result, caller.scheme().currency());
        var tables = new StudyTables(study.inputs(), result, caller.rounding());
        ReportPart findings = ReportPart.titled("costing.paper.findings").remark(standing(study), true);
        Stream.of(StudyStep.ADOPTION, StudyStep.SALES)
                .flatMap(step -> answers.at(step).stream())
                .distinct()
                .forEach(finding ->
                        findings.remark(finding.text(), finding.tone().equals("bad")));
        List<ReportPart> parts = new ArrayList<>(List.of(findings));
        for (StudyStep step : List.of(
                StudyStep.TARIFF, StudyStep.PRICE, StudyStep.OUTLOOK, StudyStep.RUNNING, StudyStep.CONSTRUCTION)) {
            parts.addAll(tables.plain(step));
            parts.addAll(charts(step, result));
            parts.addAll(tables.detail(step));
        }
        if (!study.inputs().lines().isEmpty()) {
            parts.add(tables.lines());
        }
        parts.add(inputs(study.inputs(), List.of(StudyStep.values())));
        String name = "tariff-study-" + study.number();
        return Downloads.pdf(
                name,
                pdf.print(new ReportSheet(
                        name,
                        Text.of("costing.paper.title", String.valueOf(study.number())),
                        Text.of(
                                "costing.paper.subtitle",
                                study.name(),
                                caller.scheme().currency()),
                        parts)));
    }

    ReportPart inputs(StudyInputs inputs, List<StudyStep> steps) {
        ReportPart part = ReportPart.titled("costing.paper.inputs")
                .textColumn("costing.what", 1)
                .textColumn("costing.paper.value", 1);
        for (StudyStep step : steps) {
            List<InputSlot> slots = forms.of(step, inputs).stream()
                    .flatMap(group -> group.slots().stream())
                    .filter(slot -> slot.value() != null && !slot.type().equals("hidden"))
                    .toList();
            if (!slots.isEmpty() && steps.size() > 1) {
                part.section(step);
            }
            slots.forEach(slot -> part.row(
                    messages.get(slot.label()) + (slot.unit() == null ? "" : " (" + slot.unit() + ")"),
                    slot.value() instanceof List<?> several
                            ? several.stream().map(messages::show).collect(Collectors.joining(", "))
                            : messages.show(slot.value())));
        }
        return part;
    }

    private List<ReportPart> charts(StudyStep step, StudyResult result) {
        TariffTrial trial = result.tariff();
        StudyOutlook outlook = result.outlook();
        if (step == StudyStep.TARIFF && trial != null && !trial.imagined()) {
            List<ReportPart.Point> points = new ArrayList<>();
            for (TariffTrial.BillShift shift : TariffTrial.BillShift.values()) {
                points.add(new ReportPart.Point(
                        messages.show(shift), BigDecimal.valueOf(trial.changes().get(points.size()))));
            }
            return List.of(new ReportPart(null).chart("costing.tariff.chart", points));
        }
        if (step == StudyStep.OUTLOOK && outlook != null) {
            return List.of(new ReportPart(null)
                    .chart("costing.outlook.cashChart", byYear(outlook, StudyOutlook.OutlookYear::cash))
                    .chart("costing.outlook.reserveChart", byYear(outlook, StudyOutlook.OutlookYear::reserve)));
        }
        return List.of();
    }

    /** Every second year, so that the figures fit over their bars. */
    private static List<ReportPart.Point> byYear(
            StudyOutlook outlook, Function<StudyOutlook.OutlookYear, BigDecimal> amount) {
        return outlook.years().stream()
                .filter(year -> year.year() % 2 == 0)
                .map(year -> new ReportPart.Point(
                        String.valueOf(year.year()), amount.apply(year).setScale(0, RoundingMode.HALF_UP)))
                .toList();
    }
}
