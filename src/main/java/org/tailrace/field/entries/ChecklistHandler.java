package org.tailrace.field.entries;

import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.field.records.RecordHandler;
import org.tailrace.field.records.RecordKind;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.maintenance.checks.NewChecklist;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Enters a checklist as it was loaded, however its plan has changed since. */
@Singleton
class ChecklistHandler implements RecordHandler<ChecklistHandler.ChecklistFilled> {
    record ChecklistFilled(
            @NotNull Long plan,
            @NotNull Integer version,
            @Nullable @Size(max = 200) String name,
            @NotNull List<NewChecklist.Answer> answers,
            @Nullable String remark) {}

    private final Checklists checklists;

    ChecklistHandler(Checklists checklists) {
        this.checklists = checklists;
    }

    @Override
    public RecordKind kind() {
        return RecordKind.CHECKLIST;
    }

    @Override
    public Class<ChecklistFilled> bodyType() {
        return ChecklistFilled.class;
    }

    @Override
    public Gist gist(ChecklistFilled filled) {
        return new Gist(Text.of("field.gist.checklist", filled.name()), null);
    }

    @Override
    public Entered enter(Making making, ChecklistFilled filled) {
        long number = checklists
                .submit(new NewChecklist(
                        UUID.randomUUID(),
                        filled.plan(),
                        filled.version(),
                        making.date(),
                        filled.answers(),
                        filled.remark()))
                .result()
                .number();
        List<Text> remarks = new ArrayList<>();
        for (NewChecklist.Answer answer : filled.answers()) {
            byte[] photo = making.photos().get(String.valueOf(answer.item()));
            try {
                if (photo != null) {
                    checklists.addPhoto(number, answer.item(), new ByteArrayInputStream(photo));
                }
            } catch (Refusal unusable) {
                remarks.add(Text.of("field.remark.photo", unusable.text()));
            }
        }
        return new Entered("maintenance/checklists/" + number, null, remarks);
    }
}
