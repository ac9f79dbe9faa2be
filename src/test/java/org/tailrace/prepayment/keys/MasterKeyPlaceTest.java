package org.tailrace.prepayment.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MasterKeyPlaceTest {
    @TempDir
    Path folder;

    @Test
    void theKeyLiesAwayFromTheDataUnlessItIsNamedOrIsThereAlready() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Map<String, String> user =
                Map.of("XDG_CONFIG_HOME", folder.resolve("settings").toString());

        assertThat(MasterKeyPlace.of(data, user)).isEqualTo(folder.resolve("settings/tailrace/master.key"));
        assertThat(MasterKeyPlace.of(data, Map.of("TAILRACE_MASTER_KEY_FILE", "/keys/one")))
                .isEqualTo(Path.of("/keys/one"));
        Path servers = Files.createFile(folder.resolve("the server's"));
        MasterKeyPlace.note(data, servers);
        assertThat(MasterKeyPlace.of(data, user))
                .as("for a backup by another user")
                .isEqualTo(servers);
        Path there = Files.createFile(data.resolve("master.key"));
        assertThat(MasterKeyPlace.of(data, user)).isEqualTo(there);
    }

    @Test
    void aRecoveredKeyIsAddedOnceAndDoesNotBecomeTheNewest() throws IOException {
        Path file = Files.writeString(folder.resolve("master.key"), "bb".repeat(32));

        assertThat(KeyEscrow.recover(file, "aa".repeat(32))).isEqualTo(1);
        assertThat(KeyEscrow.recover(file, "aa".repeat(32))).isZero();
        assertThat(KeyEscrow.masterKeys(file)).isEqualTo("aa".repeat(32) + "\n" + "bb".repeat(32));
    }
}
