package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.scan.PlyFile.Element;
import dev.vitrine.asset.internal.scan.PlyFile.Property;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Finds the numbers of a binary PLY file. The header's last line may end in any way, and the first number may begin
 * with a byte that looks like a line end, so where there is doubt, the start from which the elements fill the file wins.
 */
final class PlyBinaryData {
    private static final int MAX_LINE_END = 4;

    private PlyBinaryData() {}

    /** Returns the data at its first number. {@code headerEnd} is the place of the last line's end. */
    static ByteBuffer locate(ByteBuffer file, int headerEnd, List<Element> elements, ModelBuilder model) {
        String breaks = FileBytes.latin1(file, headerEnd, MAX_LINE_END).replaceFirst("(?s)[^\\r\\n].*", "");
        if (breaks.length() < 2) {
            return file.position(headerEnd + breaks.length());
        }
        String header = FileBytes.latin1(file, 0, headerEnd);
        int likely = headerEnd + likelyLength(breaks, header);
        int spare = spareBytes(file.position(likely), elements);
        if (spare >= 0
                && spare <= MAX_LINE_END
                && FileBytes.latin1(file, file.limit() - spare, spare).matches("(\\r?\\n)?")) {
            return file;
        }
        for (int start = headerEnd + 1; start <= headerEnd + breaks.length(); start++) {
            if (start != likely && spareBytes(file.position(start), elements) == 0) {
                return file;
            }
        }
        file.position(likely);
        if (header.contains("\r\n") && hasOnlyCrLf(file)) {
            ByteBuffer restored = withoutCarriageReturns(file);
            if (spareBytes(restored, elements) == 0) {
                model.warn("Its binary data was saved as text, with a CR before each LF; those are taken out again.");
                return restored;
            }
        }
        return file;
    }

    private static int likelyLength(String breaks, String header) {
        if (breaks.startsWith("\r\r\n")) {
            return 3;
        }
        return breaks.startsWith("\r\n") && header.indexOf('\n') >= 0 ? 2 : 1;
    }

    /** Returns how many bytes follow the elements that begin at the position, or -1 if those do not fit. */
    private static int spareBytes(ByteBuffer from, List<Element> elements) {
        ByteBuffer data = from.duplicate().order(from.order());
        for (Element element : elements) {
            for (int i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
                for (Property property : element.properties()) {
                    if (!skip(data, property)) {
                        return -1;
                    }
                }
            }
        }
        return data.remaining();
    }

    private static boolean skip(ByteBuffer data, Property property) {
        PlyFile.Type length = property.length();
        if (length != null && data.remaining() < length.bytes) {
            return false;
        }
        long bytes = (length == null ? 1L : (int) Math.max(0, length.read(data))) * property.type().bytes;
        if (bytes > data.remaining()) {
            return false;
        }
        data.position(data.position() + (int) bytes);
        return true;
    }

    private static boolean hasOnlyCrLf(ByteBuffer data) {
        boolean any = false;
        for (int at = data.position(); at < data.limit(); at++) {
            if (data.get(at) == '\n') {
                if (data.get(at - 1) != '\r') {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    private static ByteBuffer withoutCarriageReturns(ByteBuffer data) {
        ByteBuffer restored = ByteBuffer.allocate(data.remaining()).order(data.order());
        for (int at = data.position(); at < data.limit(); at++) {
            if (data.get(at) != '\r' || at + 1 == data.limit() || data.get(at + 1) != '\n') {
                restored.put(data.get(at));
            }
        }
        return restored.flip();
    }
}
