package org.tailrace.users;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;

@Page
@Path(Page.SCHEME)
class MembersPage {
    @CheckedTemplate(basePath = "users")
    record Members(Listing listing, boolean admin, String code) implements TemplateInstance {}

    private final Users users;
    private final RoleWords words;
    private final Listings listings;
    private final LoginListing logins;
    private final Caller caller;

    MembersPage(Users users, RoleWords words, Listings listings, LoginListing logins, Caller caller) {
        this.users = users;
        this.words = words;
        this.listings = listings;
        this.logins = logins;
        this.caller = caller;
    }

    @GET
    @Path("people")
    public Response list() {
        boolean admin = caller.actor().admin();
        Column<SchemeMember> name = admin
                ? Column.link("users.fullName", SchemeMember::fullName, member -> PeoplePage.url(member.username()))
                : Column.text("users.fullName", SchemeMember::fullName);
        return listings.respond(
                "people",
                users.members(),
                List.of(
                        name,
                        Column.<SchemeMember>text("users.username", SchemeMember::username),
                        Column.<SchemeMember>text("users.roles", member -> words.list(member.roles()))),
                listing -> new Members(listing, admin, caller.scheme().code()));
    }

    @GET
    @Path("logins")
    public Response logins() {
        return logins.ofScheme();
    }
}
