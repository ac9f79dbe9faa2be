package org.tailrace.costing.web;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailrace.calc.finance.Figures;
import org.tailrace.costing.working.StudyOutlook;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.text.Text;

/** A chart for the {@code studyChart} tag. It is as wide as a phone, so that its words stay readable there. */
public record StudyChart(Text title, int height, List<ChartBox> boxes, List<ChartWord> words) {
    public record ChartBox(int x, int y, int width, int height, String style) {}

    public record ChartWord(int x, int y, Object text, String style) {}

    private static final int WIDTH = 360;
    private static final int ROW = 24;

    /** Each year's cash, with the reserve on top of it. A shortage hangs below the line. */
    static StudyChart cash(StudyOutlook outlook) {
        int top = 44;
        int tall = 150;
        double most = outlook.years().stream()
                .mapToDouble(year ->
                        Math.max(0, year.cash().doubleValue()) + year.reserve().doubleValue())
                .max()
                .orElse(0);
        double least = Math.min(
                0,
                outlook.years().stream()
                        .mapToDouble(year -> year.cash().doubleValue())
                        .min()
                        .orElse(0));
        double scale = most > least ? tall / (most - least) : 0;
        int zero = top + (int) Math.round(most * scale);
        int step = WIDTH / outlook.years().size();
        List<ChartBox> boxes = new ArrayList<>(List.of(
                new ChartBox(0, 4, 12, 12, "cash"),
                new ChartBox(100, 4, 12, 12, "reserve"),
                new ChartBox(200, 4, 12, 12, "short"),
                new ChartBox(0, top, WIDTH, 1, "rule")));
        List<ChartWord> words = new ArrayList<>(List.of(
                new ChartWord(16, 15, Text.of("costing.outlook.cash"), "start"),
                new ChartWord(116, 15, Text.of("costing.outlook.reserve"), "start"),
                new ChartWord(216, 15, Text.of("costing.outlook.shortage"), "start"),
                new ChartWord(0, top - 4, Figures.rounded(most, 0), "start")));
        int labels = top + tall + (least < 0 ? 30 : 16);
        for (StudyOutlook.OutlookYear year : outlook.years()) {
            int left = (year.year() - 1) * step;
            int cash = (int) Math.round(year.cash().doubleValue() * scale);
            int reserve = (int) Math.round(year.reserve().doubleValue() * scale);
            int cashTop = zero - Math.max(0, cash);
            boxes.add(
                    year.cash().signum() < 0
                            ? new ChartBox(left + 2, zero, step - 4, Math.max(2, -cash), "short")
                            : new ChartBox(left + 2, cashTop, step - 4, cash, "cash"));
            boxes.add(new ChartBox(left + 2, cashTop - reserve, step - 4, reserve, "reserve"));
            if (year.year() == 1 || year.year() % 5 == 0) {
                words.add(new ChartWord(left + step / 2, labels, year.year(), ""));
            }
        }
        if (least < 0) {
            boxes.add(new ChartBox(0, top + tall, WIDTH, 1, "rule"));
            words.add(new ChartWord(0, top + tall + 14, Figures.rounded(least, 0), "start"));
        }
        boxes.add(new ChartBox(0, zero, WIDTH, 1, "axis"));
        return new StudyChart(Text.of("costing.outlook.chart"), labels + 6, boxes, words);
    }

    static StudyChart changes(TariffTrial trial) {
        int left = 130;
        int most = Math.max(1, Collections.max(trial.changes()));
        List<ChartBox> boxes = new ArrayList<>();
        List<ChartWord> words = new ArrayList<>();
        for (TariffTrial.BillShift shift : TariffTrial.BillShift.values()) {
            int row = boxes.size();
            int customers = trial.changes().get(row);
            int length = (int) Math.ceil((WIDTH - left - 45.0) * customers / most);
            boxes.add(new ChartBox(left, row * ROW + 4, length, ROW - 6, "cash"));
            words.add(new ChartWord(left - 6, row * ROW + 17, shift, "end"));
            words.add(new ChartWord(left + length + 5, row * ROW + 17, customers, "start"));
        }
        return new StudyChart(Text.of("costing.tariff.chart"), boxes.size() * ROW + 4, boxes, words);
    }

    /** How far each doubt moves the net present value, down to the left and up to the right. */
    static StudyChart sensitivity(StudyOutlook outlook) {
        int middle = WIDTH / 2;
        BigDecimal planned = outlook.financial().npv();
        double widest = outlook.sensitivity().stream()
                .mapToDouble(row -> planned.subtract(row.npvIfWorse())
                        .abs()
                        .max(row.npvIfBetter().subtract(planned).abs())
                        .doubleValue())
                .max()
                .orElse(0);
        double scale = widest > 0 ? (middle - 80) / widest : 0;
        List<ChartBox> boxes = new ArrayList<>();
        List<ChartWord> words = new ArrayList<>();
        int y = 0;
        for (StudyOutlook.WhatIf row : outlook.sensitivity()) {
            double down = row.npvIfWorse().subtract(planned).doubleValue();
            double up = row.npvIfBetter().subtract(planned).doubleValue();
            int leftward = (int) Math.round(Math.abs(down) * scale);
            int rightward = (int) Math.round(Math.abs(up) * scale);
            words.add(new ChartWord(middle, y + 14, row.doubt(), ""));
            boxes.add(new ChartBox(middle - leftward, y + 19, leftward, 14, "short"));
            boxes.add(new ChartBox(middle, y + 19, rightward, 14, "cash"));
            words.add(new ChartWord(middle - leftward - 5, y + 31, Figures.rounded(down, 0), "end"));
            words.add(new ChartWord(middle + rightward + 5, y + 31, Figures.rounded(up, 0), "start"));
            y += 40;
        }
        return new StudyChart(Text.of("costing.doubt.chart"), y, boxes, words);
    }
}
