package org.tailrace.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tailrace.backup.Restores;
import org.tailrace.prepayment.keys.KeyEscrow;
import org.tailrace.prepayment.keys.MasterKeyPlace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "recover-key", description = "Take the token master key out of a backup, with its passphrase.")
final class RecoverKeyCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "Where the data is kept (default: ${DEFAULT-VALUE}).")
    Path data = Path.of("tailrace-data");

    @Mixin
    PassphraseOptions passphrase = new PassphraseOptions();

    @Parameters(paramLabel = "FILE", description = "A backup that was made with a passphrase.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        String carried = Restores.masterKeysIn(passphrase.open(file));
        System.out.println(Words.of(
                "backup.keys.recovered", KeyEscrow.recover(MasterKeyPlace.of(data, System.getenv()), carried)));
        return 0;
    }
}
