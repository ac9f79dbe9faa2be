package org.tailrace.platform.pages;

import io.quarkus.arc.All;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;

/** What the frame around every page shows. */
@RequestScoped
@Named
public class Layout {
    private static final int MOST_UNFOLDED = 15;

    /** A link of the menu, as drawn. */
    public record Link(String label, String url, boolean current) {}

    /** Links under one heading, which folds them away unless it is open. */
    public record LinkGroup(MenuItem.Group heading, List<Link> links, boolean open) {}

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

    /** A long menu shows only the daily work and the group of the page that is open. */
    public List<LinkGroup> menu() {
        List<MenuItem> items = items();
        Optional<MenuItem> current = current(items);
        List<LinkGroup> groups = new ArrayList<>();
        for (MenuItem.Group group : MenuItem.Group.values()) {
            List<Link> links = items.stream()
                    .filter(item -> item.group() == group)
                    .map(item -> new Link(item.label(), url(item), current.equals(Optional.of(item))))
                    .toList();
            if (!links.isEmpty()) {
                boolean open = items.size() <= MOST_UNFOLDED
                        || groups.isEmpty()
                        || links.stream().anyMatch(Link::current);
                groups.add(new LinkGroup(group, links, open));
            }
        }
        return groups;
    }

    /** The way back to the menu's entry, from a page below it. */
    public @Nullable Link up() {
        if (!caller.isInScheme()) {
            return null;
        }
        return current(items())
                .filter(item -> !url(item).equals(pages.request().normalizedPath()))
                .map(item -> new Link(item.label(), url(item), false))
                .orElse(null);
    }

    /** Those of these paths that are in the caller's menu, in the same order. */
    public List<Link> links(List<String> paths) {
        List<MenuItem> items = items();
        return paths.stream()
                .flatMap(path -> items.stream().filter(item -> item.path().equals(path)))
                .map(item -> new Link(item.label(), url(item), false))
                .toList();
    }

    private List<MenuItem> items() {
        return features.stream()
                .flatMap(feature -> feature.menu().stream())
                .sorted(Comparator.comparingInt(MenuItem::order))
                .toList();
    }

    private Optional<MenuItem> current(List<MenuItem> items) {
        String here = pages.request().normalizedPath() + "/";
        return items.stream()
                .filter(item -> here.startsWith(url(item) + "/"))
                .max(Comparator.comparingInt(item -> item.path().length()));
    }

    private String url(MenuItem item) {
        return pages.url() + "/" + item.path();
    }
}
