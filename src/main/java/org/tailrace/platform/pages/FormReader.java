package org.tailrace.platform.pages;

import jakarta.ws.rs.Priorities;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Reads what a page posted, and refuses it unless it came from one of our own forms. */
class FormReader {
    private final Form form;
    private final ForgeryGuard guard;

    FormReader(Form form, ForgeryGuard guard) {
        this.form = form;
        this.guard = guard;
    }

    @Page
    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void read(ResteasyReactiveContainerRequestContext request) {
        if (Set.of("GET", "HEAD").contains(request.getMethod())) {
            return;
        }
        FormData posted = ((ResteasyReactiveRequestContext) request.getServerRequestContext()).getFormData();
        if (posted != null) {
            for (String name : posted) {
                for (FormValue value : posted.get(name)) {
                    if (!value.isFileItem()) {
                        form.receive(name, value.getValue());
                    } else if (value.getFileName() != null
                            && !value.getFileName().isEmpty()) {
                        form.receive(
                                name,
                                new Upload(
                                        value.getFileName(), value.getFileItem().getFile()));
                    }
                }
            }
        }
        guard.check(form.text("_csrf"));
    }
}
