package dev.vitrine.view.internal.tool.builtin.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Finds places for labels that lie in the picture, clear of each other and of others' lines. All is in pixels. */
final class LabelLayout {
    /** This and the next two are in logical pixels. */
    private static final double CELL = 3;

    /** How far from its line a label stands; the first that has room. */
    private static final double[] GAPS = {11, 24, 42, 66, 96, 135, 180};

    private static final double LINE_MARGIN = 3;

    /** Where along its line a label may stand, the best first. */
    private static final double[] SHARES = {0.5, 0.35, 0.65, 0.2, 0.8};

    /** How far it may be turned from straight above its line, in eighths of a circle. */
    private static final int[] TURNS = {0, 4, 1, -1, 3, -3, 2, -2};

    private final double pictureWidth;
    private final double pictureHeight;
    private final double scale;
    private final int columns;
    private final BitSet lines = new BitSet();
    private final BitSet labels = new BitSet();
    private final List<Line> blocked = new ArrayList<>();

    private record Line(
            Vector3dc from, Vector3dc to, @Nullable Object owner) {}

    /** A label's middle, and its leader from the line to its edge. */
    record Place(Vector3dc center, Vector3dc foot, Vector3dc tip) {}

    LabelLayout(double pictureWidth, double pictureHeight, double scale) {
        this.pictureWidth = pictureWidth;
        this.pictureHeight = pictureHeight;
        this.scale = scale;
        columns = column(pictureWidth) + 1;
    }

    /** Shortens a line to what lies in the picture, and returns whether anything is left. */
    boolean clip(Vector3d from, Vector3d to) {
        return clip(from, to, from.x, to.x)
                && clip(from, to, pictureWidth - from.x, pictureWidth - to.x)
                && clip(from, to, from.y, to.y)
                && clip(from, to, pictureHeight - from.y, pictureHeight - to.y);
    }

    /** Shortens a line to where a linear function, given at its ends, is not negative. */
    static boolean clip(Vector3d from, Vector3d to, double atFrom, double atTo) {
        if ((atFrom < 0) != (atTo < 0)) {
            from.lerp(to, atFrom / (atFrom - atTo), atFrom < 0 ? from : to);
        }
        return (atFrom >= 0 || atTo >= 0) && from.isFinite() && to.isFinite();
    }

    /** Keeps labels off a line that lies in the picture. */
    void block(Vector3dc from, Vector3dc to) {
        block(from, to, null);
    }

    /** As the other, but the owner's label may lie on it. */
    void block(Vector3dc from, Vector3dc to, @Nullable Object owner) {
        blocked.add(new Line(from, to, owner));
        walk(from, to).forEach(point -> fill(lines, point, LINE_MARGIN * scale, LINE_MARGIN * scale));
    }

    /** Takes a place on the owner's own line, if it is in the picture and clear of all else. */
    @Nullable
    Place placeOn(Vector3dc center, Object owner, double width, double height) {
        double halfWidth = width * scale / 2;
        double halfHeight = height * scale / 2;
        double margin = LINE_MARGIN * scale;
        if (!isFree(labels, center, halfWidth, halfHeight)
                || blocked.stream()
                        .anyMatch(line -> line.owner != owner
                                && crosses(line, center, halfWidth + margin, halfHeight + margin))) {
            return null;
        }
        fill(labels, center, halfWidth, halfHeight);
        return new Place(center, center, center);
    }

    private static boolean crosses(Line line, Vector3dc center, double halfWidth, double halfHeight) {
        Vector3d from = line.from.sub(center, new Vector3d());
        Vector3d to = line.to.sub(center, new Vector3d());
        return clip(from, to, halfWidth + from.x, halfWidth + to.x)
                && clip(from, to, halfWidth - from.x, halfWidth - to.x)
                && clip(from, to, halfHeight + from.y, halfHeight + to.y)
                && clip(from, to, halfHeight - from.y, halfHeight - to.y);
    }

    /** Takes the best free place beside a line; {@code null} if there is none. The size is in logical pixels. */
    @Nullable
    Place place(Vector3dc from, Vector3dc to, double width, double height) {
        double halfWidth = width * scale / 2;
        double halfHeight = height * scale / 2;
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        double above =
                length < 1e-6 ? -Math.PI / 2 : Math.atan((to.y() - from.y()) / (to.x() - from.x())) - Math.PI / 2;
        for (double gap : GAPS) {
            for (int turn : TURNS) {
                var away = new Vector3d(Math.cos(above + turn * Math.PI / 4), Math.sin(above + turn * Math.PI / 4), 0);
                double reach = gap * scale + Math.abs(away.x) * halfWidth + Math.abs(away.y) * halfHeight;
                double toEdge = Math.min(halfWidth / Math.abs(away.x), halfHeight / Math.abs(away.y));
                for (int i = 0; i < (length < height * scale ? 1 : SHARES.length); i++) {
                    Vector3d foot = from.lerp(to, SHARES[i], new Vector3d());
                    Vector3d center = foot.fma(reach, away, new Vector3d());
                    Vector3d tip = center.fma(-toEdge, away, new Vector3d());
                    if (isFree(lines, center, halfWidth, halfHeight)
                            && isFree(labels, center, halfWidth, halfHeight)
                            && walk(foot, tip).noneMatch(point -> labels.get(cell(point.x, point.y)))) {
                        fill(labels, center, halfWidth, halfHeight);
                        block(foot, tip);
                        return new Place(center, foot, tip);
                    }
                }
            }
        }
        return null;
    }

    private Stream<Vector3d> walk(Vector3dc from, Vector3dc to) {
        int steps = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / (CELL * scale));
        return IntStream.rangeClosed(0, steps).mapToObj(step -> from.lerp(to, (double) step / steps, new Vector3d()));
    }

    private boolean isFree(BitSet cells, Vector3dc center, double halfWidth, double halfHeight) {
        double left = center.x() - halfWidth;
        double right = center.x() + halfWidth;
        double top = center.y() - halfHeight;
        double bottom = center.y() + halfHeight;
        if (left < 0 || right > pictureWidth || top < 0 || bottom > pictureHeight) {
            return false;
        }
        for (int row = row(top), lastRow = row(bottom), first = column(left), last = column(right);
                row <= lastRow;
                row++) {
            for (int cell = row * columns + first; cell <= row * columns + last; cell++) {
                if (cells.get(cell)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void fill(BitSet cells, Vector3dc center, double halfWidth, double halfHeight) {
        for (int row = row(center.y() - halfHeight); row <= row(center.y() + halfHeight); row++) {
            cells.set(
                    row * columns + column(center.x() - halfWidth), row * columns + column(center.x() + halfWidth) + 1);
        }
    }

    private int cell(double x, double y) {
        return row(y) * columns + column(x);
    }

    private int column(double x) {
        return (int) (Math.max(0, Math.min(x, pictureWidth)) / (CELL * scale));
    }

    private int row(double y) {
        return (int) (Math.max(0, Math.min(y, pictureHeight)) / (CELL * scale));
    }
}
