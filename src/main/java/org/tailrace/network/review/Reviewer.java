package org.tailrace.network.review;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.network.Networks;
import org.tailrace.network.ServiceDrop;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Hookup;
import org.tailrace.network.study.Situation;
import org.tailrace.network.study.Studies;
import org.tailrace.plant.check.ExtraLoadMargin;
import org.tailrace.plant.check.LoadCheck;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Works a review out from the plant, the network and the bills. */
@Singleton
class Reviewer {
    private final Studies studies;
    private final Networks networks;
    private final Demands demands;
    private final LoadChecks loadChecks;
    private final Customers customers;
    private final ReviewFile file;
    private final Caller caller;

    Reviewer(
            Studies studies,
            Networks networks,
            Demands demands,
            LoadChecks loadChecks,
            Customers customers,
            ReviewFile file,
            Caller caller) {
        this.studies = studies;
        this.networks = networks;
        this.demands = demands;
        this.loadChecks = loadChecks;
        this.customers = customers;
        this.file = file;
        this.caller = caller;
    }

    Review review(Customer customer, WantedLoad wanted) {
        boolean isLarger = !Reviews.isApplicant(customer);
        if (isLarger && wanted.statesNoLoad()) {
            throw Refusal.invalid("reviews.needsLoad").at("kw");
        } else if ((wanted.fromHour() == null) != (wanted.toHour() == null)) {
            throw Refusal.invalid("reviews.bothHours").at(wanted.toHour() == null ? "toHour" : "fromHour");
        }
        VillageDemand demand = demands.current();
        Situation billed = studies.situation(demand);
        Promises promises = new Promises(billed, file.all(), customers::get, customer, caller.today());
        Situation situation = promises.situation();
        situation = situation.with(situation
                .wiring()
                .document()
                .with(ownDrop(situation, customer.account(), wanted).stream().toList()));
        DayLoad added = wanted.load(demand.newcomer(customer.category()));
        List<Hookup> choices = choices(situation, customer, wanted, added);
        Appraisal appraisal = new Appraisal(DayFlows.solve(situation), choices, added, wanted);
        Hookup chosen = appraisal.best().applicant();

        List<Finding> findings = new ArrayList<>(appraisal.best().findings());
        findings.addAll(plant(added, added.plus(promises.added())));
        findings.add(Finding.of(
                Finding.Topic.PHASE,
                true,
                Text.of(
                        choices.size() > 1 ? "reviews.phase.best" : "reviews.phase.given",
                        Phase.letters(chosen.phases()),
                        chosen.node())));
        if (promises.count() > 0) {
            findings.add(Finding.of(Finding.Topic.NEIGHBOURS, true, Text.of("reviews.promised", promises.count())));
        }
        if (!billed.leftOut().isEmpty()) {
            findings.add(new Finding(
                    Finding.Topic.NEIGHBOURS,
                    Finding.Outcome.CAUTION,
                    Text.of(
                            "reviews.leftOut",
                            billed.leftOut().size(),
                            billed.leftOut().get(0))));
        }
        findings.sort(Comparator.comparing(Finding::topic));
        return new Review(
                file.nextNumber(),
                caller.today(),
                caller.name(),
                Letterhead.of(caller.scheme()),
                customer.account(),
                customer.name(),
                isLarger,
                wanted.with(null, wanted.starter()),
                chosen.node(),
                Phase.letters(chosen.phases()),
                added.kw().values(),
                added.kvar().values(),
                networks.revision(),
                findings,
                appraisal.cures());
    }

    /** Empty where the review keeps the drop that the customer has. */
    static Optional<ServiceDrop> ownDrop(Situation situation, String account, WantedLoad wanted) {
        if (wanted.dropMetres() == null && wanted.dropConductor() == null) {
            return Optional.empty();
        }
        ServiceDrop now = situation.wiring().drop(account).orElse(situation.usualDrop(account));
        return Optional.of(new ServiceDrop(
                account,
                requireNonNullElse(wanted.dropMetres(), now.lengthM()),
                requireNonNullElse(wanted.dropConductor(), now.conductor())));
    }

