package org.tailrace.prepayment.meters;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.metering.MeterSpec;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.platform.tabular.TabularFile;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.MeterModel;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.VendingRules;
import org.tailrace.prepayment.formats.MeterSecret;
import org.tailrace.prepayment.formats.MeterSetup;

/**
 * Takes in a maker's sheet of OpenPAYGO devices, whole or not at all. It does not go the way of other imports, which keep
 * the file in the database and show its rows.
 */
@ApplicationScoped
public class DeviceSheets {
    private static final int LONGEST_FILE = 8 * 1024 * 1024;
    private static final int LARGEST_DIVIDER = 255;
    private static final Pattern CODE = Pattern.compile("([0-9]{1,9})(?:[.,]00?)?");
    private static final Pattern LIKE_A_KEY = Pattern.compile("\\p{XDigit}{12,}");

    private static final FileColumn SERIAL =
            column("serial_number", "prepayment.meter", "serial, meter").required();
    private static final FileColumn KEY =
            column("key", "prepayment.key", "secret key").required();
    /** Not read as a number, which would believe a code that a spreadsheet had rounded to 1.23457E+08. */
    private static final FileColumn STARTING_CODE = column("starting_code", "prepayment.startingCode", "");

    private static final FileColumn COUNT =
            FileColumn.of("count", "prepayment.count", FileColumn.Type.WHOLE_NUMBER, "");
    private static final FileColumn DIVIDER =
            FileColumn.of("time_divider", "prepayment.divider", FileColumn.Type.WHOLE_NUMBER, "");
    private static final FileColumn RESTRICTED =
            FileColumn.of("restricted_digit_mode", "prepayment.restricted", FileColumn.Type.WHOLE_NUMBER, "");
    private static final FileColumn MODEL = column("hardware_model", "prepayment.model", "model");
    private static final List<FileColumn> COLUMNS =
            List.of(SERIAL, KEY, STARTING_CODE, COUNT, DIVIDER, RESTRICTED, MODEL);

    /** @param modelsToProve those whose units to a kWh must be set before anything is sold */
    public record SheetResult(int imported, int unchanged, List<String> modelsToProve) {}

    private final MeterSetups setups;
    private final PrepaidStayChanges stays;
    private final PrepaymentOptions options;
    private final Messages messages;
    private final Caller caller;

    DeviceSheets(
            MeterSetups setups, PrepaidStayChanges stays, PrepaymentOptions options, Messages messages, Caller caller) {
        this.setups = setups;
        this.stays = stays;
        this.options = options;
        this.messages = messages;
        this.caller = caller;
    }

    /** @param reading how to read the file, as for any import */
    @Writes(TECHNICIAN)
    public SheetResult take(InputStream content, Map<String, String> reading) {
        Map<String, SetupReader.Read> devices = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        eachRow(content, reading, row -> {
            String serial = row.text(SERIAL);
            if (!seen.add(MeterSpec.key(serial))) {
                row.refuse(SERIAL, "prepayment.sheet.twice");
            } else if (stays.needsReading(serial)) {
                row.refuse(SERIAL, "prepayment.sheet.billed");
            }
            device(row).ifPresent(device -> devices.put(serial, device));
        });
        int imported = 0;
        Set<String> models = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Map.Entry<String, SetupReader.Read> device : devices.entrySet()) {
            imported += setups.store(device.getKey(), device.getValue()) ? 1 : 0;
            stays.begin(device.getKey(), null);
            models.add(requireNonNull(
                    requireNonNull(device.getValue().setup().paygo()).model()));
        }
        VendingRules rules = options.get();
        models.stream()
                .filter(name -> rules.model(name).isEmpty())
                .forEach(name -> options.putModel(new MeterModel(name, null, false)));
        return new SheetResult(
                imported,
                devices.size() - imported,
                models.stream()
                        .filter(name ->
                                rules.model(name).map(MeterModel::unitsPerKwh).isEmpty())
                        .toList());
    }

    private Optional<SetupReader.Read> device(FileRow row) {
        int startingCode = startingCode(row);
        int count = whole(row, COUNT, 1, 0, NewSetup.HIGHEST_COUNT);
        int divider = whole(row, DIVIDER, 1, 1, LARGEST_DIVIDER);
        boolean restricted = whole(row, RESTRICTED, 0, 0, 1) == 1;
        String model = requireNonNullElse(row.textOrNull(MODEL), messages.get("prepayment.model.unnamed"));
        try {
            MeterSecret secret =
                    MeterSecret.paygo(MeterSecret.parse("key", row.text(KEY), PaygoDevice.KEY_BYTES), startingCode);
            return Optional.of(new SetupReader.Read(
                    MeterSetup.of(new MeterSetup.Paygo(null, model, divider, null, restricted)), secret, count));
        } catch (Refusal misshapen) {
            row.refuse(KEY, misshapen.text());
            return Optional.empty();
        }
    }

    private static int startingCode(FileRow row) {
        Matcher code = CODE.matcher(requireNonNullElse(row.textOrNull(STARTING_CODE), "0"));
        if (!code.matches()) {
            row.refuse(STARTING_CODE, "prepayment.sheet.range", 0, PaygoDevice.LARGEST_STARTING_CODE);
            return 0;
        }
        return Integer.parseInt(code.group(1));
    }

    private static int whole(FileRow row, FileColumn column, int ifBlank, int least, int most) {
        int number = requireNonNullElse(row.integerOrNull(column), ifBlank);
        if (number < least || number > most) {
            row.refuse(column, "prepayment.sheet.range", least, most);
            return ifBlank;
        }
        return number;
    }

    private void eachRow(InputStream content, Map<String, String> reading, Consumer<FileRow> reader) {
        try {
            byte[] bytes = content.readNBytes(LONGEST_FILE + 1);
            if (bytes.length > LONGEST_FILE) {
                throw Refusal.of(Refusal.Kind.TOO_LARGE, "prepayment.sheet.tooLarge");
            }
            Path scratch = Files.createTempFile("tailrace", null);
            try (TabularFile file =
                    TabularFile.open(Files.write(scratch, bytes), COLUMNS, ReadOptions.of(caller.scheme(), reading))) {
                file.read(batch -> batch.forEach(reader));
            } finally {
                Files.delete(scratch);
            }
        } catch (Refusal refused) {
            throw new Refusal(
                    refused.kind(),
                    masked(refused.text()),
                    refused.faults().stream()
                            .map(fault -> new Refusal.Fault(fault.row(), fault.field(), masked(fault.text())))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reader quotes the cells that it cannot place. */
    private static Text masked(Text text) {
        return new Text(
                text.key(),
                text.values().stream()
                        .map(value -> value instanceof Text inner
                                ? masked(inner)
                                : value instanceof String words
                                        ? LIKE_A_KEY.matcher(words).replaceAll("…")
                                        : value)
                        .toList());
    }

    private static FileColumn column(String name, String label, String wordings) {
        return FileColumn.of(name, label, FileColumn.Type.IDENTIFIER, wordings);
    }
}
