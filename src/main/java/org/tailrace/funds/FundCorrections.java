package org.tailrace.funds;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import java.util.List;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalHandler;
import org.tailrace.approvals.Approvals;
import org.tailrace.approvals.Proposal;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Undoes a movement that was entered by mistake. Undoing money received could hide a theft, so it takes two people. */
@ApplicationScoped
public class FundCorrections {
    private static final String KIND = "fund-undoing";

    record Undoing(long movement) {}

    private final FundBook book;
    private final Approvals approvals;
    private final Event<UndoWanted> wanted;
    private final Requests requests;

    FundCorrections(FundBook book, Approvals approvals, Event<UndoWanted> wanted, Requests requests) {
        this.book = book;
        this.approvals = approvals;
        this.wanted = wanted;
        this.requests = requests;
    }

    @Writes(ACCOUNTANT)
    public Recorded<Approval> undo(long number, @Valid Reason reason) {
        return requests.once(reason.id(), List.of(KIND, number, reason), Approval.class, () -> {
            FundMovement movement = undoable(number);
            Text summary = Text.of(
                    "funds.undo.proposal",
                    FundBook.memo(movement.kind(), movement.party(), movement.note()),
                    movement.amount(),
                    movement.date());
            return approvals.request(
                    new Proposal<>(KIND, FundBook.subject(number), summary, reason.reason(), new Undoing(number)));
        });
    }

    @Reads({CLERK, ACCOUNTANT})
    public boolean isWaiting(long number) {
        return approvals.waitingFor(KIND, FundBook.subject(number)).isPresent();
    }

    void carryOut(Undoing undoing, Approval approval) {
        book.undo(undoable(undoing.movement()), approval.reason());
    }

    private FundMovement undoable(long number) {
        FundMovement movement = book.get(number);
        if (!movement.kind().canBeUndone()) {
            throw Refusal.conflict("funds.undo.notThisKind", movement.kind());
        }
        if (!movement.stands()) {
            throw Refusal.conflict("funds.undo.already");
        }
        wanted.fire(new UndoWanted(movement));
        return movement;
    }

    @Produces
    @Singleton
    ApprovalHandler<Undoing> onApproval() {
        return ApprovalHandler.of(KIND, Undoing.class, this::carryOut);
    }
}
