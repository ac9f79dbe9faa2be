package org.tailrace.costing.inputs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.TariffShape;
import org.tailrace.calc.finance.Willingness;

/**
 * A price that is given is pinned, and one that is absent is solved. Prices that the shape lacks are ignored.
 *
 * @param tariffs the codes of those to change
 * @param cheapPrice for the lifeline block, or by day
 */
public record TariffPlan(
        @NotNull TariffShape shape,
        @Size(max = 50) @Nullable List<@NotBlank String> tariffs,
        @PositiveOrZero @Nullable BigDecimal fixedMonthly,
        @PositiveOrZero @Nullable BigDecimal cheapPrice,
        @PositiveOrZero @Nullable BigDecimal kwhPrice,
        @PositiveOrZero @Nullable BigDecimal topPrice,
        @NotNull @Positive BigDecimal lifelineKwh,
        @NotNull @Positive BigDecimal middleKwh,
        @Size(max = 50) @Nullable List<@NotNull @Valid ClassPrice> classes,
        @Positive @Nullable BigDecimal monthlyIncome,
        @Size(max = 12) @Nullable List<@NotNull @Valid SurveyAnswer> survey) {
    /** One tariff as a class: its pinned kWh price, or its prices as a percentage of the ordinary ones. */
    public record ClassPrice(
            @NotBlank String tariff,
            @Min(1) @Max(1000) @Nullable BigDecimal percent,
            @PositiveOrZero @Nullable BigDecimal price) {}

    /** The percentage of households willing to pay a price per kWh. */
    public record SurveyAnswer(
            @NotNull @Positive BigDecimal price,
            @NotNull @Min(1) @Max(99) BigDecimal percent) {}

    public List<String> codes() {
        return Objects.requireNonNullElse(tariffs, List.of());
    }

    public List<SurveyAnswer> answers() {
        return Objects.requireNonNullElse(survey, List.of());
    }

    public ClassPrice classOf(String code) {
        return Stream.ofNullable(classes)
                .flatMap(List::stream)
                .filter(row -> row.tariff().equals(code))
                .findFirst()
                .orElse(new ClassPrice(code, null, null));
    }

    public Optional<Willingness> willingness() {
        return Willingness.fitted(answers().stream()
                .map(answer -> new Willingness.Answer(answer.price().doubleValue(), Figures.fraction(answer.percent())))
                .toList());
    }
}
