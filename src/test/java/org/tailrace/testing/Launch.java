package org.tailrace.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.platform.postgres.DatabaseLogin;

/** How to start the packaged program: its launcher, behind any command that wraps it, and its variables. */
public record Launch(List<String> launcher, Map<String, String> variables) {
    public static final Launch CHECKOUT =
            of(Path.of("tailrace").toAbsolutePath().toString());

    public static Launch of(String... launcher) {
        return new Launch(List.of(launcher), Map.of());
    }

    public Launch with(String variable, String value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(variable, value);
        return new Launch(launcher, more);
    }

    /** So that {@link Program#api} may do anything. */
    public Launch withBootstrapKey() {
        return with("TAILRACE_BOOTSTRAP_KEY", TestDatabase.BOOTSTRAP_KEY);
    }

    public Launch on(DatabaseLogin database) {
        return with("TAILRACE_DB_URL", database.url())
                .with("TAILRACE_DB_USER", database.user())
                .with("TAILRACE_DB_PASSWORD", database.password());
    }

    Process start(Path output, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        // A developer's own database must not be reached from here.
        builder.environment().keySet().removeIf(name -> name.startsWith("TAILRACE_"));
        builder.environment()
                .put(
                        "XDG_CONFIG_HOME",
                        Path.of("target", "config").toAbsolutePath().toString());
        builder.environment().putAll(variables);
        return builder.start();
    }
}
