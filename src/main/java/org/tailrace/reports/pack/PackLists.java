package org.tailrace.reports.pack;

import java.util.List;
import org.tailrace.reports.model.ReportPart;

/** Lists for the auditor to look through. Each bean of this adds its own to the pack, and to the count on its first page. */
public interface PackLists {
    /** Lower comes first: journal entries are 10, tokens 15, approvals 20. */
    int order();

    /** Each has a title, and a row for each thing. */
    List<ReportPart> lists(PackScope scope);
}
