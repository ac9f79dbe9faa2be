package org.tailrace.messaging;

import java.util.List;

/** What a text is about. Each has a template, which a scheme may reword or turn off. */
public enum SmsTopic {
    BILL("messaging.sms.bill", "scheme", "month", "amount", "account", "request", "name", "kwh", "toPay", "date"),
    RECEIPT("messaging.sms.receipt", "scheme", "amount", "account", "receipt", "standing", "name", "date"),
    TOKEN("messaging.sms.token", "token", "meter", "kwh", "amount", "receipt", "scheme", "name", "account"),
    REMINDER("messaging.sms.reminder", "scheme", "account", "amount", "date", "name"),
    CUT_NOTICE("messaging.sms.cutNotice", "scheme", "account", "amount", "date", "name"),
    OUTAGE("messaging.sms.outage", "scheme", "start", "end", "work", "name"),
    OUTAGE_OFF("messaging.sms.outageOff", "scheme", "start", "name");

    private final String key;
    private final String fields;

    SmsTopic(String key, String... fields) {
        this.key = key;
        this.fields = String.join(" ", fields);
    }

    /** The message whose pattern is the usual wording. It takes the {@link #fields} in their order. */
    public String key() {
        return key;
    }

    /** What a template may name in braces. */
    public List<String> fields() {
        return List.of(fields.split(" ", -1));
    }
}
