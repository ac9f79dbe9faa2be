package org.tailrace.household;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pdf.QrCode;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class LinksPage {
    @CheckedTemplate(basePath = "household")
    record AddressForm(@Nullable String address, boolean isOnlyHere) implements TemplateInstance {}

    @CheckedTemplate(basePath = "household")
    record OneLink(
            Customer customer,
            @Nullable HouseholdLink link,
            @Nullable QrCode code) implements TemplateInstance {}

    private final HouseholdLinks links;
    private final Customers customers;
    private final Form form;
    private final Pages pages;

    LinksPage(HouseholdLinks links, Customers customers, Form form, Pages pages) {
        this.links = links;
        this.customers = customers;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("household-page")
    public TemplateInstance settings() {
        String address = links.address().address();
        return new AddressForm(
                address, address != null && address.matches("\\w+://(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?"));
    }

    @POST
    @Path("household-page")
    public Response setAddress() {
        return form.submit(
                () -> {
                    links.setAddress(form.as(PageAddress.class));
                    return pages.done(pages.url("household-page"), "household.address.saved");
                },
                this::settings);
    }

    @POST
    @Path("household-page/revoke")
    public Response revokeAll() {
        return form.submit(
                () -> {
                    links.revokeAll(form.as(Reason.class));
                    return pages.done(pages.url("household-page"), "household.revokeAll.done");
                },
                this::settings);
    }

    @GET
    @Path("customers/{account}/link")
    public TemplateInstance link(@RestPath String account) {
        HouseholdLink link = links.address().address() == null ? null : links.of(account);
        return new OneLink(customers.get(account), link, link == null ? null : QrCode.of(link.url()));
    }

    @GET
    @Path("customers/{account}/link/pdf")
    public Response card(@RestPath String account) {
        return Downloads.pdf("household-link", links.card(account));
    }

    @POST
    @Path("customers/{account}/link")
    public Response revoke(@RestPath String account) {
        return form.submit(
                () -> {
                    links.revoke(account, form.as(Reason.class));
                    return pages.done(pages.url("customers", account, "link"), "household.revoke.done");
                },
                () -> link(account));
    }
}
