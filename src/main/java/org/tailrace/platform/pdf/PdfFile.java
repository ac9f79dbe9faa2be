package org.tailrace.platform.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import org.tailrace.platform.Secrets;

/** A PDF being written. It holds no date and no chance id, so the same pages always give the same bytes. */
final class PdfFile {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document;
    private final PdfWriter writer;

    PdfFile(String title, float width, float height) {
        document = new Document(new Rectangle(width, height));
        writer = PdfWriter.getInstance(document, bytes);
        document.addTitle(title);
        // Receipts and sheets to be cut must not be resized by the print dialog.
        writer.setViewerPreferences(PdfWriter.PrintScalingNone);
        document.open();
    }

    PdfContentByte newPage() {
        document.newPage();
        writer.setPageEmpty(false);
        return writer.getDirectContent();
    }

    byte[] finish() {
        document.newPage();
        byte[] id = Arrays.copyOf(Secrets.sha256(Base64.getEncoder().encodeToString(bytes.toByteArray())), 16);
        writer.getInfo().remove(PdfName.CREATIONDATE);
        writer.getInfo().put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
        document.close();
        return bytes.toByteArray();
    }
}
