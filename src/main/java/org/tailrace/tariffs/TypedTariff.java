package org.tailrace.tariffs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.text.Refusal;

/** Reads the tariff form, where rows may be left blank and each time of day has a box of its own. */
final class TypedTariff {
    private static final Pattern ROW = Pattern.compile("(blocks|byRating|timeOfUse)(?:\\[(\\d+)])?(.*)");

    record Extras(
            @Nullable Map<Register, BigDecimal> hours,
            @Nullable BigDecimal kwh) {}

    private final Form form;

    TypedTariff(Form form) {
        this.form = form;
    }

    /** A refusal comes back at the box that was typed in. */
    <T> T saved(Function<NewTariff, T> work) {
        return placing(() -> {
            NewTariff typed = form.as(NewTariff.class);
            return work.apply(tariff(typed, typed.code(), typed.validFrom()));
        });
    }

    /** Prices can be tried before the tariff has a code or a date. */
    List<SampleBill> tried(SampleBills samples, LocalDate today) {
        return placing(() -> samples.of(
                tariff(form.as(NewTariff.class), "?", today),
                form.as(Extras.class).kwh()));
    }

    private NewTariff tariff(NewTariff typed, String code, LocalDate validFrom) {
        Map<Register, BigDecimal> hours =
                requireNonNullElse(form.as(Extras.class).hours(), Map.of());
        if (hours.isEmpty()
                && Stream.of(
                                typed.fixedMonthly(),
                                typed.blocks(),
                                typed.perLamp(),
                                typed.byRating(),
                                typed.demandPrice(),
                                typed.minimumBill())
                        .allMatch(Objects::isNull)) {
            throw Refusal.invalid("tariffs.form.noPrice").at("fixedMonthly");
        }
        return new NewTariff(
                typed.id(),
                code,
                typed.name(),
                validFrom,
                typed.fixedMonthly(),
                typed.perLamp(),
                typed.byRating(),
                typed.blocks(),
                new TreeMap<>(hours)
                        .entrySet().stream()
                                .map(hour -> new NewTariff.RegisterInput(hour.getKey(), hour.getValue()))
                                .toList(),
                typed.demandPrice(),
                typed.ratchet(),
                typed.minimumBill(),
                typed.lifeline(),
                typed.taxPercent(),
                typed.lateFee(),
                typed.reason());
    }

    private <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            if (refusal.text().key().equals("tariffs.check.lastOpen")) {
                throw Refusal.invalid("tariffs.form.priceAbove")
                        .at(TariffFields.block(TariffFields.OPEN_BLOCK).price());
            }
            throw new Refusal(
                    refusal.kind(),
                    refusal.text(),
                    refusal.faults().stream()
                            .map(fault ->
                                    new Refusal.Fault(null, box(requireNonNullElse(fault.field(), "")), fault.text()))
                            .toList());
        }
    }

    /** The service counts only the rows that were filled in. */
    private String box(String field) {
        Matcher row = ROW.matcher(field);
        if (!row.matches()) {
            return field;
        }
        String list = row.group(1);
        int place = row.group(2) == null ? 0 : Integer.parseInt(row.group(2));
        Stream<String> filled = list.equals("timeOfUse")
                ? Arrays.stream(Register.values()).map(TariffFields::hour).filter(this::isFilled)
                : IntStream.rangeClosed(0, TariffFields.OPEN_BLOCK)
                        .filter(i -> isFilled(list.equals("blocks") ? TariffFields.block(i) : TariffFields.band(i)))
                        .mapToObj(i -> list + "[" + i + "]" + row.group(3));
        return filled.skip(place).findFirst().orElse(field);
    }

    private boolean isFilled(TariffFields.Pair row) {
        return isFilled(row.limit()) || isFilled(row.price());
    }

    private boolean isFilled(String field) {
        return !form.text(field).isEmpty();
    }
}
