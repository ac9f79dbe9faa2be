package org.tailrace.users;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

/** The admin's pages for accounts. They stand outside any scheme, since an admin need have no role in one. */
@Page
@Path("/")
class PeoplePage {
    @CheckedTemplate(basePath = "users")
    record People(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "users")
    record AddPerson(List<Choice> schemes, String chosen, List<Choice> roles) implements TemplateInstance {}

    @CheckedTemplate(basePath = "users")
    record Person(User person, String url, boolean myself, List<SchemeRoles> held, List<SchemeRoles> others)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "users")
    record Roles(User person, String back, String schemeName, List<Role> held, List<Choice> roles)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "users")
    record OneTimePassword(IssuedLogin login) implements TemplateInstance {}

    private final Users users;
    private final SchemeDirectory schemes;
    private final RoleWords words;
    private final Listings listings;
    private final LoginListing logins;
    private final Caller caller;
    private final Form form;
    private final Pages pages;

    PeoplePage(
            Users users,
            SchemeDirectory schemes,
            RoleWords words,
            Listings listings,
            LoginListing logins,
            Caller caller,
            Form form,
            Pages pages) {
        this.users = users;
        this.schemes = schemes;
        this.words = words;
        this.listings = listings;
        this.logins = logins;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
    }

    static String url(String username) {
        return "/admin/people/" + Pages.encode(username);
    }

    @GET
    @Path("admin/people")
    public Response list() {
        List<Scheme> all = schemes.all();
        return listings.respond(
                "people",
                users.all(),
                List.of(
                        Column.<User>link("users.fullName", User::fullName, user -> url(user.username())),
                        Column.<User>text("users.username", User::username),
                        Column.<User>text("users.roles", user -> roles(user, all)),
                        Column.<User>text("users.state", PeoplePage::state)),
                People::new);
    }

    @GET
    @Path("admin/new-person")
    public TemplateInstance showAdd() {
        caller.requireAdmin();
        return new AddPerson(
                schemes.all().stream()
                        .map(scheme -> new Choice(scheme.code(), scheme.name()))
                        .toList(),
                pages.query("scheme"),
                words.choices(EnumSet.allOf(Role.class)));
    }

    @POST
    @Path("admin/new-person")
    public Response add() {
        return form.submit(
                () -> {
                    IssuedLogin login = users.add(form.as(NewPerson.class)).result();
                    return login.oneTimePassword() == null
                            ? pages.done(url(login.user().username()), "users.add.already")
                            : Pages.html(200, new OneTimePassword(login));
                },
                this::showAdd);
    }

    @GET
    @Path("admin/people/{username}")
    public TemplateInstance show(@RestPath String username) {
        User user = users.get(username);
        Map<Boolean, List<SchemeRoles>> byEmpty = SchemeRoles.of(user, schemes.all(), words).stream()
                .collect(Collectors.partitioningBy(place -> place.roles().isEmpty()));
        return new Person(
                user,
                url(user.username()),
                user.username().equals(caller.name()),
                byEmpty.getOrDefault(false, List.of()),
                byEmpty.getOrDefault(true, List.of()));
    }

    @GET
    @Path("admin/people/{username}/logins")
    public Response logins(@RestPath String username) {
        return logins.ofPerson(users.get(username).username());
    }

    @POST
    @Path("admin/people/{username}")
    public Response change(@RestPath String username) {
        return form.submit(
                () -> {
                    User user = users.change(username, form.as(UserChange.class));
                    boolean steppedDown = user.username().equals(caller.name()) && !user.admin();
                    return pages.done(steppedDown ? "/account" : url(username), "users.saved");
                },
                () -> show(username));
    }

    @POST
    @Path("admin/people/{username}/reset-password")
    public Response resetPassword(@RestPath String username) {
        return form.submit(
                () -> Pages.html(200, new OneTimePassword(users.resetPassword(username))), () -> show(username));
    }

    @GET
    @Path("admin/people/{username}/roles/{scheme}")
    public TemplateInstance showRoles(@RestPath String username, @RestPath String scheme) {
        User user = users.get(username);
        Scheme chosen = users.scheme(scheme);
        return new Roles(
                user, url(username), chosen.name(), user.rolesIn(chosen), words.choices(EnumSet.allOf(Role.class)));
    }

    @POST
    @Path("admin/people/{username}/roles/{scheme}")
    public Response setRoles(@RestPath String username, @RestPath String scheme) {
        return form.submit(
                () -> {
                    users.grant(
                            username,
                            scheme,
                            form.texts("roles").isEmpty() ? new RoleGrant(List.of()) : form.as(RoleGrant.class));
                    return pages.done(url(username), "users.saved");
                },
                () -> showRoles(username, scheme));
    }

    private String roles(User user, List<Scheme> all) {
        return all.stream()
                .filter(scheme -> !user.rolesIn(scheme).isEmpty())
                .map(scheme -> (all.size() == 1 ? "" : scheme.name() + ": ") + words.list(user.rolesIn(scheme)))
                .collect(Collectors.joining("; "));
    }

    private static Text state(User user) {
        if (user.disabled()) {
            return Text.of("users.state.disabled");
        } else if (user.mustChangePassword()) {
            return Text.of("users.state.oneTime");
        }
        return Text.of(user.admin() ? "users.state.admin" : "users.state.active");
    }
}
