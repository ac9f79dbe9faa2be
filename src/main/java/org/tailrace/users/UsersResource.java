package org.tailrace.users;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT)
@Tag(name = "People")
class UsersResource {
    public record PasswordChange(
            @NotBlank String current, @NotBlank String password) {}

    private final Users users;
    private final Logins logins;
    private final LoginRecords records;

    UsersResource(Users users, Logins logins, LoginRecords records) {
        this.users = users;
        this.logins = logins;
        this.records = records;
    }

    @GET
    @Path("users")
    @Operation(summary = "Every local account")
    public Slice<User> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(users.all());
    }

    @POST
    @Path("users")
    @Operation(summary = "Add a person, with a one-time password unless a password is given")
    public RestResponse<IssuedLogin> add(NewPerson person) {
        return Api.reply(users.add(person));
    }

    @GET
    @Path("users/{username}")
    @Operation(summary = "One local account")
    public User get(@RestPath String username) {
        return users.get(username);
    }

    @GET
    @Path("users/{username}/logins")
    @Operation(summary = "A person's logins, refusals and changes of password, newest first")
    public Slice<LoginRecord> logins(@RestPath String username, @BeanParam Cursor cursor) {
        return records.ofPerson(users.get(username).username(), cursor);
    }

    @PATCH
    @Path("users/{username}")
    @Operation(summary = "Rename, disable or enable a person, or change whether they are an admin")
    public User change(@RestPath String username, UserChange change) {
        return users.change(username, change);
    }

    @PUT
    @Path("users/{username}/roles/{scheme}")
    @Operation(summary = "Set a person's roles in a scheme")
    public User setRoles(@RestPath String username, @RestPath String scheme, RoleGrant grant) {
        return users.grant(username, scheme, grant);
    }

    @POST
    @Path("users/{username}/reset-password")
    @Operation(summary = "Give a person a one-time password, and end their sessions")
    public IssuedLogin resetPassword(@RestPath String username) {
        return users.resetPassword(username);
    }

    @POST
    @Path("account/password")
    @Operation(summary = "Change the password of the key's maker, and end their sessions")
    public void changePassword(@Valid PasswordChange change) {
        logins.changePassword(change.current(), change.password());
    }
}
