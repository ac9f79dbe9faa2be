package org.tailrace.customers;

import org.jspecify.annotations.Nullable;

/** Customers who are read and visited together. */
public record Route(long id, String name, @Nullable String collector) {}
