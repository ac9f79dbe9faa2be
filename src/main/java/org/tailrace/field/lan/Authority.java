package org.tailrace.field.lan;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.GeneralSubtree;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.NameConstraints;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.tailrace.platform.Secrets;

/**
 * An installation's own certificate authority. A phone that trusts it gives nothing away beyond the local network: its
 * name constraints let it vouch only for {@link LocalNames}, and only for web servers.
 */
record Authority(X509Certificate certificate, PrivateKey key) {
    /** Fixed, because the laptop's clock may be wrong on the day that the authority is made. */
    private static final Instant FROM = Instant.parse("2000-01-01T00:00:00Z");

    private static final Instant UNTIL = Instant.parse("2099-12-31T00:00:00Z");
    /** Either side of now, for phones with a wrong clock. Apple's refuse a certificate that lasts over 825 days. */
    static final Duration LEEWAY = Duration.ofDays(400);

    /** A server's certificate and its key. */
    record Issued(X509Certificate certificate, PrivateKey key) {}

    static Authority create() throws GeneralSecurityException, IOException {
        KeyPair keys = newKeys();
        // A phone may come to trust the authorities of several villages, and must tell them apart.
        X500Name name = new X500Name("CN=Tailrace " + Secrets.token().substring(0, 6));
        GeneralSubtree[] permitted = Stream.concat(
                        LocalNames.RANGES.stream().map(range -> new GeneralName(GeneralName.iPAddress, range)),
                        LocalNames.DOMAINS.stream().map(LocalNames::inCertificate))
                .map(GeneralSubtree::new)
                .toArray(GeneralSubtree[]::new);
        X509v3CertificateBuilder draft = draft(name, name, keys.getPublic(), FROM, UNTIL)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign))
                .addExtension(Extension.nameConstraints, true, new NameConstraints(permitted, null));
        return new Authority(signed(draft, keys.getPrivate()), keys.getPrivate());
    }

    Issued issue(List<String> hosts, Instant now) throws GeneralSecurityException, IOException {
        KeyPair keys = newKeys();
        X500Name issuer =
                X500Name.getInstance(certificate.getSubjectX500Principal().getEncoded());
        X509v3CertificateBuilder draft = draft(
                        issuer, new X500Name("O=Tailrace"), keys.getPublic(), now.minus(LEEWAY), now.plus(LEEWAY))
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                .addExtension(
                        Extension.authorityKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createAuthorityKeyIdentifier(certificate.getPublicKey()))
                .addExtension(
                        Extension.subjectAlternativeName,
                        false,
                        new GeneralNames(
                                hosts.stream().map(LocalNames::inCertificate).toArray(GeneralName[]::new)));
        return new Issued(signed(draft, key), keys.getPrivate());
    }

    byte[] encoded() {
        try {
            return certificate.getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** SHA-256, spelled as a phone shows it. */
    String fingerprint() {
        return HexFormat.ofDelimiter(" ")
                .withUpperCase()
                .formatHex(Secrets.sha256().digest(encoded()));
    }

    private static X509v3CertificateBuilder draft(
            X500Name issuer, X500Name subject, PublicKey key, Instant from, Instant until)
            throws GeneralSecurityException, IOException {
        BigInteger serial = new BigInteger(Secrets.token().substring(0, 32), 16);
        return new JcaX509v3CertificateBuilder(issuer, serial, Date.from(from), Date.from(until), subject, key)
                .addExtension(
                        Extension.subjectKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createSubjectKeyIdentifier(key))
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth));
    }

    private static X509Certificate signed(X509v3CertificateBuilder draft, PrivateKey key)
            throws GeneralSecurityException {
        try {
            return new JcaX509CertificateConverter()
                    .getCertificate(draft.build(new JcaContentSignerBuilder("SHA256withECDSA").build(key)));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }
}
