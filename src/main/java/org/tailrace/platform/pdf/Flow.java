package org.tailrace.platform.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Blocks, one below the other. Lengths are in points, of which an inch has 72. */
public final class Flow extends Block {
    private static final float BOX_PADDING = 4;

    private final List<BiFunction<Typesetter, Float, List<Strip>>> parts = new ArrayList<>();

    /** @param content a block, or a value to write as {@link Words}; nothing is added for null */
    public Flow add(@Nullable Object content) {
        if (content != null) {
            parts.add(Block.from(content)::layOut);
        }
        return this;
    }

    /** Never left alone at the foot of a page. */
    public Flow heading(Object value) {
        Words words = Words.of(value).bold().scaled(1.15f);
        gap(8);
        parts.add((type, width) -> List.of(Strip.of(words.layOut(type, width)).withNext()));
        return this;
    }

    /** Words that may lead in to what follows, and then stay on its page. */
    public Flow lead(Words words, boolean withNext) {
        parts.add((type, width) -> {
            Strip whole = Strip.of(words.layOut(type, width));
            return withNext ? List.of(whole.withNext()) : words.layOut(type, width);
        });
        return this;
    }

    /** In a frame, and on one page. */
    public Flow boxed(Block content) {
        parts.add((type, width) -> {
            Strip inside = Strip.of(content.layOut(type, width - 2 * BOX_PADDING));
            float height = inside.height() + 2 * BOX_PADDING;
            return List.of(new Strip(height, (page, left, top) -> {
                page.setLineWidth(0.8f);
                page.rectangle(left, top - height, width, height);
                page.stroke();
                inside.draw(page, left + BOX_PADDING, top - BOX_PADDING);
            }));
        });
        return this;
    }

    public Flow gap(float points) {
        parts.add((type, width) -> List.of(Strip.blank(points, Strip.Breaking.GAP)));
        return this;
    }

    public Flow rule() {
        parts.add((type, width) ->
                List.of(new Strip(6, (page, left, top) -> Strip.rule(page, left, top - 3, width, 0.6f))));
        return this;
    }

    /** In a report, what follows starts a page. */
    public Flow newPage() {
        parts.add((type, width) -> List.of(Strip.blank(0, Strip.Breaking.NEW_PAGE)));
        return this;
    }

    @Override
    List<Strip> layOut(Typesetter type, float width) {
        List<Strip> strips = new ArrayList<>();
        parts.forEach(part -> strips.addAll(part.apply(type, width)));
        return strips;
    }
}
