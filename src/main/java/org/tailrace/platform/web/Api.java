package org.tailrace.platform.web;

import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Recorded;

/** What all API resources share. Each takes one of these as its class's path, and puts the rest on its methods. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final String SCHEME = ROOT + "/schemes/{code}";

    private Api() {}

    /** 201 the first time, 200 on a repeat. */
    public static <T> RestResponse<T> reply(Recorded<T> recorded) {
        return RestResponse.status(
                recorded.isRepeat() ? RestResponse.Status.OK : RestResponse.Status.CREATED, recorded.result());
    }
}
