package org.tailrace.household;

import java.util.List;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Wording;

/** What surrounds the household page: whose it is, and its language. */
public record PageFrame(Letterhead scheme, Wording words, Language language, List<Language> languages) {
    public String say(String key) {
        return words.get(key);
    }
}
