package org.tailrace.field.office;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.accounting.cash.CashCautions;
import org.tailrace.field.phones.Phone;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.FieldRecords;
import org.tailrace.field.records.ReceiptGaps;
import org.tailrace.field.records.RecordKind;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;

/** Tells the cash-up what each person's phones may still be keeping from the books. */
@Singleton
class PhoneCautions implements CashCautions {
    /** Long enough for the next cash-up, and for households to show their receipts. */
    private static final Duration AFTER_REVOCATION = Duration.ofDays(45);

    private final Phones phones;
    private final ReceiptGaps gaps;
    private final FieldRecords records;
    private final Caller caller;

    PhoneCautions(Phones phones, ReceiptGaps gaps, FieldRecords records, Caller caller) {
        this.phones = phones;
        this.gaps = gaps;
        this.records = records;
        this.caller = caller;
    }

    @Override
    public List<Caution> all() {
        List<Caution> cautions = new ArrayList<>();
        for (Phone phone : phones.all()) {
            String path = "field/phones/" + phone.number();
            for (ReceiptGaps.ReceiptGap gap : gaps.of(phone)) {
                cautions.add(new Caution(
                        phone.person(),
                        Text.of("field.caution.gap", gap.numbers(), phone.person(), phone.title()),
                        path,
                        true));
            }
            Phone.Revocation revoked = phone.revoked();
            if (revoked == null) {
                cautions.add(new Caution(
                        phone.person(),
                        Text.of("field.caution.lastHeard", phone.title(), phone.lastHeardAt()),
                        path,
                        false));
            } else if (revoked.at().plus(AFTER_REVOCATION).isAfter(caller.now())) {
                cautions.add(new Caution(
                        phone.person(),
                        Text.of("field.caution.revoked", phone.title(), phone.lastHeardAt()),
                        path,
                        false));
            }
        }
        for (FieldRecord record : records.held()) {
            if (record.kind() == RecordKind.CASH && !record.inSuspense()) {
                cautions.add(new Caution(
                        record.person(),
                        Text.of("field.caution.held", record.person(), record.summary()),
                        "field/records/" + record.number(),
                        true));
            }
        }
        return cautions;
    }
}
