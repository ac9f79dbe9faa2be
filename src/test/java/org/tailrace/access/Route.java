package org.tailrace.access;

import io.quarkus.resteasy.reactive.server.runtime.ResteasyReactiveRecorder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jboss.resteasy.reactive.server.util.RuntimeResourceVisitor;

/** One method and path that the framework serves. */
record Route(String method, String template, Class<?> resource) {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)(:(?:[^{}]|\\{[^}]*})*)?}");

    /** From the table by which Quarkus itself routes requests. */
    static List<Route> all() {
        List<Route> routes = new ArrayList<>();
        RuntimeResourceVisitor.visitRuntimeResources(
                "", ResteasyReactiveRecorder.getCurrentDeployment().getClassMappers(), new RuntimeResourceVisitor() {
                    @Override
                    public void visitRuntimeResource(String method, String path, RuntimeResource served) {
                        routes.add(new Route(
                                method,
                                ("/" + path).replaceAll("/+", "/").replaceAll("(.)/$", "$1"),
                                served.getResourceClass()));
                    }
                });
        routes.sort(Comparator.comparing(Route::template).thenComparing(Route::method));
        return routes;
    }

    boolean isApi() {
        return template.startsWith("/api/");
    }

    boolean isRead() {
        return method.equals("GET");
    }

    boolean isInScheme() {
        return template.contains("{code}");
    }

    /** Whether its class is in one of these packages below {@code org.tailrace}, or is one of these classes. */
    boolean isIn(String... places) {
        return Stream.of(places)
                .anyMatch(place -> (resource.getName() + ".").startsWith("org.tailrace." + place + "."));
    }

    /** A parameter without a value is 1, which is the first of anything that is numbered. */
    String path(Map<String, String> values) {
        return PARAMETER.matcher(template).replaceAll(parameter -> values.getOrDefault(parameter.group(1), "1"));
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}
