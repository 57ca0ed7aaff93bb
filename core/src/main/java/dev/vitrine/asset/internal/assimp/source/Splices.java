package dev.vitrine.asset.internal.assimp.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, noted in any order by their places in the original, and made in one copy. */
public final class Splices {
    private final ByteBuffer text;
    private final List<Splice> splices = new ArrayList<>();

    private record Splice(int start, int end, String replacement) {}

    public Splices(ByteBuffer text) {
        this.text = text;
    }

    /** Replaces a range that overlaps no other. Each character of the replacement stands for a byte. */
    public void replace(int start, int end, String replacement) {
        splices.add(new Splice(start, end, replacement));
    }

    public void insert(int at, String addition) {
        replace(at, at, addition);
    }

    /** Returns the changed text, or the original if there is no change. */
    public ByteBuffer apply() {
        if (splices.isEmpty()) {
            return text;
        }
        splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        long size = text.limit();
        for (Splice splice : splices) {
            size += splice.replacement.length() - (splice.end - splice.start);
        }
        ByteBuffer out = FileBytes.wrap(new byte[Limits.require(size, Limits.FILE_BYTES, "bytes")]);
        int copied = 0;
        for (Splice splice : splices) {
            out.put(text.slice(copied, splice.start - copied)).put(splice.replacement.getBytes(ISO_8859_1));
            copied = splice.end;
        }
        return out.put(text.slice(copied, text.limit() - copied)).flip();
    }
}
