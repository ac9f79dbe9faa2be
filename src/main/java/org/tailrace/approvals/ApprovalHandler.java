package org.tailrace.approvals;

/** Carries out one kind of request once it is approved. A feature supplies one bean for each kind. */
public interface ApprovalHandler<T extends Record> {
    /** Stored with each request, so it never changes: {@code tariff}, {@code receipt-reversal}. */
    String kind();

    Class<T> contentType();

    /** Runs in the approver's transaction. Things may have changed since the request, so it checks again. */
    void carryOut(T content, Approval approval);
}
