package org.tailrace.platform.tabular;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tailrace.platform.text.Refusal;

/** One XML part of a workbook, walked element by element. Nothing in it can make the parser hold much. */
final class XmlPart implements AutoCloseable {
    private static final int MOST_BYTES_AT_ONCE = 1 << 20;
    private static final int DEEPEST = 64;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Metered bytes;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(ZipFile zip, String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            bytes = new Metered(zip.getInputStream(entry), entry.getSize(), entry.getCrc());
            xml = factory.createXMLStreamReader(bytes);
        } catch (IOException | XMLStreamException e) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return FileFaults.fatal(1, "tabular.workbook.damaged");
    }

    /** Moves to the start of the next element; false at the part's end. */
    boolean next() {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one that started at this depth; false at that one's end. */
    boolean nextWithin(int parent) {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_DOCUMENT || depth < parent) {
                return false;
            }
        }
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if absent. */
    String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of this element, without the pronunciation guides that may stand beside it. */
    String text() {
        StringBuilder text = new StringBuilder();
        int own = depth;
        boolean wanted = is("v");
        boolean inGuide = false;
        while (depth >= own) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                inGuide |= is("rPh");
                wanted = is("t") && !inGuide;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inGuide &= !is("rPh");
                wanted = false;
            } else if (wanted && event != XMLStreamConstants.COMMENT && xml.hasText()) {
                text.append(xml.getText());
                if (text.length() > FileLimits.ROW_CHARACTERS) {
                    throw overlong();
                }
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int advance() {
        bytes.sinceEvent = 0;
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw damaged();
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        if (depth > DEEPEST) {
            throw damaged();
        }
        return event;
    }

    private static Refusal overlong() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "tabular.limit.cell", FileLimits.ROW_CHARACTERS);
    }

    /** Holds a part to the size and checksum that the archive declares, which {@code ZipFile} does not. */
    private static final class Metered extends FilterInputStream {
        private final CRC32 checksum = new CRC32();
        private final long declaredChecksum;
        private long left;
        private long sinceEvent;

        Metered(InputStream source, long size, long declaredChecksum) {
            super(source);
            this.left = size;
            this.declaredChecksum = declaredChecksum;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            if (read > 0) {
                checksum.update(buffer, offset, read);
                left -= read;
                sinceEvent += read;
            }
            if (left < 0 || (left == 0 && checksum.getValue() != declaredChecksum)) {
                throw damaged();
            } else if (sinceEvent > MOST_BYTES_AT_ONCE) {
                throw overlong();
            }
            return read;
        }
    }
}
