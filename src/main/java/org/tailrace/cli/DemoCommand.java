package org.tailrace.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Serve a made-up village with two years of history.")
final class DemoCommand implements Callable<Integer> {
    @Mixin
    Address address = new Address();

    @Option(names = "--data", paramLabel = "DIR", description = "Where the demo is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-demo");

    @Override
    public Integer call() {
        address.claim();
        return Application.run(data, ServeCommand.Serving.class);
    }
}
