package org.tailrace.access;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.concurrent.atomic.AtomicInteger;
import org.tailrace.platform.access.Writes;

/** Counts the writes that get past the check of roles, even those that are then refused for their content. */
@Writes
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 201)
class AdmittedWrites {
    static final AtomicInteger COUNT = new AtomicInteger();

    @AroundInvoke
    Object count(InvocationContext call) throws Exception {
        COUNT.incrementAndGet();
        return call.proceed();
    }
}
