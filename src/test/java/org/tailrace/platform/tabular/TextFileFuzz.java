package org.tailrace.platform.tabular;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tailrace.testing.Fuzzed;

/** CSV and TSV in any encoding, and whatever else is sent as a table. */
public final class TextFileFuzz {
    static final List<FileColumn> ONE_OF_EACH_TYPE = Stream.of(FileColumn.Type.values())
            .map(type -> FileColumn.of(
                    "c" + type.ordinal(), "platform.what", type, type.name().toLowerCase(Locale.ROOT)))
            .toList();

    private TextFileFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Fuzzed.readOrRefuse(() -> Tables.read(input, ONE_OF_EACH_TYPE));
    }
}
