package org.tailrace.approvals;

/** Where a request stands. */
public enum ApprovalStatus {
    WAITING,
    APPROVED,
    REJECTED,
    WITHDRAWN
}
