package org.tailrace.platform.audit;

import java.time.Instant;
import org.tailrace.platform.text.Text;

/** Who did what to which thing, and when. A subject looks like {@code account:A0042}. */
public record AuditEvent(long number, Instant recordedAt, String recordedBy, String subject, Text what) {}
