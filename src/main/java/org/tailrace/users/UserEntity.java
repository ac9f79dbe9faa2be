package org.tailrace.users;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Locale;

@Entity
@Table(name = "app_user")
class UserEntity {
    @Id
    private String username;

    private String fullName;
    private String passwordHash;
    private boolean isAdmin;
    private boolean isDisabled;

    protected UserEntity() {}

    UserEntity(NewUser user) {
        username = user.username().toLowerCase(Locale.ROOT);
        fullName = user.fullName();
        passwordHash = BcryptUtil.bcryptHash(user.password());
        isAdmin = user.admin();
    }

    boolean accepts(String password) {
        return !isDisabled && BcryptUtil.matches(password, passwordHash);
    }

    String username() {
        return username;
    }

    String fullName() {
        return fullName;
    }

    boolean isAdmin() {
        return isAdmin;
    }
}
