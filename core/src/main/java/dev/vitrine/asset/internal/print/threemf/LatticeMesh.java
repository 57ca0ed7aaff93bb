package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.print.parts.Vertices;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes triangles of a beam lattice: a cone for each beam, its caps, and one sphere for all that meet at a vertex. */
final class LatticeMesh {
    private final Vertices vertices;

    /** The corners around a beam, which are fewer the more beams there are. */
    private final int sides;

    /** The bands from a sphere's equator to its pole. */
    private final int bands;

    private final FloatList positions = new FloatList();
    private final FloatList normals = new FloatList();
    private final IntList indices = new IntList();
    private final List<PropertyRef> properties = new ArrayList<>();
    private final Map<Integer, BeamLattice.Ball> spheres = new TreeMap<>();

    /** A beam's direction, and two others at right angles that make a right-handed set with it. */
    private record Frame(Vector3dc across, Vector3dc up, Vector3dc along) {
        static Frame along(Vector3dc axis) {
            var across = new Vector3d(Math.abs(axis.x()) < 0.5 ? 1 : 0, Math.abs(axis.x()) < 0.5 ? 0 : 1, 0);
            across.fma(-across.dot(axis), axis).normalize();
            return new Frame(across, axis.cross(across, new Vector3d()), axis);
        }
    }

    /** {@code defaults} are the object's. {@code onInvalid} is run for each beam or ball that is left out. */
    LatticeMesh(BeamLattice lattice, Vertices vertices, PropertyRef defaults, ModelBuilder model, Runnable onInvalid) {
        this.vertices = vertices;
        long count = (long) lattice.beams.size() + lattice.balls.size();
        sides = count <= 5_000 ? 16 : count <= 100_000 ? 8 : 6;
        bands = (sides + 3) / 4;
        // Each vertex of a cone or a sphere takes 24 bytes, and as many again for its two triangles.
        long rings = 2 * count + (2L * bands + 1) * Math.min(vertices.count(), 2 * count);
        BuilderAccess.get().budget(model).require(48L * sides * rings, 0);
        PropertyRef shared = lattice.property.or(defaults);
        var ownBalls = new BitSet();
        for (BeamLattice.Ball ball : lattice.balls) {
            if (isValid(ball.vertex(), ball.radius())) {
                ownBalls.set(ball.vertex());
                joint(ball.vertex(), ball.radius(), ball.property().or(shared));
            } else {
                onInvalid.run();
            }
        }
        for (BeamLattice.Beam beam : lattice.beams) {
            model.progress(ImportMonitor.PARSED);
            List<BeamLattice.End> ends = List.of(beam.from(), beam.to());
            if (!ends.stream().allMatch(end -> isValid(end.vertex(), end.radius()))) {
                onInvalid.run();
            } else if (beam(beam, beam.property().or(shared), lattice.minLength)) {
                ends.stream()
                        .filter(end -> !ownBalls.get(end.vertex()) && isValid(end.vertex(), lattice.jointRadius))
                        .forEach(end -> joint(end.vertex(), lattice.jointRadius, shared));
            }
        }
        Frame upright = Frame.along(new Vector3d(0, 0, 1));
        spheres.forEach(
                (vertex, ball) -> dome(vertices.position(vertex), upright, ball.radius(), -bands, ball.property()));
    }

    MeshData mesh() {
        var mesh = new MeshData(Geometry.Primitive.TRIANGLES, positions.toArray(), indices.toArray());
        mesh.normals = normals.toArray();
        return mesh;
    }

    /** Returns the properties of each triangle. */
    List<PropertyRef> properties() {
        return properties;
    }

    private boolean isValid(int vertex, double radius) {
        return vertices.isValid(vertex)
                && radius > 0
                && Float.isFinite((float) (vertices.position(vertex).length() + radius));
    }

    /** Only the largest sphere at a vertex shows, and of equal ones the last. */
    private void joint(int vertex, double radius, PropertyRef property) {
        spheres.merge(
                vertex,
                new BeamLattice.Ball(vertex, radius, property),
                (before, now) -> now.radius() >= before.radius() ? now : before);
    }

