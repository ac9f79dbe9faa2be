package org.tailrace.calc.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A plant as the water sees it. Flows are in m³/s.
 *
 * @param residualFlow what must stay in the river
 */
public record Station(Waterway waterway, List<Machine> machines, double residualFlow) {
    /** The place where the losses so far use up the gross head. */
    public record HeadGone(HeadLoss at, double lostSoFarM) {}

    public Station {
        machines = List.copyOf(machines);
    }

    public double designFlow() {
        return sum(machines, Machine::designFlow);
    }

    /** With all the water that it can take. */
    public Output full() {
        return atTurbineFlow(designFlow());
    }

    public double usableFlow(double riverFlow) {
        return Math.max(0, riverFlow - residualFlow);
    }

    public Output atRiverFlow(double riverFlow) {
        return atTurbineFlow(usableFlow(riverFlow));
    }

    /** Tries every choice of units, of which a village has few. */
    public Output atTurbineFlow(double offered) {
        double flow = Math.min(offered, waterway.mostFlow());
        Output best = Output.STOPPED;
        for (int chosen = 1; chosen < 1 << machines.size(); chosen++) {
            Output output = running(chosen, flow);
            best = output.kw() > best.kw() + 1e-9 ? output : best;
        }
        return best;
    }

    /** Of one of the machines, while all take their design flow. */
    public double designHeadM(Machine machine) {
        return waterway.headM(designFlow()) - machine.outletLossM(machine.designFlow());
    }

    /** Where the net head comes to nothing at the design flow, if it does. */
    public Optional<HeadGone> headGone() {
        double lost = 0;
        for (HeadLoss loss : waterway.losses(designFlow())) {
            lost += loss.metres();
            if (lost >= waterway.grossHeadM()) {
                return Optional.of(new HeadGone(loss, lost));
            }
        }
        for (int index = 0; index < machines.size(); index++) {
            HeadLoss loss = outletLoss(index, machines.get(index).designFlow());
            if (lost + loss.metres() >= waterway.grossHeadM()) {
                return Optional.of(new HeadGone(loss, lost + loss.metres()));
            }
        }
        return Optional.empty();
    }

    /** Each chosen unit takes its least flow, and the same share of the way from there to its design flow. */
    private Output running(int chosen, double offered) {
        List<Integer> indexes = IntStream.range(0, machines.size())
                .filter(index -> (chosen >> index & 1) == 1)
                .boxed()
                .toList();
        List<Machine> running = indexes.stream().map(machines::get).toList();
        double least = sum(running, Machine::leastFlow);
        double most = sum(running, Machine::designFlow);
        if (offered < least - 1e-12) {
            return Output.STOPPED;
        }
        double flow = Math.min(offered, most);
        double opening = most > least ? Math.max(0, flow - least) / (most - least) : 1;
        double head = waterway.headM(flow);
        List<Output.Running> units = new ArrayList<>();
        for (int index : indexes) {
            Machine machine = machines.get(index);
            double own = machine.leastFlow() + opening * (machine.designFlow() - machine.leastFlow());
            HeadLoss outlet = outletLoss(index, own);
            double net = head - outlet.metres();
            units.add(new Output.Running(
                    machine.name(),
                    own,
                    outlet,
                    net,
                    machine.efficiency().at(own / machine.designFlow()),
                    machine.kw(own, net)));
        }
        return new Output(
                flow, sum(units, Output.Running::kw), sum(running, Machine::ratedKva), waterway.losses(flow), units);
    }

    private HeadLoss outletLoss(int index, double flow) {
        Machine machine = machines.get(index);
        return new HeadLoss(
                machine.type().isImpulse() ? HeadLoss.Place.RUNNER_HEIGHT : HeadLoss.Place.DRAFT_TUBE,
                index + 1,
                machine.outletLossM(flow));
    }

    private static <T> double sum(List<T> all, ToDoubleFunction<T> figure) {
        return all.stream().mapToDouble(figure).sum();
    }
}
