package org.tailrace.platform.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. {@code code} names the cause for programs; {@code detail} is for people. */
public record Problem(String type, String title, int status, String detail, String code, List<Item> errors) {
    /** A fault in a field of the request, or in a row and column of a file. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Item(
            @Nullable String field,
            @Nullable Integer row,
            @Nullable String column,
            String message) {}
}
