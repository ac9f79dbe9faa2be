package org.tailrace.costing.studies;

import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param copyOf a study whose inputs it starts from, in place of the books */
public record NewStudy(
        @Nullable UUID id,
        @Size(max = 100) @Nullable String name,
        @Nullable Long copyOf) {}
