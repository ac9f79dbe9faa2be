package org.tailrace.platform.pdf;

import java.util.ArrayList;
import java.util.List;

/** Deals strips on to pages. */
final class Pagination {
    private Pagination() {}

    static List<Strip> pages(List<Strip> strips, float pageHeight) {
        List<Strip> pages = new ArrayList<>();
        List<Strip> page = new ArrayList<>();
        float used = 0;
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            boolean forced = strip.breaking() == Strip.Breaking.NEW_PAGE;
            if (!page.isEmpty() && (forced || used + needed(strips, i) > pageHeight)) {
                pages.add(fitted(page, pageHeight));
                page = new ArrayList<>();
                used = 0;
            }
            if (page.isEmpty() && (forced || strip.breaking() == Strip.Breaking.GAP)) {
                continue;
            }
            Strip head = strip.head();
            if (page.isEmpty() && head != null) {
                page.add(head);
                used += head.height();
            }
            page.add(strip);
            used += strip.height();
        }
        if (!page.isEmpty() || pages.isEmpty()) {
            pages.add(fitted(page, pageHeight));
        }
        return pages;
    }

    /** The height of a strip and of those that must stay with it. */
    private static float needed(List<Strip> strips, int first) {
        float height = strips.get(first).height();
        if (strips.get(first).breaking() == Strip.Breaking.WITH_NEXT) {
            for (Strip next : strips.subList(first + 1, strips.size())) {
                height += next.height();
                if (next.breaking() == Strip.Breaking.FREE || next.breaking() == Strip.Breaking.NEW_PAGE) {
                    break;
                }
            }
        }
        return height;
    }

    /** One row may be taller than a page. It shrinks, so that none of it is lost. */
    private static Strip fitted(List<Strip> strips, float pageHeight) {
        Strip page = Strip.of(strips);
        return page.height() > pageHeight ? page.scaled(pageHeight / page.height()) : page;
    }
}
