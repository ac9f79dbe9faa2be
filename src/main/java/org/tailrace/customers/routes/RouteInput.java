package org.tailrace.customers.routes;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A route's name, and the username of the collector who walks it, if anyone does. */
public record RouteInput(
        @Nullable UUID id,
        @NotBlank @Size(max = 100) String name,
        @Nullable String collector) {}
