package org.tailrace.accounting.cash;

import java.util.List;
import org.tailrace.platform.text.Text;

/** What a higher feature knows that bears on a person's cash. A feature supplies a {@code @Singleton} of this. */
public interface CashCautions {
    /**
     * @param holder whose cash it bears on
     * @param path the page, below the scheme, that tells more
     * @param isGrave money may be missing from the books, so a count keeps it and its slip prints it
     */
    record Caution(String holder, Text text, String path, boolean isGrave) {}

    /** For everybody. It is called inside a transaction. */
    List<Caution> all();
}
