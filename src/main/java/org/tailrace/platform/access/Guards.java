package org.tailrace.platform.access;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.tailrace.platform.text.Refusal;

/** What {@link Reads}, {@link Writes} and {@link Permits} do. */
final class Guards {
    private static final int BEFORE_VALIDATION = Interceptor.Priority.PLATFORM_BEFORE + 200;

    private Guards() {}

    private static void admit(Caller caller, boolean allowed) {
        if (!allowed && !caller.isAdmitted()) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
    }

    @Reads
    @Interceptor
    @Priority(BEFORE_VALIDATION)
    static class Reading {
        private final Caller caller;
        private final Transactions transactions;

        Reading(Caller caller, Transactions transactions) {
            this.caller = caller;
            this.transactions = transactions;
        }

        @AroundInvoke
        Object guard(InvocationContext call) {
            admit(caller, caller.mayRead(call.getInterceptorBinding(Reads.class).value()));
            return transactions.read(caller.scheme(), call::proceed);
        }
    }

    @Writes
    @Interceptor
    @Priority(BEFORE_VALIDATION)
    static class Writing {
        private final Caller caller;
        private final Transactions transactions;

        Writing(Caller caller, Transactions transactions) {
            this.caller = caller;
            this.transactions = transactions;
        }

        @AroundInvoke
        Object guard(InvocationContext call) {
            admit(
                    caller,
                    caller.mayWrite(call.getInterceptorBinding(Writes.class).value()));
            return transactions.write(caller.scheme(), call::proceed);
        }
    }

    @Permits
    @Interceptor
    @Priority(BEFORE_VALIDATION)
    static class Permitting {
        private final Caller caller;

        Permitting(Caller caller) {
            this.caller = caller;
        }

        @AroundInvoke
        Object guard(InvocationContext call) throws Exception {
            admit(
                    caller,
                    caller.mayWrite(call.getInterceptorBinding(Permits.class).value()));
            return caller.admitted(call::proceed);
        }
    }
}
