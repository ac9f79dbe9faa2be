package org.tailrace.users;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;

/** The page of logins, of a scheme or of one person. */
@Singleton
class LoginListing {
    private static final int SHOWN = 1_000;
    private static final List<Column<LoginRecord>> COLUMNS = List.of(
            Column.text("platform.when", LoginRecord::at),
            Column.text("users.fullName", LoginRecord::fullName),
            Column.text("users.username", LoginRecord::username),
            Column.text("platform.what", LoginRecord::event));

    @CheckedTemplate(basePath = "users")
    record LoginList(Listing listing, boolean hasOlder, int shown) implements TemplateInstance {}

    private final LoginRecords records;
    private final Listings listings;

    LoginListing(LoginRecords records, Listings listings) {
        this.records = records;
        this.listings = listings;
    }

    Response ofScheme() {
        return list(records.ofScheme(Cursor.first(SHOWN)));
    }

    Response ofPerson(String username) {
        return list(records.ofPerson(username, Cursor.first(SHOWN)));
    }

    private Response list(Slice<LoginRecord> newest) {
        return listings.respond(
                "logins", newest.items(), COLUMNS, listing -> new LoginList(listing, newest.next() != null, SHOWN));
    }
}
