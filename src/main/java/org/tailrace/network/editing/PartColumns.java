package org.tailrace.network.editing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tailrace.calc.finance.Figures;
import org.tailrace.network.Conductor;
import org.tailrace.network.LineSpan;
import org.tailrace.network.LineSwitch;
import org.tailrace.network.Part;
import org.tailrace.network.PartKind;
import org.tailrace.network.Pole;
import org.tailrace.network.ServiceDrop;
import org.tailrace.network.Shown;
import org.tailrace.network.Transformer;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.text.Text;

/** The columns of each kind's list. */
final class PartColumns {
    private PartColumns() {}

    static List<Column<Part>> of(PartKind kind, Function<Part, String> url, Function<LineSpan, Double> metres) {
        List<Column<Part>> columns = new ArrayList<>();
        columns.add(Column.link(kind == PartKind.DROP ? "customers.account" : "network.name", Part::label, url));
        columns.addAll(
                switch (kind) {
                    case POLE ->
                        List.of(
                                figure("network.latitude", Pole.class, Pole::latitude),
                                figure("network.longitude", Pole.class, Pole::longitude));
                    case SPAN ->
                        List.of(
                                text("network.from", LineSpan.class, LineSpan::from),
                                text("network.to", LineSpan.class, LineSpan::to),
                                Column.<Part>figure(
                                        "network.length", span -> Figures.rounded(metres.apply((LineSpan) span), 0)),
                                text(
                                        "network.phasesOf",
                                        LineSpan.class,
                                        span -> requireNonNullElse(span.phases(), "ABC")),
                                text(
                                        "network.conductor",
                                        LineSpan.class,
                                        span -> requireNonNullElse(
                                                span.conductor(),
                                                Text.of("network.ohms", Shown.plain(span.rOhmPerKm())))));
                    case TRANSFORMER ->
                        List.of(
                                text("network.from", Transformer.class, Transformer::from),
                                text("network.to", Transformer.class, Transformer::to),
                                figure("network.kva", Transformer.class, Transformer::kva),
                                figure("network.primaryVolts", Transformer.class, Transformer::primaryVolts),
                                figure("network.secondaryVolts", Transformer.class, Transformer::secondaryVolts),
                                figure("network.tap", Transformer.class, Transformer::tap));
                    case SWITCH ->
                        List.of(
                                text("network.switchOn", LineSwitch.class, LineSwitch::on),
                                figure("network.rating", LineSwitch.class, LineSwitch::ratingAmps),
                                text("network.open", LineSwitch.class, LineSwitch::open));
                    case DROP ->
                        List.of(
                                figure("network.length", ServiceDrop.class, ServiceDrop::lengthM),
                                text("network.conductor", ServiceDrop.class, ServiceDrop::conductor));
                    case CONDUCTOR ->
                        List.of(
                                figure("network.resistance", Conductor.class, Conductor::rOhmPerKm),
                                figure("network.reactance", Conductor.class, Conductor::xOhmPerKm),
                                figure("network.amps", Conductor.class, Conductor::amps),
                                text("network.figuresFrom", Conductor.class, Conductor::source));
                });
        return columns;
    }

    private static <T> Column<Part> text(String heading, Class<T> type, Column.Value<T> value) {
        return Column.text(heading, part -> value.of(type.cast(part)));
    }

    private static <T> Column<Part> figure(String heading, Class<T> type, Column.Value<T> value) {
        return Column.figure(heading, part -> Shown.plain((Double) value.of(type.cast(part))));
    }
}
