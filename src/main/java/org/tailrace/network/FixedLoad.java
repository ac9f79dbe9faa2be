package org.tailrace.network;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

/** Constant power that is no customer's, shared equally among its phases. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FixedLoad(
        @NotBlank String node,
        @NotNull @Min(-Part.MOST) @Max(Part.MOST) Double kw,
        @Min(-Part.MOST) @Max(Part.MOST) double kvar,

        @jakarta.validation.constraints.Pattern(regexp = Part.PHASES, message = "network.phases") @Nullable
        String phases) {}
