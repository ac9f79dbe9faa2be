package org.tailrace.platform.pdf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Wording;

/** Something to print, as wide as the room it is given: {@link Words}, {@link Grid}, {@link Bars} or a {@link Flow} of them. */
public abstract class Block {
    Block() {}

    abstract List<Strip> layOut(Typesetter type, float width);

    /** The same in another language than the rest of the document, such as one bill on a sheet. */
    public Block in(Wording wording) {
        Block whole = this;
        return new Block() {
            @Override
            List<Strip> layOut(Typesetter type, float width) {
                return whole.layOut(type.in(wording), width);
            }
        };
    }

    /** A block as it is; any other value as {@link Words}. */
    static Block from(@Nullable Object content) {
        return content instanceof Block block ? block : Words.of(content);
    }
}
