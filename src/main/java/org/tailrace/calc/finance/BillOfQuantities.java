package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prices a list of works. Nothing is rounded here. */
public final class BillOfQuantities {
    private static final BigDecimal DRAWN_SHARE = new BigDecimal("0.4");
    private static final BigDecimal LOCAL_SHADOW_PRICE = new BigDecimal("0.9");

    /** An amount, and the part of it that is paid in foreign currency. */
    public record Outlay(BigDecimal total, BigDecimal foreign) {
        public static final Outlay NOTHING = new Outlay(BigDecimal.ZERO, BigDecimal.ZERO);

        public Outlay plus(Outlay other) {
            return new Outlay(total.add(other.total), foreign.add(other.foreign));
        }

        public Outlay percent(BigDecimal percent) {
            return new Outlay(Figures.percentOf(percent, total), Figures.percentOf(percent, foreign));
        }

        public BigDecimal local() {
            return total.subtract(foreign);
        }

        /** The cost to the country: local prices hold taxes, which only move money within it. */
        public BigDecimal economic() {
            return local().multiply(LOCAL_SHADOW_PRICE).add(foreign);
        }
    }

    /**
     * @param amount money, or a percentage if there are groups to take it of
     * @param foreignPercent if absent, none of an amount, and for a percentage the share that its groups have
     */
    public record Work(
            String group,
            BigDecimal amount,
            List<String> ofGroups,
            @Nullable BigDecimal foreignPercent) {}

    /** From the direct cost to the whole. */
    public record RollUp(Outlay direct, Outlay engineering, Outlay contingency, Outlay interest) {
        public Outlay beforeInterest() {
            return direct.plus(engineering).plus(contingency);
        }

        public Outlay total() {
            return beforeInterest().plus(interest);
        }
    }

    /** A percentage names a group that is not there, or one that depends on that same percentage. */
    public static final class BadReference extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String group;
        private final boolean circular;

        BadReference(String group, boolean circular) {
            super(group);
            this.group = group;
            this.circular = circular;
        }

        public String group() {
            return group;
        }

        public boolean isCircular() {
            return circular;
        }
    }

    private final List<Work> works;
    private final Map<String, Outlay> groups = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    /** @throws BadReference if a percentage cannot be worked out */
    public BillOfQuantities(List<Work> works) {
        this.works = List.copyOf(works);
        works.forEach(work -> group(work.group()));
    }

    /** In the order of the works. */
    public List<Outlay> outlays() {
        return works.stream().map(this::outlay).toList();
    }

    /** Both percentages are of the direct cost. A loan is on average four tenths drawn while building goes on. */
    public RollUp rollUp(
            BigDecimal engineeringPercent,
            BigDecimal contingencyPercent,
            BigDecimal interestPercent,
            BigDecimal buildingYears) {
        Outlay direct = outlays().stream().reduce(Outlay.NOTHING, Outlay::plus);
        var built = new RollUp(
                direct, direct.percent(engineeringPercent), direct.percent(contingencyPercent), Outlay.NOTHING);
        return new RollUp(
                direct,
                built.engineering(),
                built.contingency(),
                built.beforeInterest()
                        .percent(interestPercent.multiply(DRAWN_SHARE).multiply(buildingYears)));
    }

    private Outlay outlay(Work work) {
        Outlay outlay = work.ofGroups().isEmpty()
                ? new Outlay(work.amount(), BigDecimal.ZERO)
                : work.ofGroups().stream()
                        .map(this::group)
                        .reduce(Outlay.NOTHING, Outlay::plus)
                        .percent(work.amount());
        BigDecimal foreign = work.foreignPercent();
        // Percentages of percentages would otherwise grow more digits without end.
        return new Outlay(
                outlay.total().round(MathContext.DECIMAL128),
                (foreign == null ? outlay.foreign() : Figures.percentOf(foreign, outlay.total()))
                        .round(MathContext.DECIMAL128));
    }

    private Outlay group(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        Outlay known = groups.get(key);
        if (known != null) {
            return known;
        }
        List<Work> members = works.stream()
                .filter(work -> work.group().equalsIgnoreCase(name))
                .toList();
        if (members.isEmpty() || !begun.add(key)) {
            throw new BadReference(name, !members.isEmpty());
        }
        Outlay sum = members.stream().map(this::outlay).reduce(Outlay.NOTHING, Outlay::plus);
        groups.put(key, sum);
        return sum;
    }
}
