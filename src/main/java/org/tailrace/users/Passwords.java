package org.tailrace.users;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.text.Refusal;

/** Hashes and checks passwords. */
final class Passwords {
    private static final int SHORTEST = 10;
    private static final int LONGEST = 200;
    private static final String DECOY = hash(Secrets.token());

    private Passwords() {}

    static void requireSound(String password, String username) {
        String typed = normal(password);
        int length = typed.codePointCount(0, typed.length());
        if (length < SHORTEST || length > LONGEST) {
            throw Refusal.invalid("platform.input.length", SHORTEST, LONGEST).at("password");
        }
        if (typed.equalsIgnoreCase(username) || typed.codePoints().distinct().count() < 4) {
            throw Refusal.invalid("users.password.weak").at("password");
        }
    }

    static void requireSameTwice(Form form) {
        if (!normal(form.raw("password")).equals(normal(form.raw("again")))) {
            throw Refusal.invalid("users.password.differs").at("again");
        }
    }

    static String hash(String password) {
        return BcryptUtil.bcryptHash(digest(password));
    }

    /** Takes as long without a hash, so that the time does not tell which usernames exist. */
    static boolean matches(String password, @Nullable String hash) {
        return BcryptUtil.matches(digest(password), requireNonNullElse(hash, DECOY)) && hash != null;
    }

    /** Bcrypt reads only 72 bytes, which is 24 letters of Lao or Khmer. */
    private static String digest(String password) {
        return Base64.getEncoder().encodeToString(Secrets.sha256(normal(password)));
    }

    /** Keyboards differ in how they spell an accent, and a phone's adds a space after a word. */
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).strip();
    }
}
