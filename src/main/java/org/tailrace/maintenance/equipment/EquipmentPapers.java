package org.tailrace.maintenance.equipment;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.QrCode;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** An item's label, and its manuals, drawings and photos. */
@ApplicationScoped
public class EquipmentPapers {
    private static final float QR_POINTS = 88;

    private final Equipment equipment;
    private final Attachments attachments;
    private final AuditTrail audit;
    private final Printer printer;
    private final Caller caller;

    EquipmentPapers(Equipment equipment, Attachments attachments, AuditTrail audit, Printer printer, Caller caller) {
        this.equipment = equipment;
        this.attachments = attachments;
        this.audit = audit;
        this.printer = printer;
        this.caller = caller;
    }

    /**
     * Twenty-one to a sheet. Each code opens its item's page.
     *
     * @param tag for one item's; otherwise those of a kind, or of all but the meters
     * @param address where phones reach this computer, such as {@code https://192.168.1.5:8443}
     */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public byte[] labels(@Nullable String tag, @Nullable String kind, String address) {
        if (!address.matches("https?://[\\w.:\\[\\]-]{1,100}/?")) {
            throw Refusal.invalid("equipment.badAddress").at("address");
        }
        List<Item> items = tag != null
                ? List.of(equipment.get(tag))
                : equipment.all().stream()
                        .filter(item -> !item.details().retired())
                        .filter(item -> kind == null
                                ? item.kind() != EquipmentKind.METER
                                : item.kind().name().equalsIgnoreCase(kind))
                        .toList();
        String base = address.replaceFirst("/$", "") + "/s/"
                + Pages.encode(caller.scheme().code()) + "/maintenance/equipment/";
        return printer.sheets(
                Text.of("equipment.labels"),
                3,
                7,
                items,
                item -> new Grid(1, 1)
                        .row(
                                new QrCode(base + Pages.encode(item.tag()), QR_POINTS),
                                new Flow()
                                        .gap(8)
                                        .add(Words.of(item.name()).bold())
                                        .add(Words.of(item.tag()).small())
                                        .gap(4)
                                        .add(Words.of(caller.scheme().name()).small())));
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<Attachment> attach(String tag, Upload file) {
        return noted(tag, attachments.add(subject(tag), "file", file));
    }

    @Writes({TECHNICIAN, ACCOUNTANT})
    public Recorded<Attachment> attach(String tag, InputStream file) {
        return noted(tag, attachments.add(subject(tag), file));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Attachment> documents(String tag) {
        return attachments.of(Equipment.subject(tag));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Response document(String tag, long number) {
        return attachments.serve(Equipment.subject(tag), number);
    }

    private Recorded<Attachment> noted(String tag, Recorded<Attachment> added) {
        if (!added.isRepeat()) {
            audit.record(
                    Equipment.subject(tag),
                    "equipment.audit.document",
                    equipment.get(tag).name());
        }
        return added;
    }

    private String subject(String tag) {
        return Equipment.subject(equipment.get(tag).tag());
    }
}
