package org.tailrace.schemes;

import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;

/** Whether two people must approve now, and the request to turn that off if one was made. */
public record FourEyesOutcome(boolean fourEyes, @Nullable Approval approval) {}
