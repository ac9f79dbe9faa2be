package org.tailrace.platform.text;

import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Scheme;

/** What a paper keeps so that it reprints the same: its language, and the scheme's edition when it was issued. */
public record Imprint(String language, int edition) {
    /** @param language a household's own, or null for the scheme's */
    public static Imprint now(Scheme scheme, @Nullable String language) {
        return new Imprint(
                language == null ? scheme.languages().households() : language,
                scheme.languages().edition());
    }
}
