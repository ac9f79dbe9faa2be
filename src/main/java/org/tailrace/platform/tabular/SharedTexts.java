package org.tailrace.platform.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tailrace.platform.text.Refusal;

/** A workbook's table of texts, packed in blocks: millions of separate strings would not fit the heap. */
final class SharedTexts {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final long MOST_BYTES = FileLimits.SHARED_TEXT_MEGABYTES * 1024L * 1024;

    /** By the number of each block's first text. */
    private final TreeMap<Integer, Block> blocks = new TreeMap<>();

    private int count;

    void read(XmlPart part) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<Integer> ends = new ArrayList<>();
        long total = 0;
        while (part.next()) {
            if (part.is("si")) {
                byte[] text = part.text().getBytes(UTF_8);
                total += text.length + Integer.BYTES;
                if (total > MOST_BYTES) {
                    throw Refusal.of(
                            Refusal.Kind.TOO_LARGE, "tabular.limit.sharedText", FileLimits.SHARED_TEXT_MEGABYTES);
                }
                bytes.writeBytes(text);
                ends.add(bytes.size());
                if (bytes.size() + ends.size() >= BLOCK_BYTES) {
                    pack(bytes, ends);
                }
            }
        }
        pack(bytes, ends);
    }

    String get(int number) {
        if (number < 0 || number >= count) {
            throw XmlPart.damaged();
        }
        Map.Entry<Integer, Block> block = requireNonNull(blocks.floorEntry(number));
        return block.getValue().get(number - block.getKey());
    }

    private void pack(ByteArrayOutputStream bytes, List<Integer> ends) {
        blocks.put(count, new Block(bytes.toByteArray(), ends));
        count += ends.size();
        bytes.reset();
        ends.clear();
    }

    private static final class Block {
        private final byte[] bytes;
        private final int[] ends;

        Block(byte[] bytes, List<Integer> ends) {
            this.bytes = bytes;
            this.ends = ends.stream().mapToInt(Integer::intValue).toArray();
        }

        String get(int place) {
            int start = place == 0 ? 0 : ends[place - 1];
            return new String(bytes, start, ends[place] - start, UTF_8);
        }
    }
}
