package org.tailrace.reports.model;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.Pages;

/** Where figures lead, as paths below the scheme. Pages and the API share them. */
public final class ReportLinks {
    private ReportLinks() {}

    public static String report(String name, MonthRange range) {
        return "reports/" + name + "?" + range.query();
    }

    /** The lines of these accounts. Null if there are none to show. */
    public static @Nullable String ledger(Collection<String> codes, MonthRange range) {
        return codes.isEmpty() ? null : report("ledger", range) + "&account=" + String.join(",", codes);
    }

    public static String entry(long number) {
        return "journal/" + number;
    }

    public static String customer(String account) {
        return "customers/" + Pages.encode(account);
    }
}
