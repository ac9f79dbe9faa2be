package org.tailrace.platform.access;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a scheme's files write a date like 03/04/2025. */
public enum DateOrder {
    @JsonProperty("DMY")
    DMY,
    @JsonProperty("MDY")
    MDY
}
