package org.tailrace.billing.run;

/** How many accounts a bill run, or the printing of its bills, has been through. */
public record RunProgress(int accounts, int done) {}
