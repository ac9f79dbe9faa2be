package org.tailrace.field.entries;

import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.tailrace.field.records.RecordHandler;
import org.tailrace.field.records.RecordKind;
import org.tailrace.platform.text.Text;

/** A meter that could not be read changes nothing in the books. The record itself tells the office why. */
@Singleton
class UnreadHandler implements RecordHandler<UnreadHandler.MeterUnread> {
    enum Why {
        NOBODY_HOME("field.app.why.nobodyHome"),
        NO_WAY_IN("field.app.why.noWayIn"),
        ILLEGIBLE("field.app.why.illegible"),
        BROKEN("field.app.why.broken"),
        TAMPERED("field.app.why.tampered"),
        OTHER("field.app.why.other");

        private final String key;

        Why(String key) {
            this.key = key;
        }
    }

    record MeterUnread(
            @Nullable @Size(max = 100) String account,
            @NotBlank @Size(max = 100) String meter,
            @NotNull Why why,
            @Nullable @Size(max = 300) String note) {}

    @Override
    public RecordKind kind() {
        return RecordKind.UNREAD;
    }

    @Override
    public Class<MeterUnread> bodyType() {
        return MeterUnread.class;
    }

    @Override
    public Gist gist(MeterUnread unread) {
        return new Gist(
                Text.of("field.gist.unread", unread.meter(), Text.of(unread.why().key), unread.note()),
                unread.account());
    }

    @Override
    public Entered enter(Making making, MeterUnread unread) {
        return Entered.at(null);
    }
}