    /** Returns false for a beam that is too short, which the format says to ignore. */
    private boolean beam(BeamLattice.Beam beam, PropertyRef property, double minLength) {
        Vector3d from = vertices.position(beam.from().vertex());
        Vector3d to = vertices.position(beam.to().vertex());
        double length = from.distance(to);
        if (length == 0 || (float) length < (float) minLength) {
            return false;
        }
        Vector3d axis = to.sub(from, new Vector3d()).div(length);
        Frame frame = Frame.along(axis);
        double tilt = Math.atan2(beam.from().radius() - beam.to().radius(), length);
        band(
                ring(from, frame, beam.from().radius(), tilt),
                ring(to, frame, beam.to().radius(), tilt),
                property.group(),
                property.first(),
                property.second());
        cap(beam.from(), Frame.along(axis.negate(new Vector3d())), property.group(), property.first());
        cap(beam.to(), frame, property.group(), property.second());
        return true;
    }

    private void cap(BeamLattice.End end, Frame outwards, int group, int index) {
        Vector3d center = vertices.position(end.vertex());
        var property = new PropertyRef(group, index, index, index);
        switch (end.cap()) {
            case SPHERE -> joint(end.vertex(), end.radius(), property);
            case HEMISPHERE -> dome(center, outwards, end.radius(), 0, property);
            case BUTT -> fan(ring(center, outwards, end.radius(), Math.PI / 2), center, outwards, 1, property);
        }
    }

    /** Adds a sphere from its equator, which is latitude 0, or from its lower pole, which is minus the bands. */
    private void dome(Vector3dc center, Frame frame, double radius, int fromLatitude, PropertyRef property) {
        int first = Math.max(fromLatitude, 1 - bands);
        int previous = -1;
        for (int latitude = first; latitude < bands; latitude++) {
            double angle = Math.PI / 2 * latitude / bands;
            Vector3d middle = center.fma(radius * Math.sin(angle), frame.along, new Vector3d());
            int ring = ring(middle, frame, radius * Math.cos(angle), angle);
            if (latitude > first) {
                band(previous, ring, property.group(), property.first(), property.first());
            } else if (fromLatitude < first) {
                fan(ring, center.fma(-radius, frame.along, new Vector3d()), frame, -1, property);
            }
            previous = ring;
        }
        fan(previous, center.fma(radius, frame.along, new Vector3d()), frame, 1, property);
    }

    /** Adds a circle whose normals lean along the axis by {@code tilt} radians, and returns its first vertex. */
    private int ring(Vector3dc center, Frame frame, double radius, double tilt) {
        int first = positions.size() / 3;
        var outwards = new Vector3d();
        var position = new Vector3d();
        for (int i = 0; i < sides; i++) {
            double angle = 2 * Math.PI * i / sides;
            frame.across.mul(Math.cos(angle), outwards).fma(Math.sin(angle), frame.up);
            center.fma(radius, outwards, position);
            vertex(position, outwards.mul(Math.cos(tilt)).fma(Math.sin(tilt), frame.along));
        }
        return first;
    }

    private int vertex(Vector3dc position, Vector3dc normal) {
        positions.add((float) position.x(), (float) position.y(), (float) position.z());
        normals.add((float) normal.x(), (float) normal.y(), (float) normal.z());
        return Limits.require(positions.size() / 3, Limits.ELEMENTS, "vertices in a mesh") - 1;
    }

    private void band(int lower, int upper, int group, int lowerIndex, int upperIndex) {
        var twoLower = new PropertyRef(group, lowerIndex, lowerIndex, upperIndex);
        var twoUpper = new PropertyRef(group, lowerIndex, upperIndex, upperIndex);
        for (int i = 0; i < sides; i++) {
            int next = (i + 1) % sides;
            indices.add(lower + i, lower + next, upper + next);
            indices.add(lower + i, upper + next, upper + i);
            properties.add(twoLower);
            properties.add(twoUpper);
        }
    }

    /** Closes a ring with triangles that face along the axis if {@code facing} is 1, and against it if that is -1. */
    private void fan(int ring, Vector3dc tip, Frame frame, int facing, PropertyRef property) {
        int middle = vertex(tip, frame.along.mul(facing, new Vector3d()));
        for (int i = 0; i < sides; i++) {
            indices.add(ring + i, ring + Math.floorMod(i + facing, sides), middle);
            properties.add(property);
        }
    }
}
