package org.tailrace.platform.imports;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.platform.tabular.TabularFile;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Runs every import: all of a file or none of it. Each kind says who may run it, and that is checked here. */
@ApplicationScoped
public class Imports {
    private final List<Importer> importers;
    private final WaitingFiles waiting;
    private final StatementLayouts layouts;
    private final Transactions transactions;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    Imports(
            @All List<Importer> importers,
            WaitingFiles waiting,
            StatementLayouts layouts,
            Transactions transactions,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.importers = importers;
        this.waiting = waiting;
        this.layouts = layouts;
        this.transactions = transactions;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    /** @param parameters as in the API's query: {@code dryRun}, the options for reading, and the kind's own */
    @Permits({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public ImportResult run(String kind, InputStream content, Map<String, String> parameters) {
        Importer importer = importer(kind);
        ImportRequest request = ImportRequest.of(importer.kind(), caller.scheme(), parameters);
        try (ScratchFile scratch = new ScratchFile()) {
            scratch.receive(content);
            return run(importer, scratch, request);
        }
    }

    /** Keeps a file until it has been previewed and confirmed. */
    @Writes({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public UUID upload(String kind, Upload upload) {
        try {
            return waiting.keep(kind(kind), upload);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Permits({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public ImportPreview preview(String kind, UUID id, Map<String, String> parameters) {
        Importer importer = importer(kind);
        try (ScratchFile scratch = new ScratchFile()) {
            WaitingFiles.Waiting kept =
                    transactions.read(caller.scheme(), () -> waiting.fetch(importer.kind(), id, scratch));
            if (kept.result() != null) {
                throw Refusal.conflict("imports.file.done", kept.name());
            }
            try {
                return preview(importer, kept.name(), scratch, parameters);
            } catch (Refusal refused) {
                return new ImportPreview(
                        kept.name(), List.of(), List.of(), Map.of(), List.of(), null, refused.text(), List.of());
            }
        }
    }

    /** What was chosen for the last statement that had this file's headings. */
    @Permits({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public Map<String, String> layoutOf(String kind, UUID id) {
        if (!(importer(kind) instanceof StatementImporter statements)) {
            return Map.of();
        }
        try (ScratchFile scratch = new ScratchFile()) {
            return transactions.read(caller.scheme(), () -> {
                waiting.fetch(statements.kind(), id, scratch);
                return layouts.recall(statements, scratch);
            });
        }
    }

    /** A repeat returns the first result. */
    @Writes({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR})
    public ImportResult confirm(String kind, UUID id, Map<String, String> parameters) {
        Importer importer = importer(kind);
        ImportRequest asked = ImportRequest.of(importer.kind(), caller.scheme(), parameters);
        try (ScratchFile scratch = new ScratchFile()) {
            ImportResult result = waiting.fetch(importer.kind(), id, scratch).result();
            if (result == null) {
                result = run(importer, scratch, new ImportRequest(asked.reading(), false, parameters));
                waiting.finish(id, result);
                if (importer instanceof StatementImporter statements) {
                    layouts.keep(statements, scratch, parameters);
                }
            }
            return result;
        }
    }

    /** Those that the caller may run. */
    List<ImportKind> kinds() {
        return importers.stream()
                .map(Importer::kind)
                .filter(kind -> caller.mayWrite(kind.roles().toArray(Role[]::new)))
                .sorted(Comparator.comparing(ImportKind::name))
                .toList();
    }

    ImportKind kind(String name) {
        return importer(name).kind();
    }

    private Importer importer(String name) {
        Importer importer = importers.stream()
                .filter(candidate -> candidate.kind().name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("imports.noSuchKind", name));
        caller.requireWrite(importer.kind().roles().toArray(Role[]::new));
        return importer;
    }

    private ImportPreview preview(Importer importer, String name, ScratchFile scratch, Map<String, String> parameters) {
        ImportKind kind = importer.kind();
        ReadOptions reading =
                ImportRequest.of(kind, caller.scheme(), parameters).reading();
        try (TabularFile file = TabularFile.open(scratch.path(), kind.columns(), reading)) {
            Map<String, String> found = new HashMap<>();
            kind.columns()
                    .forEach(column -> file.headingOf(column).ifPresent(heading -> found.put(column.name(), heading)));
            ImportRun run = new ImportRun(file, new ImportRequest(reading, true, parameters));
            ImportResult result = null;
            Refusal problem = null;
            try {
                result = rehearse(importer, run);
            } catch (Refusal refused) {
                problem = refused;
            }
            return new ImportPreview(
                    name,
                    file.sheetNames(),
                    file.headings(),
                    found,
                    run.sample(),
                    result,
                    problem == null ? null : problem.text(),
                    problem == null ? List.of() : problem.faults());
        }
    }

    private ImportResult run(Importer importer, ScratchFile scratch, ImportRequest request) {
        try (TabularFile file = TabularFile.open(scratch.path(), importer.kind().columns(), request.reading())) {
            ImportRun run = new ImportRun(file, request);
            return request.dryRun()
                    ? rehearse(importer, run)
                    : transactions.write(caller.scheme(), () -> store(importer, run));
        }
    }

    /** The real thing, rolled back, so that a dry run cannot pass what the import would refuse. */
    private ImportResult rehearse(Importer importer, ImportRun run) {
        try {
            return transactions.write(caller.scheme(), () -> {
                store(importer, run);
                throw new Rehearsed();
            });
        } catch (Rehearsed rolledBack) {
            return run.result(messages);
        }
    }

    private ImportResult store(Importer importer, ImportRun run) {
        importer.run(run);
        ImportResult result = run.result(messages);
        if (result.imported() > 0) {
            audit.record("imports", "imports.audit", importer.kind().name(), result.imported(), result.unchanged());
        }
        return result;
    }

    private static final class Rehearsed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
