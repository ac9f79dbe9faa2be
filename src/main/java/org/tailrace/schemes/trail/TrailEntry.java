package org.tailrace.schemes.trail;

import java.time.Instant;
import org.tailrace.platform.audit.AuditEvent;
import org.tailrace.platform.text.Messages;

/** An audit event in words. {@code action} names its kind for programs. */
public record TrailEntry(
        long number, Instant recordedAt, String recordedBy, String subject, String action, String description) {
    static TrailEntry of(AuditEvent event, Messages messages) {
        return new TrailEntry(
                event.number(),
                event.recordedAt(),
                event.recordedBy(),
                event.subject(),
                event.what().key(),
                describe(event, messages));
    }

    private static String describe(AuditEvent event, Messages messages) {
        try {
            return messages.get(event.what());
        } catch (RuntimeException unreadable) {
            // A record that has been tampered with must not take down the page that shows the tampering.
            return messages.get("schemes.trail.unreadable");
        }
    }
}
