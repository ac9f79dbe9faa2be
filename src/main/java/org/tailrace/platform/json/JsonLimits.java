package org.tailrace.platform.json;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import org.tailrace.platform.text.Refusal;

/** How large a JSON body may be. The count of tokens bounds the objects that reading it can make. */
@Singleton
class JsonLimits implements ObjectMapperCustomizer {
    private static final int MEGABYTES = 16;
    private static final int TOKENS = 1_000_000;
    private static final int LEVELS = 50;

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(MEGABYTES * 1024L * 1024)
                        .maxTokenCount(TOKENS)
                        .maxNestingDepth(LEVELS)
                        .build());
    }

    static Refusal passed() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "platform.input.jsonLimits", MEGABYTES, TOKENS, LEVELS);
    }
}
