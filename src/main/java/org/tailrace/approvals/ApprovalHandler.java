package org.tailrace.approvals;

import java.util.function.BiConsumer;

/** Carries out one kind of request once it is approved. A feature supplies one bean for each kind. */
public interface ApprovalHandler<T extends Record> {
    /** Stored with each request, so it never changes: {@code tariff}, {@code receipt-reversal}. */
    String kind();

    Class<T> contentType();

    /** Runs in the approver's transaction. Things may have changed since the request, so it checks again. */
    void carryOut(T content, Approval approval);

    /** For a service that carries out its own requests, and supplies this from a producer method. */
    static <T extends Record> ApprovalHandler<T> of(String kind, Class<T> contentType, BiConsumer<T, Approval> work) {
        return new ApprovalHandler<>() {
            @Override
            public String kind() {
                return kind;
            }

            @Override
            public Class<T> contentType() {
                return contentType;
            }

            @Override
            public void carryOut(T content, Approval approval) {
                work.accept(content, approval);
            }
        };
    }
}
