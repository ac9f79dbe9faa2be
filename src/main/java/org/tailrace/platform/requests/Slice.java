package org.tailrace.platform.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is absent on the last part. */
public record Slice<T>(List<T> items, @Nullable String next) {}
