package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.text.TextLine;

/** Reads the corners of a face, a line or a point statement: "v", "v/vt", "v//vn" or "v/vt/vn". */
final class Corners {
    /** An index that no file has, for one that is too large or counts back past the first. */
    static final int OUT_OF_RANGE = Integer.MAX_VALUE;

    /** For each corner, the indices of its position, its UV and its normal. */
    final IntList indices = new IntList();

    private final ObjVertices vertices;
    private int at;
    private int firstForm;
    private int lastForm;

    Corners(ObjVertices vertices) {
        this.vertices = vertices;
    }

    /** Reads the rest of a statement, and returns whether all its words are corners. */
    boolean read(TextLine line) {
        indices.clear();
        while (line.nextWord()) {
            at = 0;
            lastForm = 0;
            int position = index(line, vertices.count());
            int uv = skipSlash(line) ? index(line, vertices.uvs.size() / 2) : Elements.ABSENT;
            int normal = skipSlash(line) ? index(line, vertices.normals.size() / 3) : Elements.ABSENT;
            if (position == Elements.ABSENT || at < line.wordLength()) {
                return false;
            }
            firstForm = indices.isEmpty() ? lastForm : firstForm;
            indices.add(position, uv, normal);
        }
        return true;
    }

    int count() {
        return indices.size() / 3;
    }

    /** Returns whether the last corner has the same numbers and slashes as the first, which a cut one lacks. */
    boolean endsAsItBegins() {
        return firstForm == lastForm;
    }

    private boolean skipSlash(TextLine line) {
        boolean slash = at < line.wordLength() && line.byteAt(at) == '/';
        at += slash ? 1 : 0;
        return slash;
    }

    /** Indices start at 1, or count back from the latest. Some exporters write 0 for one that is absent. */
    private int index(TextLine line, int countSoFar) {
        int length = line.wordLength();
        boolean negative = at < length && line.byteAt(at) == '-';
        at += negative || (at < length && line.byteAt(at) == '+') ? 1 : 0;
        int start = at;
        long value = 0;
        for (; at < length && line.byteAt(at) >= '0' && line.byteAt(at) <= '9'; at++) {
            value = Math.min(value * 10 + line.byteAt(at) - '0', OUT_OF_RANGE);
        }
        lastForm = lastForm * 4 + (at > start ? 2 : 1);
        // Scripts that save one array of floats write "3.0".
        if (at < length && line.byteAt(at) == '.') {
            do {
                at++;
            } while (at < length && line.byteAt(at) == '0');
        }
        if (value == 0) {
            return Elements.ABSENT;
        } else if (negative) {
            return value <= countSoFar ? countSoFar - (int) value : OUT_OF_RANGE;
        }
        return value < OUT_OF_RANGE ? (int) value - 1 : OUT_OF_RANGE;
    }
}
