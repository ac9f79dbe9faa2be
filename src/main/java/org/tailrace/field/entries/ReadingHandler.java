package org.tailrace.field.entries;

import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.field.records.RecordHandler;
import org.tailrace.field.records.RecordKind;
import org.tailrace.metering.Dials;
import org.tailrace.metering.Meters;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.metering.reading.MeterHistory;
import org.tailrace.metering.reading.Verdicts;
import org.tailrace.metering.round.RoundEntries;
import org.tailrace.metering.round.RoundEntry;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

/** Enters a reading on its month's round. It replaces another only if the reader knew of that one. */
@Singleton
class ReadingHandler implements RecordHandler<ReadingHandler.MeterRead> {
    /** @param replaces the month's reading as the phone knew it, if it had one */
    record MeterRead(
            @Nullable @Size(max = 100) String account,
            @NotBlank @Size(max = 100) String meter,
            @NotNull RegisterValues shown,
            @Nullable BigDecimal demandKw,
            @Nullable RegisterValues replaces) {}

    private final Meters meters;
    private final MeterHistories histories;
    private final RoundEntries entries;

    ReadingHandler(Meters meters, MeterHistories histories, RoundEntries entries) {
        this.meters = meters;
        this.histories = histories;
        this.entries = entries;
    }

    @Override
    public RecordKind kind() {
        return RecordKind.READING;
    }

    @Override
    public Class<MeterRead> bodyType() {
        return MeterRead.class;
    }

    @Override
    public Gist gist(MeterRead read) {
        String values = RegisterValues.byRegister(read.shown()).values().stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" / "));
        return new Gist(Text.of("field.gist.reading", read.meter(), values), read.account());
    }

    @Override
    public Optional<Text> objection(Making making, MeterRead read) {
        Map<Register, BigDecimal> shown = RegisterValues.byRegister(read.shown());
        Map<Register, BigDecimal> known = RegisterValues.byRegister(read.replaces());
        for (MeterHistory history : histories.of(meters.fittingsOf(List.of(read.meter())))) {
            Period period = history.cutOffs().monthOf(making.date());
            for (Register register : shown.keySet()) {
                Optional<Text> clash = history.of(period, register)
                        .filter(other -> !Dials.isSame(other.value(), shown.get(register))
                                && !Dials.isSame(other.value(), known.get(register)))
                        .map(other -> Text.of(
                                "field.held.readTwice",
                                read.meter(),
                                other.value().toPlainString(),
                                other.date(),
                                period));
                if (clash.isPresent()) {
                    return clash;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Entered enter(Making making, MeterRead read) {
        // The stay that had begun by that day, or else the first, which refuses the date in its own words.
        Fitting stay = meters.staysOf(read.meter()).stream()
                .reduce((earlier, later) -> later.fittedOn().isAfter(making.date()) ? earlier : later)
                .orElseThrow();
        Advance use =
                entries.put(stay, new RoundEntry(null, read.meter(), making.date(), read.shown(), read.demandKw()));
        List<Text> doubts = use.verdict() != Advance.Verdict.NORMAL
                        && Verdicts.sentence(use.kwh(), use.verdict()) instanceof Text doubt
                ? List.of(doubt)
                : List.of();
        return new Entered("meters/" + Pages.encode(read.meter()), null, doubts);
    }
}
