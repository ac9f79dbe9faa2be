package org.tailrace.platform.pages;

import io.quarkus.arc.All;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;

/** What the frame around every page shows. */
@RequestScoped
@Named
public class Layout {
    /** A link of the menu, as drawn. */
    public record Link(String label, String url, boolean current) {}

    /** Links under one heading. */
    public record LinkGroup(MenuItem.Group heading, List<Link> links) {}

    private final List<Feature> features;
    private final Caller caller;
    private final Pages pages;

    Layout(@All List<Feature> features, Caller caller, Pages pages) {
        this.features = features;
        this.caller = caller;
        this.pages = pages;
    }

    public @Nullable Scheme scheme() {
        return caller.isInScheme() ? caller.scheme() : null;
    }

    public @Nullable Actor user() {
        return caller.isKnown() ? caller.actor() : null;
    }

    public String notice() {
        return pages.takeNotice();
    }

    public List<LinkGroup> menu() {
        List<MenuItem> items = features.stream()
                .flatMap(feature -> feature.menu().stream())
                .sorted(Comparator.comparingInt(MenuItem::order))
                .toList();
        String here = pages.request().normalizedPath() + "/";
        String current = items.stream()
                .map(this::url)
                .filter(url -> here.startsWith(url + "/"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Arrays.stream(MenuItem.Group.values())
                .map(group -> new LinkGroup(
                        group,
                        items.stream()
                                .filter(item -> item.group() == group)
                                .map(item -> new Link(
                                        item.label(), url(item), url(item).equals(current)))
                                .toList()))
                .filter(group -> !group.links().isEmpty())
                .toList();
    }

    private String url(MenuItem item) {
        return pages.url() + "/" + item.path();
    }
}