    private static List<Hookup> choices(Situation situation, Customer customer, WantedLoad wanted, DayLoad added) {
        Wiring wiring = situation.wiring();
        String node = wanted.node() == null ? customer.node() : wanted.node();
        Text misfit = wiring.misfit(customer.account(), node, wanted.phase());
        if (misfit != null) {
            throw Refusal.invalid(misfit.key(), misfit.values().toArray())
                    .at(wiring.misfit(customer.account(), node, null) == null ? "phase" : "node");
        }
        Feeder.Node pole = wiring.feeder().node(wiring.find(node).orElseThrow());
        int index = situation.indexOf(customer.account());
        DayLoad load = index < 0 ? added : situation.hookups().get(index).load().plus(added);
        boolean keepsThree = "ABC".equals(customer.phase()) && pole.phases().size() == 3;
        List<Set<Phase>> phases = wanted.phase() != null || keepsThree
                ? List.of(Phase.of(wanted.phase()))
                : pole.phases().stream().sorted().map(Set::of).toList();
        if (wanted.motorKw() != null
                && wanted.starter() == Starter.STAR_DELTA
                && phases.get(0).size() < 3) {
            throw Refusal.invalid("reviews.starDelta").at("starter");
        }
        return phases.stream()
                .map(each -> new Hookup(customer.account(), customer.name(), pole.name(), each, load, false))
                .toList();
    }

    /** In the tightest month, the least that is left in the hours when the applicant's own load runs. */
    private double spareInOwnHours(DayLoad own, DayLoad added) {
        LoadCheck now = loadChecks.check(false);
        double reaching = demands.settings().reaching();
        return DayFlows.WHOLE_DAY.stream()
                .filter(hour -> own.kw().at(hour) > 0)
                .mapToDouble(hour -> now.outputKw().get(hour)
                        - now.loadKw().get(hour)
                        - added.kw().at(hour) / reaching)
                .min()
                .orElse(0);
    }

    /** @param added the applicant's own load and those promised to others */
    private List<Finding> plant(DayLoad own, DayLoad added) {
        ExtraLoadMargin margin = loadChecks.withExtra(added).orElse(null);
        if (margin == null) {
            return List.of(new Finding(Finding.Topic.PLANT, Finding.Outcome.CAUTION, Text.of("reviews.plant.none")));
        }
        List<Finding> findings = new ArrayList<>();
        Text when = Text.of(
                "reviews.plant.when", margin.month(), Shown.hour(margin.hour()), Figures.rounded(margin.outputKw(), 1));
        double spare = margin.marginKw() < 0 && own.kw().at(margin.hour()) == 0 ? spareInOwnHours(own, added) : 0;
        if (spare > 0) {
            findings.add(new Finding(
                    Finding.Topic.PLANT,
                    Finding.Outcome.CAUTION,
                    Text.of(
                            "reviews.plant.shortAnyway",
                            when,
                            Figures.rounded(-margin.marginKw(), 1),
                            Figures.rounded(spare, 1))));
        } else if (margin.marginKw() < 0) {
            findings.add(Finding.of(
                    Finding.Topic.PLANT,
                    false,
                    Text.of("reviews.plant.short", when, Figures.rounded(-margin.marginKw(), 1))));
        } else if (margin.marginKva() < 0) {
            findings.add(Finding.of(
                    Finding.Topic.PLANT, false, Text.of("reviews.plant.kva", Figures.rounded(-margin.marginKva(), 1))));
        } else {
            findings.add(Finding.of(
                    Finding.Topic.PLANT,
                    true,
                    Text.of("reviews.plant.spare", when, Figures.rounded(margin.marginKw(), 1))));
        }
        if (!margin.riverKnown()) {
            findings.add(new Finding(Finding.Topic.PLANT, Finding.Outcome.CAUTION, Text.of("reviews.plant.noRiver")));
        }
        return findings;
    }
}
