package dev.vitrine.asset.internal.print.threemf;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Reads the colours that PrusaSlicer, Bambu Studio and OrcaSlicer paint on a triangle. The code is a tree in hexadecimal
 * digits, from the last digit to the first. A digit's low two bits count the sides that are halved. Its high two bits
 * are the corner that the split starts from or, with no split, the extruder; 3 says that more digits follow.
 */
final class PaintedTriangle {
    /** Below this a float no longer tells the pieces' corners apart. */
    private static final int MAX_DEPTH = 64;

    private static final List<Vector3fc> WHOLE =
            List.of(new Vector3f(1, 0, 0), new Vector3f(0, 1, 0), new Vector3f(0, 0, 1));

    private final String code;
    private final List<Piece> pieces = new ArrayList<>();
    private int unread;

    /** A piece with barycentric corners. Its extruder is counted from 1, and 0 is the object's own. */
    record Piece(List<Vector3fc> corners, int extruder) {}

    private PaintedTriangle(String code) {
        this.code = code;
        unread = code.length();
    }

    /** Returns the pieces, which cover the triangle, or none if the code is not valid. */
    static List<Piece> pieces(String code) {
        var painted = new PaintedTriangle(code);
        return painted.read(WHOLE, 0) && painted.unread == 0 ? painted.pieces : List.of();
    }

    private boolean read(List<Vector3fc> corners, int depth) {
        int digit = next();
        if (digit < 0 || depth > MAX_DEPTH) {
            return false;
        } else if ((digit & 3) == 0) {
            return readExtruder(corners, digit >> 2);
        }
        for (List<Vector3fc> child : split(corners, digit & 3, digit >> 2)) {
            if (!read(child, depth + 1)) {
                return false;
            }
        }
        return true;
    }

    private boolean readExtruder(List<Vector3fc> corners, int first) {
        int extruder = first;
        for (int more = first == 3 ? 15 : 0; more == 15; extruder += more) {
            more = next();
            if (more < 0) {
                return false;
            }
        }
        pieces.add(new Piece(corners, extruder));
        return true;
    }

    /** Returns the children in the order of the code. */
    private static List<List<Vector3fc>> split(List<Vector3fc> corners, int sides, int start) {
        Vector3fc a = corners.get(start % 3);
        Vector3fc b = corners.get((start + 1) % 3);
        Vector3fc c = corners.get((start + 2) % 3);
        Vector3fc ab = a.lerp(b, 0.5f, new Vector3f());
        Vector3fc bc = b.lerp(c, 0.5f, new Vector3f());
        Vector3fc ca = c.lerp(a, 0.5f, new Vector3f());
        return switch (sides) {
            case 1 -> List.of(List.of(bc, c, a), List.of(a, b, bc));
            case 2 -> List.of(List.of(b, c, ca), List.of(ab, b, ca), List.of(a, ab, ca));
            default -> List.of(List.of(ab, bc, ca), List.of(bc, c, ca), List.of(ab, b, bc), List.of(a, ab, ca));
        };
    }

    private int next() {
        return unread == 0 ? -1 : Character.digit(code.charAt(--unread), 16);
    }
}
