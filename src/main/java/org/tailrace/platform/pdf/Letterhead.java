package org.tailrace.platform.pdf;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Scheme;

/** Who a printout is from. A document that must reprint the same for ever keeps the one it was issued under. */
public record Letterhead(
        String name, @Nullable String address, @Nullable String phone) {
    public static Letterhead of(Scheme scheme) {
        return new Letterhead(scheme.name(), scheme.address(), scheme.phone());
    }

    /** The scheme on the left, and the document's title on the right. */
    public Flow beside(Object title) {
        return new Flow()
                .add(new Grid(3, 2)
                        .row(
                                lines(words -> words),
                                Words.of(title).bold().large().right()))
                .rule();
    }

    /** Centred over the title, for narrow paper. */
    public Flow above(Object title) {
        return lines(Words::centred)
                .gap(3)
                .add(Words.of(title).bold().large().centred())
                .rule();
    }

    private Flow lines(UnaryOperator<Words> placed) {
        Flow lines = new Flow().add(placed.apply(Words.of(name).bold().large()));
        if (address != null) {
            lines.add(placed.apply(Words.of(address).small()));
        }
        if (phone != null) {
            lines.add(placed.apply(Words.message("platform.print.phone", phone).small()));
        }
        return lines;
    }
}
