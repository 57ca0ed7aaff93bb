package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Polyline.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Has JTS make valid polygons of rings that cross, overlap or double back. Holes are taken away together. */
public final class Untangling {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PlaneAxes XY = new PlaneAxes(new Vector3d(), new Vector3d(0, 0, 1));

    private final PlaneAxes axes;
    private final Map<Coordinate, Vector3dc> known = new HashMap<>();
    private final Polygon polygon;

    /** Takes an outer ring and its holes. */
    Untangling(List<List<Vector3dc>> rings, PlaneAxes axes) {
        this.axes = axes;
        var flat = new ArrayList<LinearRing>();
        for (List<Vector3dc> ring : rings) {
            var coordinates = new Coordinate[Math.max(3, ring.size()) + 1];
            if (!ring.isEmpty()) {
                for (int i = 0; i < coordinates.length; i++) {
                    Vector3dc point = ring.get(i < ring.size() ? i : 0);
                    coordinates[i] = axes.flatten(point);
                    known.put(coordinates[i], point);
                }
                flat.add(FACTORY.createLinearRing(coordinates));
            }
        }
        polygon =
                FACTORY.createPolygon(flat.get(0), flat.subList(1, flat.size()).toArray(LinearRing[]::new));
    }

    /** Returns a region itself if it is valid, and else the valid ones that cover it. Curves stay smooth. */
    public static List<Region> regions(Region region) {
        List<List<Vector3dc>> rings =
                region.rings().stream().map(Polyline::ring).toList();
        if (rings.size() == 1 && Triangulation.isConvex(rings.get(0), new Vector3d(0, 0, 1))) {
            return List.of(region);
        }
        var untangling = new Untangling(rings, XY);
        if (untangling.polygon.isValid()) {
            return List.of(region);
        }
        var nodes = new HashMap<Vector3dc, Node>();
        region.rings().forEach(ring -> ring.nodes().forEach(node -> nodes.put(node.point(), node)));
        var regions = new ArrayList<Region>();
        for (List<List<Vector3dc>> valid : untangling.polygons()) {
            List<Polyline> curves = valid.stream()
                    .map(ring -> smoothed(Polyline.through(ring).closed(), nodes))
                    .toList();
            regions.add(Region.of(curves.get(0), curves.subList(1, curves.size())));
        }
        // A profile of no area still sweeps out a sheet.
        return regions.isEmpty() ? List.of(region) : regions;
    }

    /** Returns each valid polygon as its outer ring and its holes, with new points where rings crossed. */
    List<List<List<Vector3dc>>> polygons() {
        Geometry fixed;
        try {
            fixed = GeometryFixer.fix(polygon);
        } catch (TopologyException e) {
            throw new ModellingException("an outline is too tangled", e);
        }
        var polygons = new ArrayList<List<List<Vector3dc>>>();
        for (int i = 0; i < fixed.getNumGeometries(); i++) {
            if (fixed.getGeometryN(i) instanceof Polygon part && !part.isEmpty()) {
                var rings = new ArrayList<List<Vector3dc>>();
                for (int r = 0; r <= part.getNumInteriorRing(); r++) {
                    Coordinate[] ring =
                            (r == 0 ? part.getExteriorRing() : part.getInteriorRingN(r - 1)).getCoordinates();
                    rings.add(Arrays.stream(ring)
                            .skip(1)
                            .map(point -> known.computeIfAbsent(point, axes::lift))
                            .toList());
                }
                polygons.add(rings);
            }
        }
        return polygons;
    }

    /** Gives back to each node the tangents that it had, whichever way its ring now runs. */
    private static Polyline smoothed(Polyline ring, Map<Vector3dc, Node> former) {
        var nodes = new ArrayList<Node>();
        for (Node node : ring.nodes()) {
            Node was = former.getOrDefault(node.point(), node);
            nodes.add(new Node(node.point(), nearest(node.arriving(), was), nearest(node.leaving(), was)));
        }
        return new Polyline(nodes);
    }

    private static Vector3dc nearest(Vector3dc chord, Node was) {
        Vector3dc tangent = Math.abs(chord.dot(was.arriving())) > Math.abs(chord.dot(was.leaving()))
                ? was.arriving()
                : was.leaving();
        double cosine = chord.dot(tangent);
        return Math.abs(cosine) > 0.9 ? tangent.mul(Math.signum(cosine), new Vector3d()) : chord;
    }
}
