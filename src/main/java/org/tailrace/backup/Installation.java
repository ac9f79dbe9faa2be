package org.tailrace.backup;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.prepayment.keys.KeyEscrow;

/** Where this installation keeps its things. */
@Singleton
class Installation {
    final DatabaseLogin login;
    final Path dataFolder;
    final BackupMaker maker;

    Installation(
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password,
            @ConfigProperty(name = "tailrace.data.folder", defaultValue = ".") String dataFolder,
            KeyEscrow keys) {
        login = new DatabaseLogin(url, user.orElse(""), password.orElse(""));
        this.dataFolder = Path.of(dataFolder).toAbsolutePath().normalize();
        maker = new BackupMaker(login, keys.file());
    }
}
