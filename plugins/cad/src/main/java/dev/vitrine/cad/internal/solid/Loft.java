package dev.vitrine.cad.internal.solid;

import dev.vitrine.cad.internal.solid.Polyline.Node;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Stretches a surface over a row of profiles whose curves have the same numbers of nodes. Every sweep ends here. */
public final class Loft {
    /**
     * A profile in its place.
     *
     * @param profile the cross-section
     * @param placement the affine map from the profile's plane into space
     * @param arriving the unit direction of the sweep just before
     * @param leaving the unit direction of the sweep just after
     */
    public record Station(Profile profile, Matrix4dc placement, Vector3dc arriving, Vector3dc leaving) {
        /** Makes a station where the sweep is smooth. */
        public Station(Profile profile, Matrix4dc placement, Vector3dc direction) {
            this(profile, placement, direction, direction);
        }
    }

    private final SolidMeshBuilder builder = new SolidMeshBuilder();
    private final Vector3d facing = new Vector3d();
    private final Vector3d scratch = new Vector3d();
    private final Vector3d normal = new Vector3d();

    private Loft() {}

    /**
     * Returns the surface, facing outward.
     *
     * @param closed whether the last station is the first again, so that there are no ends to cap
     */
    public static SolidMesh through(List<Station> stations, boolean closed) {
        if (stations.size() < 2) {
            throw new ModellingException("a sweep needs two cross-sections");
        }
        Station first = stations.get(0);
        Station last = stations.get(stations.size() - 1);
        long nodes = first.profile().curves().stream()
                .mapToLong(curve -> curve.nodes().size())
                .sum();
        SolidMeshBuilder.requireRoom(2 * nodes * stations.size());
        var loft = new Loft();
        List<Polyline> from = placed(first);
        for (int i = 1; i < stations.size(); i++) {
            List<Polyline> to = placed(stations.get(i));
            for (int c = 0; c < from.size(); c++) {
                loft.band(
                        from.get(c).nodes(),
                        to.get(c).nodes(),
                        stations.get(i - 1).leaving(),
                        stations.get(i).arriving());
            }
            from = to;
        }
        if (first.profile().regions().isEmpty()) {
            return loft.builder.build();
        }
        if (!closed) {
            loft.cap(first, true);
            loft.cap(last, false);
        }
        return loft.builder.build().outward();
    }

    private static List<Polyline> placed(Station station) {
        List<Polyline> curves = station.profile().curves();
        var placed = new ArrayList<Polyline>(curves.size());
        curves.forEach(curve -> placed.add(curve.transformed(station.placement())));
        return placed;
    }

    private void cap(Station station, boolean backward) {
        SolidMesh face = station.profile().face();
        Matrix4dc placement = station.placement();
        placement.transformDirection(normal.set(1, 0, 0)).cross(placement.transformDirection(scratch.set(0, 1, 0)));
        if (normal.lengthSquared() == 0) {
            return;
        }
        normal.normalize(backward ? -1 : 1);
        for (int corner = 0; corner < face.indices().length; corner += 3) {
            int a = builder.vertex(placement.transformPosition(face.corner(corner, scratch)), normal);
            int b = builder.vertex(placement.transformPosition(face.corner(corner + 1, scratch)), normal);
            int c = builder.vertex(placement.transformPosition(face.corner(corner + 2, scratch)), normal);
            builder.triangle(a, backward ? c : b, backward ? b : c, SolidMesh.NO_STYLE);
        }
    }

    private void band(List<Node> from, List<Node> to, Vector3dc leaving, Vector3dc arriving) {
        Vector3d mean = leaving.add(arriving, new Vector3d());
        mean = mean.lengthSquared() > 1e-12 ? mean.normalize() : mean.set(leaving);
        for (int j = 1; j < from.size(); j++) {
            Vector3dc a = from.get(j - 1).point();
            Vector3dc b = from.get(j).point();
            Vector3dc c = to.get(j).point();
            Vector3dc d = to.get(j - 1).point();
            boolean first = !same(a, b) && !same(b, c);
            boolean second = !same(c, d) && !same(d, a);
            c.sub(a, facing).cross(d.sub(b, scratch));
            if (!(first || second) || facing.lengthSquared() == 0) {
                continue;
            }
            int va = corner(a, from.get(j - 1).leaving(), a, d, leaving, mean);
            int vc = corner(c, to.get(j).arriving(), b, c, arriving, mean);
            if (first) {
                builder.triangle(va, corner(b, from.get(j).arriving(), b, c, leaving, mean), vc, SolidMesh.NO_STYLE);
            }
            if (second) {
                builder.triangle(va, vc, corner(d, to.get(j - 1).leaving(), a, d, arriving, mean), SolidMesh.NO_STYLE);
            }
        }
    }

    /** Makes a vertex, whose path is the chord from start to end, bent as the sweep's direction is from its mean. */
    private int corner(
            Vector3dc point, Vector3dc across, Vector3dc start, Vector3dc end, Vector3dc direction, Vector3dc mean) {
        if (same(start, end)) {
            scratch.set(direction);
        } else {
            double advance = end.sub(start, scratch).dot(mean);
            scratch.fma(advance, direction).fma(-advance, mean);
        }
        double agreement = across.cross(scratch, normal).dot(facing);
        if (Math.abs(agreement) > 1e-6 * scratch.length() * facing.length()) {
            normal.normalize(Math.signum(agreement));
        } else {
            facing.normalize(normal);
        }
        return builder.vertex(point, normal);
    }

    /** Tells whether points differ by rounding only, as those on an axis of revolution do. */
    private boolean same(Vector3dc a, Vector3dc b) {
        return a.distanceSquared(b) <= 1e-26 * Math.max(1, a.lengthSquared());
    }
}
