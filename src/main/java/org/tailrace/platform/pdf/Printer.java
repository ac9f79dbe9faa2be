package org.tailrace.platform.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Wording;

/** Prints blocks as PDF. The same blocks give the same bytes, and any number of threads may print at once. */
@Singleton
public class Printer {
    private static final float FOOT = 14;
    private static final float SLIP_MARGIN = 20;
    private static final float SLIP_TEXT = 8.5f;

    private final Supplier<Wording> wording;

    @Inject
    Printer(Messages messages) {
        this(messages::office);
    }

    Printer(Supplier<Wording> wording) {
        this.wording = wording;
    }

    /** Prints in this language instead of the office's. */
    public Printer in(Wording other) {
        return new Printer(() -> other);
    }

    /** As many pages as it takes: the letterhead on the first, and the title and page number at the foot of each. */
    public byte[] report(Letterhead from, Object title, Paper paper, Block body) {
        Typesetter type = new Typesetter(wording.get(), paper.textSize);
        Block whole = new Flow().add(from.beside(title)).gap(4).add(body);
        List<Strip> pages = Pagination.pages(whole.layOut(type, paper.innerWidth()), paper.innerHeight() - FOOT);
        PdfFile file = new PdfFile(type.show(title), paper.width, paper.height);
        for (int i = 0; i < pages.size(); i++) {
            PdfContentByte page = file.newPage();
            pages.get(i).draw(page, paper.margin, paper.height - paper.margin);
            Block foot = new Grid(4, 1)
                    .row(
                            Words.of(from.name() + " · " + type.show(title))
                                    .small()
                                    .oneLine(),
                            Words.message("platform.print.page", i + 1, pages.size())
                                    .small()
                                    .right());
            Strip.of(foot.layOut(type, paper.innerWidth())).draw(page, paper.margin, paper.margin + FOOT / 2);
        }
        return file.finish();
    }

    /** One page, such as a receipt. What is too long for it shrinks to fit. */
    public byte[] slip(Object title, Paper paper, Block content) {
        Typesetter type = new Typesetter(wording.get(), paper.textSize);
        Strip slip = fitted(content, type, paper.innerWidth(), paper.innerHeight());
        // A page wider than it is long would be turned on its side.
        float height =
                paper == Paper.ROLL_58 ? Math.max(paper.width + 1, slip.height() + 2 * paper.margin) : paper.height;
        PdfFile file = new PdfFile(type.show(title), paper.width, height);
        slip.draw(file.newPage(), paper.margin, height - paper.margin);
        return file.finish();
    }

    /**
     * Slips on A4, so many across and down, with lines to cut along. Each shrinks to fit its place, and is built only
     * when its turn comes.
     */
    public <T> byte[] sheets(Object title, int across, int down, Iterable<T> items, Function<T, Block> slip) {
        Paper paper = Paper.A4;
        Typesetter type = new Typesetter(wording.get(), SLIP_TEXT);
        float width = paper.width / across;
        float height = paper.height / down;
        PdfFile file = new PdfFile(type.show(title), paper.width, paper.height);
        Iterator<T> waiting = items.iterator();
        if (!waiting.hasNext()) {
            return slip(title, paper, Words.message("platform.print.nothing"));
        }
        while (waiting.hasNext()) {
            PdfContentByte page = file.newPage();
            cuttingLines(page, paper, across, down);
            for (int place = 0; place < across * down && waiting.hasNext(); place++) {
                int row = place / across;
                fitted(slip.apply(waiting.next()), type, width - 2 * SLIP_MARGIN, height - 2 * SLIP_MARGIN)
                        .draw(page, (place % across) * width + SLIP_MARGIN, paper.height - row * height - SLIP_MARGIN);
            }
        }
        return file.finish();
    }

    private static Strip fitted(Block content, Typesetter type, float width, float height) {
        Strip whole = Strip.of(content.layOut(type, width));
        if (whole.height() <= height) {
            return whole;
        }
        // Laid out wider and then reduced, it still fills the width.
        float scale = height / whole.height();
        Strip wider = Strip.of(content.layOut(type, width / scale));
        return wider.scaled(Math.min(scale, height / wider.height()));
    }

    private static void cuttingLines(PdfContentByte page, Paper paper, int across, int down) {
        page.saveState();
        page.setLineDash(3, 3, 0);
        page.setGrayStroke(0.5f);
        page.setLineWidth(0.3f);
        for (int i = 1; i < across; i++) {
            page.moveTo(paper.width * i / across, 0);
            page.lineTo(paper.width * i / across, paper.height);
            page.stroke();
        }
        for (int i = 1; i < down; i++) {
            Strip.rule(page, 0, paper.height * i / down, paper.width, 0.3f);
        }
        page.restoreState();
    }
}
