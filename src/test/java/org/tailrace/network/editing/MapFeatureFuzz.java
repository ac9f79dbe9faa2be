package org.tailrace.network.editing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.tailrace.testing.Fuzzed;

/** One feature of a GeoJSON file. Reading the JSON itself is Jackson's work. */
public final class MapFeatureFuzz {
    private static final ObjectMapper JSON = new ObjectMapper();

    private MapFeatureFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        JsonNode feature;
        try {
            feature = JSON.readTree(input);
        } catch (IOException notJson) {
            return;
        }
        Fuzzed.readOrRefuse(() -> MapFeature.of(1, feature));
    }
}
