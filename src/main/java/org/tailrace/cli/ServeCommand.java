package org.tailrace.cli;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tailrace.field.lan.Lan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve your own data. An empty folder leads through first set-up.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    Address address = new Address();

    @Mixin
    LanOptions lan = new LanOptions();

    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Override
    public Integer call() {
        lan.claim(address, data);
        return Application.run(data, Serving.class);
    }

    static class Serving implements QuarkusApplication {
        @Override
        public int run(String... arguments) {
            System.out.println("Tailrace is ready at " + Address.served() + "\n"
                    + LanOptions.directions(Arc.container().select(Lan.class).get()) + "Press Ctrl+C to stop.");
            Quarkus.waitForExit();
            return 0;
        }
    }
}
