package org.tailrace.cli;

import io.quarkus.runtime.QuarkusApplication;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tailrace.closing.Fingerprint;
import org.tailrace.closing.verification.VerificationRun;
import org.tailrace.platform.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Check the books and the hash chains. It works while serving too.")
final class VerifyCommand implements Callable<Integer> {
    private static final String SCHEME = "tailrace.verify.scheme";
    private static final String FINGERPRINT = "tailrace.verify.fingerprint";

    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Option(names = "--scheme", paramLabel = "CODE", description = "Check this scheme alone.")
    @Nullable
    String scheme;

    @Option(
            names = "--fingerprint",
            paramLabel = "TEXT",
            description = "Also check a fingerprint from a printed notice.")
    @Nullable
    String fingerprint;

    @Override
    public Integer call() {
        // Quarkus makes its own instance of the task, so the options reach it as properties.
        if (scheme != null) {
            System.setProperty(SCHEME, scheme);
        }
        if (fingerprint != null) {
            System.setProperty(FINGERPRINT, wellFormed(fingerprint));
        }
        return Application.visit(data, Verifying.class);
    }

    private String wellFormed(String typed) {
        try {
            return Fingerprint.typed(typed).printed();
        } catch (Refusal malformed) {
            throw new ParameterException(
                    command.commandLine(), "--fingerprint must be twenty letters and digits", malformed);
        }
    }

    static class Verifying implements QuarkusApplication {
        private final VerificationRun verification;

        Verifying(VerificationRun verification) {
            this.verification = verification;
        }

        @Override
        public int run(String... arguments) {
            return verification.run(System.getProperty(SCHEME), System.getProperty(FINGERPRINT), System.out::println)
                    ? 0
                    : 1;
        }
    }
}
