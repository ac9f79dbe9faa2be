package org.tailrace.field.lan;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.tailrace.platform.CannotStart;

/** Keeps the authority in the data folder. It is made once: a new one would have to be installed on every phone. */
public final class AuthorityFile {
    private static final String NAME = "authority.pem";

    private AuthorityFile() {}

    /** Finds a damaged file at once, rather than after the database has started. */
    public static void check(Path folder) {
        if (Files.exists(folder.resolve(NAME))) {
            open(folder);
        }
    }

    static Authority open(Path folder) {
        Path file = folder.resolve(NAME);
        try {
            if (!Files.exists(file)) {
                write(Authority.create(), file);
            }
            return read(file);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException | IllegalStateException e) {
            throw new CannotStart(
                    "Cannot use " + file
                            + ". Put a good copy back; or remove it, and install the new certificate on every phone",
                    e);
        }
    }

    private static Authority read(Path file) throws IOException, GeneralSecurityException {
        try (PEMParser pem = new PEMParser(new StringReader(Files.readString(file)))) {
            if (pem.readObject() instanceof X509CertificateHolder certificate
                    && pem.readObject() instanceof PrivateKeyInfo key) {
                return new Authority(
                        new JcaX509CertificateConverter().getCertificate(certificate),
                        KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(key.getEncoded())));
            }
            throw new IOException("it does not hold a certificate and its key");
        }
    }

    /** Whole or not at all, whenever the power fails. A temporary file is made for its owner's eyes only. */
    private static void write(Authority authority, Path file) throws IOException {
        StringWriter text = new StringWriter();
        try (JcaPEMWriter pem = new JcaPEMWriter(text)) {
            pem.writeObject(authority.certificate());
            pem.writeObject(new JcaPKCS8Generator(authority.key(), null));
        }
        Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "authority", null);
        Files.writeString(draft, text.toString(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
