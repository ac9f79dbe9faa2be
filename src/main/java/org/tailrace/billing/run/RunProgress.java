package org.tailrace.billing.run;

/** How many accounts the latest run of a period has been through. */
public record RunProgress(int accounts, int done) {}
