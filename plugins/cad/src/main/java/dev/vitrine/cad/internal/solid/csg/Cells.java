package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.solid.PlaneAxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Has JTS divide a plane into the cells that some segments enclose. */
final class Cells {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private static final int SCAN_LINES = 4;

    /**
     * A cell.
     *
     * @param rings closed rings with the cell on their left
     * @param inside a point well within it
     */
    record Cell(List<Coordinate[]> rings, Coordinate inside) {}

    private Cells() {}

    /** Returns the cells. Points within the tolerance become one, at the place of the earlier segment's. */
    static List<Cell> of(List<Segment> segments, PlaneAxes axes, double tolerance, Budget budget) {
        var polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        for (Coordinate[] line : Noding.of(segments, axes, tolerance, budget)) {
            polygonizer.add(FACTORY.createLineString(line));
        }
        var cells = new ArrayList<Cell>();
        for (Object found : polygonizer.getPolygons()) {
            var polygon = (Polygon) found;
            var rings = new ArrayList<Coordinate[]>();
            rings.add(wound(polygon.getExteriorRing().getCoordinates(), true));
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                rings.add(wound(polygon.getInteriorRingN(i).getCoordinates(), false));
            }
            cells.add(new Cell(rings, inside(rings)));
        }
        return cells;
    }

    private static Coordinate[] wound(Coordinate[] ring, boolean counterClockwise) {
        Coordinate[] copy = ring.clone();
        if (Orientation.isCCWArea(ring) != counterClockwise) {
            Collections.reverse(Arrays.asList(copy));
        }
        return copy;
    }

    /**
     * Scans across the widest gaps between the heights of the corners. JTS's own interior point is scanned at half
     * height, where symmetric shapes often have an edge.
     */
    private static Coordinate inside(List<Coordinate[]> rings) {
        var heights = new double[rings.stream().mapToInt(ring -> ring.length).sum()];
        int count = 0;
        for (Coordinate[] ring : rings) {
            for (Coordinate point : ring) {
                heights[count++] = point.y;
            }
        }
        Arrays.sort(heights);
        var gaps = new double[count - 1];
        Arrays.setAll(gaps, i -> heights[i + 1] - heights[i]);
        var crossings = new double[count];
        Coordinate best = rings.get(0)[0];
        double room = 0;
        for (int scan = 0; scan < SCAN_LINES; scan++) {
            int widest = 0;
            for (int i = 1; i < gaps.length; i++) {
                widest = gaps[i] > gaps[widest] ? i : widest;
            }
            // Off the middle, where another shape's edge would more likely be.
            double y = heights[widest] + 0.47 * gaps[widest];
            int found = gaps[widest] > room ? cross(rings, y, crossings) : 0;
            for (int i = 1; i < found; i += 2) {
                double width = crossings[i] - crossings[i - 1];
                if (Math.min(width, gaps[widest]) > room) {
                    room = Math.min(width, gaps[widest]);
                    best = new Coordinate(crossings[i - 1] + 0.52 * width, y);
                }
            }
            gaps[widest] = 0;
        }
        return best;
    }

    private static int cross(List<Coordinate[]> rings, double y, double[] crossings) {
        int count = 0;
        for (Coordinate[] ring : rings) {
            for (int i = 1; i < ring.length; i++) {
                Coordinate a = ring[i - 1];
                Coordinate b = ring[i];
                if ((a.y > y) != (b.y > y)) {
                    crossings[count++] = a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
                }
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }
}
