package org.tailrace.field.lan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tailrace.platform.CannotStart;
import org.tailrace.testing.SystemPrograms;

/** OpenSSL is the judge, since Java does not hold a root to its own name constraints. */
class AuthorityTest {
    private static final Instant NOW = Instant.parse("2025-06-01T00:00:00Z");

    @TempDir
    Path folder;

    @Test
    void itCanVouchForLocalNamesAndAddressesOnly() throws Exception {
        Authority authority = AuthorityFile.open(folder);

        assertThat(verdict(authority, "192.168.1.20", "10.9.8.7", "172.31.0.1", "office.local", "localhost"))
                .endsWith("OK");
        for (String elsewhere : List.of("bank.example", "203.0.113.5", "172.32.0.1", "notlocal", "local.example")) {
            assertThat(verdict(authority, "192.168.1.20", elsewhere))
                    .as(elsewhere)
                    .contains("permitted subtree violation");
            assertThat(LocalNames.isLocal(elsewhere)).as(elsewhere).isFalse();
        }
    }

    @Test
    void itIsMadeOnceAndKeptFromOtherUsers() throws Exception {
        Authority first = AuthorityFile.open(folder);

        assertThat(AuthorityFile.open(folder).certificate()).isEqualTo(first.certificate());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("authority.pem"))))
                .isEqualTo("rw-------");
    }

    @Test
    void aDamagedFileIsReportedAndNeverReplaced() throws IOException {
        AuthorityFile.open(folder);
        Path file = folder.resolve("authority.pem");
        String half = Files.readString(file).substring(0, 400);
        Files.writeString(file, half);

        assertThatThrownBy(() -> AuthorityFile.check(folder))
                .isInstanceOf(CannotStart.class)
                .hasMessageContaining("Put a good copy back");
        assertThat(file).hasContent(half);
    }

    @Test
    void theServersCertificateIsRenewedForANewAddressOrAJumpOfTheClock() {
        List<String> here = List.of("192.168.1.20");
        LanCertificate certificate = new LanCertificate(AuthorityFile.open(folder), here, NOW);

        assertThat(certificate.suits(here, NOW.plus(Duration.ofDays(29)))).isTrue();
        assertThat(certificate.suits(List.of("192.168.1.21"), NOW)).isFalse();
        assertThat(certificate.suits(here, NOW.plus(Duration.ofDays(31)))).isFalse();
        assertThat(certificate.suits(here, NOW.minus(Duration.ofDays(31)))).isFalse();
    }

    private String verdict(Authority authority, String... hosts) throws Exception {
        Process verify = new ProcessBuilder(
                        SystemPrograms.require("openssl").toString(),
                        "verify",
                        "-x509_strict",
                        "-purpose",
                        "sslserver",
                        "-attime",
                        String.valueOf(NOW.getEpochSecond()),
                        "-CAfile",
                        pem("root", authority.certificate()),
                        pem("server", authority.issue(List.of(hosts), NOW).certificate()))
                .redirectErrorStream(true)
                .start();
        return new String(verify.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    private String pem(String name, X509Certificate certificate) throws IOException, GeneralSecurityException {
        String text = "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate.getEncoded())
                + "\n-----END CERTIFICATE-----\n";
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
