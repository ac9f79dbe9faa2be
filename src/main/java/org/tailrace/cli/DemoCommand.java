package org.tailrace.cli;

import io.quarkus.runtime.QuarkusApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tailrace.demo.DemoStart;
import org.tailrace.platform.CannotStart;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Serve a made-up village with two years of history.")
final class DemoCommand implements Callable<Integer> {
    @Mixin
    Address address = new Address();

    @Mixin
    LanOptions lan = new LanOptions();

    @Option(names = "--data", paramLabel = "DIR", description = "Where the demo is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-demo");

    @Override
    public Integer call() {
        lan.claim(address, data);
        Path passwordFile = data.resolve("demo.password");
        if (!Files.exists(passwordFile) && Files.exists(data.resolve("postgres"))) {
            throw new CannotStart(
                    data + " holds real data, so the demo stays out of it. Choose another folder with --data.");
        }
        System.setProperty(DemoStart.PASSWORD, password(passwordFile));
        return Application.run(data, Showing.class);
    }

    /** Made by chance for each demo, and kept so that it can be printed at every start. */
    private String password(Path file) {
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(data);
                Files.writeString(file, Secrets.password(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new CannotStart("Cannot write to the data folder", e);
        }
    }

    static class Showing implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            System.out.println("Log in as: "
                    + Arrays.stream(Role.values())
                            .map(role -> role.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", ")));
            System.out.println("Password:  " + System.getProperty(DemoStart.PASSWORD));
            return new ServeCommand.Serving().run(arguments);
        }
    }
}
