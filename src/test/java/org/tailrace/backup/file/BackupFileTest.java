package org.tailrace.backup.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tailrace.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.text.Refusal;

class BackupFileTest {
    private static final String PASSPHRASE = "caf\u00e9 by the weir";
    private static final Lock LOCK = Lock.of(PASSPHRASE, true);
    private static final String KEY = "ab".repeat(32);

    @TempDir
    Path folder;

    @Test
    void aChangeToAnyByteOrACutAnywhereIsRefused() throws IOException {
        byte[] sound = written(null, "a row");
        assertThat(BackupFile.checked(file(sound)).text("part")).isEqualTo("a row");

        for (int at = 0; at < sound.length; at++) {
            byte[] changed = sound.clone();
            changed[at] ^= 0x40;
            for (byte[] bad : List.of(changed, Arrays.copyOf(sound, at))) {
                Path path = file(bad);
                assertThatThrownBy(() -> BackupFile.checked(path)).isInstanceOf(Refusal.class);
            }
        }
    }

    @Test
    void eachKindOfWrongFileIsNamed() throws IOException {
        byte[] sound = written(null, "a row");
        Path cut = file(Arrays.copyOf(sound, sound.length - 1));
        Path later = file("Tailrace backup, format 2\nanything".getBytes(UTF_8));
        Path sheet = file("account,name\n".getBytes(UTF_8));

        assertRefused("backup.file.damaged", () -> BackupFile.checked(cut));
        assertRefused("backup.file.newer", () -> BackupFile.checked(later));
        assertRefused("backup.file.foreign", () -> BackupFile.checked(sheet));
        assertRefused("backup.file.absent", () -> BackupFile.checked(folder));
    }

    @Test
    void aLockedFileOpensWithItsPassphraseAloneHoweverItsLettersAreComposed() throws IOException {
        String content = noise(200_000);
        byte[] bytes = written(LOCK, content);
        BackupFile file = BackupFile.checked(file(bytes));

        assertThat(new String(bytes, ISO_8859_1)).doesNotContain("PK\3\4");
        assertRefused("backup.passphrase.needed", () -> file.unlocked(""));
        assertRefused("backup.passphrase.wrong", () -> file.unlocked("cafe by the weir"));
        assertRefused("backup.passphrase.short", () -> Lock.of("weir", true));
        assertThat(file.unlocked("cafe\u0301 by the weir ").text("part")).isEqualTo(content);
        assertThat(file.keys()).isEqualTo(KEY);
    }

    @Test
    void aLockedFileShowsAChangeEvenIfItsChecksumIsMadeRight() throws IOException {
        byte[] renamed = new String(written(LOCK, "a row"), ISO_8859_1)
                .replace("Hill", "Dale")
                .getBytes(ISO_8859_1);
        byte[] sum = Secrets.sha256().digest(Arrays.copyOf(renamed, renamed.length - 32));
        System.arraycopy(sum, 0, renamed, renamed.length - 32, 32);
        BackupFile file = BackupFile.checked(file(renamed)).unlocked(PASSPHRASE);

        assertRefused("backup.file.damaged", () -> file.text("part"));
    }

    @Test
    void theKeysAreLockedOrLeftOutEvenWhereTheBooksAreOpen() throws IOException {
        List<String> parts = new ArrayList<>();
        BackupFile.checked(file(written(null, "a row"))).read((name, content) -> parts.add(name));
        assertThat(parts).containsExactly("part");

        BackupFile file = BackupFile.checked(file(written(new Lock(LOCK.salt(), LOCK.publicKey(), false), "a row")));
        file.read((name, content) ->
                assertThat(new String(content.readAllBytes(), ISO_8859_1)).doesNotContain("abab"));
        assertThat(file.unlocked(null).text("part")).isEqualTo("a row");
        assertThat(file.keys()).isEmpty();
        assertThat(file.unlocked(PASSPHRASE).keys()).isEqualTo(KEY);
    }

    private static byte[] written(Lock lock, String content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BackupWriter writer = new BackupWriter(
                out,
                new Header(Instant.EPOCH, List.of(1), true, List.of(new Header.SchemeName(1, "hill", "Hill")), lock));
        writer.part("part").write(content.getBytes(UTF_8));
        writer.keys(KEY);
        writer.finish();
        return out.toByteArray();
    }

    /** Too random to compress into one piece. */
    private static String noise(int bytes) {
        byte[] noise = new byte[bytes];
        new Random(9).nextBytes(noise);
        return HexFormat.of().formatHex(noise);
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "", ""), bytes);
    }
}
