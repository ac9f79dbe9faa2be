package org.tailrace.metering.round;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Reading;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.TariffBook;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.metering.MeterVisit;
import org.tailrace.metering.ReadingProgress;
import org.tailrace.metering.reading.MeterHistories;
import org.tailrace.metering.reading.MeterHistory;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Refusal;
import org.tailrace.tariffs.Tariffs;

/** A month's meters, route by route in walking order. Someone who is only a collector gets just their own routes. */
@ApplicationScoped
public class Rounds {
    private static final int BATCH = 500;

    private final ReadingProgress progress;
    private final MeterHistories histories;
    private final Routes routes;
    private final Tariffs tariffs;
    private final Caller caller;

    Rounds(ReadingProgress progress, MeterHistories histories, Routes routes, Tariffs tariffs, Caller caller) {
        this.progress = progress;
        this.histories = histories;
        this.routes = routes;
        this.tariffs = tariffs;
        this.caller = caller;
    }

    /** The routes that have meters, by name, and last the customers with no route. */
    @Reads({CLERK, COLLECTOR})
    public List<RouteProgress> routes(Period period) {
        Map<String, ReadingProgress.Count> counts = new HashMap<>();
        progress.eachVisit(
                period,
                visit -> counts.merge(routeOf(visit), ReadingProgress.Count.of(visit), ReadingProgress.Count::plus));
        List<RouteProgress> found = new ArrayList<>();
        for (Route route : ownRoutes()) {
            ReadingProgress.Count count = counts.get(route.name());
            if (count != null) {
                found.add(new RouteProgress(
                        route.id(),
                        route.id() == RouteProgress.NO_ROUTE ? null : route.name(),
                        route.collector(),
                        count.due(),
                        count.read()));
            }
        }
        return found;
    }

    /** At most so many rows of one route, or of all, after skipping some. */
    @Reads({CLERK, COLLECTOR})
    public List<RoundRow> rows(Period period, @Nullable Long route, long skip, int most) {
        Set<String> wanted = ownRoutes().stream()
                .filter(own -> route == null || own.id() == route)
                .map(Route::name)
                .collect(Collectors.toSet());
        if (route != null && wanted.isEmpty()) {
            throw Refusal.notFound("metering.round.noSuchRoute");
        }
        List<MeterVisit> visits = new ArrayList<>();
        progress.eachVisit(period, visit -> {
            if (wanted.contains(routeOf(visit))) {
                visits.add(visit);
            }
        });
        List<MeterVisit> chosen = visits.stream()
                .sorted(Comparator.comparing(MeterVisit::customer, Customer.WALKING_ORDER))
                .skip(skip)
                .limit(most)
                .toList();
        List<RoundRow> rows = new ArrayList<>();
        for (int from = 0; from < chosen.size(); from += BATCH) {
            rows.addAll(rowsOf(period, chosen.subList(from, Math.min(from + BATCH, chosen.size()))));
        }
        return rows;
    }

    List<RoundRow> rowsOf(Period period, List<MeterVisit> visits) {
        TariffBook book = tariffs.book();
        List<MeterHistory> known =
                histories.of(visits.stream().map(MeterVisit::fitting).toList());
        return IntStream.range(0, visits.size())
                .mapToObj(i -> row(period, visits.get(i), known.get(i), book))
                .toList();
    }

    private static RoundRow row(Period period, MeterVisit visit, MeterHistory history, TariffBook book) {
        List<RoundRow.Dial> dials = new ArrayList<>();
        List<Reading> entered = new ArrayList<>();
        for (Register register : visit.fitting().registers()) {
            Reading last = history.before(period, register);
            Optional<Reading> now = history.of(period, register);
            now.ifPresent(entered::add);
            dials.add(new RoundRow.Dial(
                    register,
                    last.value(),
                    last.date(),
                    now.map(Reading::value).orElse(null),
                    now.map(Reading::date).orElse(null)));
        }
        Optional<Advance> advance = entered.stream()
                .map(Reading::date)
                .max(Comparator.naturalOrder())
                .map(date -> history.judge(
                        date, entered.stream().collect(Collectors.toMap(Reading::register, Reading::value))));
        Customer customer = visit.customer();
        BigDecimal demandKw = demandOf(entered);
        return new RoundRow(
                visit.fitting().serial(),
                customer.account(),
                customer.name(),
                customer.address(),
                customer.route(),
                visit.fitting().multiplier(),
                visit.isDue(),
                visit.isRead(),
                visit.fitting().measuresDemand()
                        || demandKw != null
                        || book.on(customer.terms().tariff(), period.last())
                                .filter(version -> version.prices().chargesDemand())
                                .isPresent(),
                dials,
                demandKw,
                advance.map(Advance::kwh).orElse(null),
                advance.map(Advance::verdict).orElse(null));
    }

    static @Nullable BigDecimal demandOf(List<Reading> readings) {
        return readings.stream()
                .map(Reading::demandKw)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private List<Route> ownRoutes() {
        return Stream.concat(routes.all().stream(), Stream.of(new Route(RouteProgress.NO_ROUTE, "", null)))
                .filter(route ->
                        caller.mayRead(CLERK) || caller.actor().person().equals(route.collector()))
                .toList();
    }

    private static String routeOf(MeterVisit visit) {
        return requireNonNullElse(visit.customer().route(), "");
    }
}
