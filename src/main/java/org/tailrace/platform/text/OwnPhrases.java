package org.tailrace.platform.text;

import java.util.Map;
import org.tailrace.platform.access.Scheme;

/** Where the phrases that a scheme has written itself are kept. */
public interface OwnPhrases {
    /** Patterns by key, as they stood at that edition. An edition never changes. */
    Map<String, String> of(Scheme scheme, String language, int edition);
}
