package org.tailrace.ledger;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.platform.pages.Pages;

/** Addresses for a figure to open: its journal entry, and the paper behind that. */
@Singleton
public class VoucherLinks {
    private final List<VoucherPages> features;
    private final Pages pages;

    VoucherLinks(@All List<VoucherPages> features, Pages pages) {
        this.features = features;
        this.pages = pages;
    }

    public String entry(long number) {
        return pages.url("journal", number);
    }

    /** Empty for a kind that has no page. */
    public Optional<String> paper(String kind, String reference) {
        return features.stream()
                .flatMap(feature -> Stream.ofNullable(feature.paths().get(kind)))
                .findFirst()
                .map(path -> pages.url() + "/" + path.replace("{reference}", Pages.encode(reference)));
    }
}
