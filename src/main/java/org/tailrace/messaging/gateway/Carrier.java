package org.tailrace.messaging.gateway;

import org.tailrace.messaging.Sms;

/** Speaks to one gateway. It throws nothing, since an exception could carry the password into the log. */
public interface Carrier {
    Handover send(Sms sms);
}
