package org.tailrace.accounting.cash;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Messages;

/** What to know before a person's cash is counted. A collector sees only their own. */
@ApplicationScoped
public class Cautions {
    /** A {@link CashCautions.Caution} in words. */
    public record CashCaution(String holder, String text, String path, boolean grave) {}

    private final List<CashCautions> sources;
    private final Messages messages;
    private final Caller caller;

    Cautions(@All List<CashCautions> sources, Messages messages, Caller caller) {
        this.sources = sources;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<CashCaution> all() {
        boolean seesAll = caller.mayRead(CLERK, ACCOUNTANT);
        return sources.stream()
                .flatMap(source -> source.all().stream())
                .filter(caution -> seesAll || caution.holder().equals(caller.name()))
                .map(caution -> new CashCaution(
                        caution.holder(), messages.get(caution.text()), caution.path(), caution.isGrave()))
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public List<CashCaution> about(CashHoldings.CashHolding cash) {
        return all().stream()
                .filter(caution -> caution.holder().equals(cash.holder()))
                .toList();
    }
}
