package org.tailrace.schemes;

import org.tailrace.platform.access.Scheme;

/** Told to features inside the new scheme's first transaction, so that they can furnish it. */
public record SchemeCreated(Scheme scheme) {}
