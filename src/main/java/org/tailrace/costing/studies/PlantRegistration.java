package org.tailrace.costing.studies;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.working.ConstructionCost;
import org.tailrace.funds.FundSource;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.funds.assets.NewAsset;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;

/** Puts what a study's plant cost into the asset register. */
@ApplicationScoped
public class PlantRegistration {
    /** @param account as for any asset: {@code opening} if absent, or {@code gift}, or the money account that paid */
    public record PlantBuilt(
            @NotNull LocalDate date, @Nullable String account) {}

    private static final int NAME_LENGTH = 100;

    private final TariffStudies studies;
    private final FixedAssets assets;
    private final Caller caller;

    PlantRegistration(TariffStudies studies, FixedAssets assets, Caller caller) {
        this.studies = studies;
        this.assets = assets;
        this.caller = caller;
    }

    /** The study's assets whose names the register does not have. */
    @Reads(ACCOUNTANT)
    public List<ConstructionCost.LastingAsset> missing(long number) {
        StudyInputs inputs = studies.get(number).inputs();
        List<String> known = assets.all().stream()
                .filter(FixedAsset::inUse)
                .map(asset -> key(asset.name()))
                .toList();
        // A line that came from the register has the asset's name as its item, and a shortened one as its group.
        Set<String> taken = new HashSet<>(known);
        inputs.lines().stream()
                .filter(line -> known.contains(key(line.item())) && line.item().startsWith(line.group()))
                .forEach(line -> {
                    taken.add(key(line.group()));
                    taken.add(key(line.group() + ": " + line.item()));
                });
        return ConstructionCost.of(inputs.lines(), inputs.construction(), caller.rounding()).assets().stream()
                .filter(asset -> asset.cost().signum() > 0 && !taken.contains(key(asset.name())))
                .toList();
    }

    /** Returns those that were added, so none on a repeat. */
    @Writes(ACCOUNTANT)
    public List<FixedAsset> register(long number, @Valid PlantBuilt built) {
        return missing(number).stream()
                .map(asset -> assets.add(new NewAsset(
                                UUID.randomUUID(),
                                shortened(asset.name()),
                                null,
                                asset.cost(),
                                built.date(),
                                Objects.requireNonNullElse(built.account(), FundSource.OPENING.word()),
                                asset.lifeYears(),
                                true,
                                null,
                                null))
                        .result())
                .toList();
    }

    private static String key(String name) {
        return shortened(name).toLowerCase(Locale.ROOT);
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(NAME_LENGTH, name.length())).strip();
    }
}
