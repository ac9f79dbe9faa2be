package org.tailrace.reports.statements;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.ledger.CollectedSales;
import org.tailrace.ledger.SalesCollection;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.Ratios;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** How much of what was billed has been paid, by route, by collector and by customer. */
@Singleton
public class CollectionRates {
    /** The route that stands for customers who are on none. */
    private static final String NO_ROUTE = "-";

    private final SalesCollection sales;
    private final Customers customers;
    private final Routes routes;
    private final Caller caller;

    CollectionRates(SalesCollection sales, Customers customers, Routes routes, Caller caller) {
        this.sales = sales;
        this.customers = customers;
        this.routes = routes;
        this.caller = caller;
    }

    /** @param route the id of a route whose customers are wanted, or null for the summary */
    public List<ReportPart> of(MonthRange range, @Nullable String route) {
        List<Route> all = routes.all();
        Map<String, String> ids =
                all.stream().collect(Collectors.toMap(Route::name, known -> String.valueOf(known.id())));
        Map<Long, CollectedSales> byCustomer = new HashMap<>();
        List<CollectedSales> prepaid = new ArrayList<>();
        for (CollectedSales.OfCustomer share : sales.byCustomer(range.from(), range.to(), null)) {
            if (share.customerId() == null) {
                prepaid.add(share.sales());
            } else {
                byCustomer.merge(share.customerId(), share.sales(), CollectedSales::plus);
            }
        }
        Map<String, Map<Customer, CollectedSales>> byRoute = new HashMap<>();
        for (Customer customer : customers.all()) {
            CollectedSales own = byCustomer.get(customer.id());
            if (own != null) {
                byRoute.computeIfAbsent(
                                customer.route() == null ? NO_ROUTE : ids.getOrDefault(customer.route(), NO_ROUTE),
                                id -> new TreeMap<>(Customer.WALKING_ORDER))
                        .put(customer, own);
            }
        }
        if (route != null) {
            return List.of(households(name(all, route), byRoute.getOrDefault(route, Map.of())));
        }
        ReportPart routesPart = table(
                ReportPart.titled("reports.rate.byRoute").note("reports.rate.note", caller.today()),
                "reports.rate.route");
        Map<String, List<CollectedSales>> byCollector = new TreeMap<>();
        for (String id : Stream.concat(all.stream().map(known -> String.valueOf(known.id())), Stream.of(NO_ROUTE))
                .toList()) {
            Collection<CollectedSales> shares =
                    byRoute.getOrDefault(id, Map.of()).values();
            if (!shares.isEmpty()) {
                routesPart.row(
                        cells(name(all, id), shares, ReportLinks.report("collection-rate", range) + "&route=" + id));
                String collector = find(all, id).map(Route::collector).orElse("");
                byCollector
                        .computeIfAbsent(collector, first -> new ArrayList<>())
                        .addAll(shares);
            }
        }
        if (!prepaid.isEmpty()) {
            routesPart.row(cells(Text.of("reports.rate.prepaid"), prepaid, null));
        }
        routesPart.total(cells(
                Text.of("platform.total"),
                Stream.concat(byCustomer.values().stream(), prepaid.stream()).toList(),
                null));
        ReportPart collectors = table(
                ReportPart.titled("reports.rate.byCollector").note("reports.rate.collectorNote"),
                "reports.rate.collector");
        byCollector.forEach((name, shares) ->
                collectors.row(cells(name.isEmpty() ? Text.of("reports.rate.noCollector") : name, shares, null)));
        return List.of(routesPart, collectors.noteIfEmpty("reports.billing.none"));
    }

    private ReportPart households(Object routeName, Map<Customer, CollectedSales> shares) {
        ReportPart part = table(
                ReportPart.titled("reports.rate.ofRoute", routeName).note("reports.rate.note", caller.today()),
                "reports.customer");
        shares.forEach((customer, own) -> part.row(cells(
                customer.account() + " " + customer.name(), List.of(own), ReportLinks.customer(customer.account()))));
        return part.total(cells(Text.of("platform.total"), shares.values(), null));
    }

    private static Optional<Route> find(List<Route> all, String id) {
        return all.stream()
                .filter(route -> String.valueOf(route.id()).equals(id))
                .findFirst();
    }

    private static Object name(List<Route> all, String id) {
        return id.equals(NO_ROUTE)
                ? Text.of("reports.rate.noRoute")
                : find(all, id)
                        .orElseThrow(() ->
                                Refusal.invalid("reports.rate.unknownRoute", id).at("route"))
                        .name();
    }

    private static ReportPart table(ReportPart part, String firstColumn) {
        return part.textColumn(firstColumn, 5)
                .figureColumns(
                        "reports.rate.rate",
                        "reports.check.invoiced",
                        "reports.rate.collected",
                        "reports.rate.writtenOff",
                        "reports.rate.unpaid");
    }

    private Object[] cells(Object label, Collection<CollectedSales> shares, @Nullable String link) {
        BigDecimal zero = caller.rounding().zero();
        CollectedSales sum =
                shares.stream().reduce(new CollectedSales(caller.thisPeriod(), zero, zero, zero), CollectedSales::plus);
        return new Object[] {
            ReportCell.linked(label, link),
            ReportCell.of(Ratios.percent(sum.collected(), sum.invoiced())),
            ReportCell.linked(sum.invoiced(), link),
            ReportCell.linked(sum.collected(), link),
            ReportCell.unlessZero(sum.writtenOff(), link),
            ReportCell.linked(sum.unpaid(), link)
        };
    }
}
