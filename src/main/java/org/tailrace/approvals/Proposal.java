package org.tailrace.approvals;

import org.tailrace.platform.text.Text;

/**
 * What is asked for.
 *
 * @param subject the thing it is about, such as {@code receipt:17}; one request of a kind can wait for it at a time
 * @param summary all that an approver needs to know, in a sentence
 */
public record Proposal<T extends Record>(String kind, String subject, Text summary, String reason, T content) {}
