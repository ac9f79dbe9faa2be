package org.tailrace.platform.text;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Scheme;

/** Keeps the phrasebooks that are in use. An edition never changes, so no node need be told of a new one. */
@Singleton
class Phrasebooks {
    private static final int MOST_KEPT = 500;

    private record Wanted(int scheme, String language, int edition, boolean plainNumbers) {}

    private final Map<Wanted, Phrasebook> kept = new ConcurrentHashMap<>();
    private final OwnPhrases own;

    Phrasebooks(OwnPhrases own) {
        this.own = own;
    }

    Phrasebook of(@Nullable Scheme scheme, String language, int edition, boolean plainNumbers) {
        Wanted wanted = new Wanted(scheme == null || edition == 0 ? 0 : scheme.id(), language, edition, plainNumbers);
        Phrasebook book = kept.get(wanted);
        if (book == null) {
            if (kept.size() >= MOST_KEPT) {
                kept.clear();
            }
            book = new Phrasebook(
                    language,
                    scheme == null || edition == 0 ? Map.of() : own.of(scheme, language, edition),
                    plainNumbers);
            kept.put(wanted, book);
        }
        return book;
    }
}
