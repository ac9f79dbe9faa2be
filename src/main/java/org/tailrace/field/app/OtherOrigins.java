package org.tailrace.field.app;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Lets an app that was installed from the office's old address reach the new one. Any origin may ask, because these
 * routes take no cookie: without the phone's key, it learns nothing.
 */
@Singleton
class OtherOrigins {
    void install(@Observes Router router) {
        router.route(PhoneResource.PATH + "/*")
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
                .handler(request -> {
                    request.response().putHeader("Access-Control-Allow-Origin", "*");
                    if (request.request().method().equals(HttpMethod.OPTIONS)) {
                        request.response()
                                .putHeader("Access-Control-Allow-Headers", "Authorization, Content-Type")
                                .putHeader("Access-Control-Max-Age", "7200")
                                .setStatusCode(204)
                                .end();
                    } else {
                        request.next();
                    }
                });
    }
}
