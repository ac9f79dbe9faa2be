package org.tailrace.platform.tabular;

import java.nio.charset.StandardCharsets;
import org.tailrace.testing.Fuzzed;

/** The XML of a sheet's rows, then a line break and the XML of its shared texts. Random bytes would never get past the zip. */
public final class WorkbookFuzz {
    private WorkbookFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        String[] parts = (new String(input, StandardCharsets.UTF_8) + "\n").split("\n", 2);
        Fuzzed.readOrRefuse(
                () -> Tables.read(WorkbooksTest.handMade(parts[0], parts[1], 1), TextFileFuzz.ONE_OF_EACH_TYPE));
    }
}
