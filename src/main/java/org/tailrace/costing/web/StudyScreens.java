package org.tailrace.costing.web;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.costing.studies.TariffStudy;
import org.tailrace.costing.studies.WorkedStudy;
import org.tailrace.costing.working.StudyOutlook;
import org.tailrace.costing.working.StudyResult;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.model.ReportSheet;
import org.tailrace.reports.model.ReportView;
import org.tailrace.reports.model.ReportViews;

/** Puts a step's page together. */
@Singleton
class StudyScreens {
    private final TariffStudies studies;
    private final StepForms forms;
    private final StudyPaper paper;
    private final ReportViews views;
    private final Pages pages;
    private final Caller caller;

    StudyScreens(
            TariffStudies studies, StepForms forms, StudyPaper paper, ReportViews views, Pages pages, Caller caller) {
        this.studies = studies;
        this.forms = forms;
        this.paper = paper;
        this.views = views;
        this.pages = pages;
        this.caller = caller;
    }

    String url(long number, StudyStep step) {
        return pages.url("studies", number, step.path());
    }

    StudyScreen of(long number, StudyStep step) {
        WorkedStudy worked = studies.worked(number);
        TariffStudy study = worked.study();
        StudyResult result = worked.result();
        boolean editable = study.isDraft() && caller.mayWrite(ACCOUNTANT);
        var tables = new StudyTables(study.inputs(), result, caller.rounding());
        List<ReportPart> details = new ArrayList<>(tables.detail(step));
        if (!editable && step != StudyStep.ADOPTION) {
            details.add(paper.inputs(study.inputs(), List.of(step)));
        }
        StudyOutlook outlook = result.outlook();
        return new StudyScreen(
                study,
                step.path(),
                Text.label(step),
                step.introduction(),
                StudyPaper.standing(study),
                editable,
                Arrays.stream(StudyStep.values())
                        .map(other -> new StudyScreen.StepLink(Text.label(other), url(number, other), other == step))
                        .toList(),
                url(number, step),
                url(number, step.next()),
                new PlainAnswers(study.inputs(), result, caller.scheme().currency()).at(step),
                step == StudyStep.CONSTRUCTION ? lines(worked) : List.of(),
                worded(tables.plain(step)),
                charts(step, result),
                worded(details),
                step == StudyStep.OUTLOOK && outlook != null ? List.of(StudyChart.sensitivity(outlook)) : List.of(),
                editable ? forms.of(step, study.inputs()) : List.of(),
                caller.thisPeriod().last().plusDays(1));
    }

    private static List<StudyChart> charts(StudyStep step, StudyResult result) {
        List<StudyChart> charts = new ArrayList<>();
        TariffTrial trial = result.tariff();
        StudyOutlook outlook = result.outlook();
        if (trial != null && !trial.imagined() && (step == StudyStep.TARIFF || step == StudyStep.ADOPTION)) {
            charts.add(StudyChart.changes(trial));
        }
        if (outlook != null && (step == StudyStep.OUTLOOK || step == StudyStep.ADOPTION)) {
            charts.add(StudyChart.cash(outlook));
        }
        return charts;
    }

    private List<StudyScreen.LineRow> lines(WorkedStudy worked) {
        List<StudyScreen.LineRow> rows = new ArrayList<>();
        for (CostLine line : worked.study().inputs().lines()) {
            rows.add(new StudyScreen.LineRow(
                    line.group(),
                    line.item(),
                    StudyTables.working(line),
                    worked.result().construction().amounts().get(rows.size()),
                    pages.url("studies", worked.study().number(), "line") + "?group=" + Pages.encode(line.group())
                            + "&item=" + Pages.encode(line.item())));
        }
        return rows;
    }

    private List<ReportView.PartView> worded(List<ReportPart> parts) {
        Text title = Text.of("costing.title");
        return views.whole(new ReportSheet("", title, title, parts)).parts();
    }
}
