package dev.vitrine.cad.internal.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import dev.vitrine.cad.internal.brep.Loop;
import dev.vitrine.cad.internal.brep.SampledEdge;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.surface.Cone;
import dev.vitrine.cad.internal.geometry.surface.Sphere;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.mesh.LoopProjector.Step;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector3dc;

/**
 * A face as a polygon with holes in its surface's parameters. Which loop is the outer one is worked out, and the loops'
 * directions count only where a closed surface leaves a choice.
 *
 * @param surface the face's, perhaps with other parameters
 * @param rings none winds round the surface
 */
record FaceOutline(Face face, Surface surface, List<Ring> rings) {
    /** A loop's ring, and the way to that of the same loop run backwards. */
    private record Bound(Ring ring, Supplier<Ring> backwards) {
        Ring turned(boolean keep) {
            return keep ? ring : backwards.get();
        }

        Ring clockwise() {
            return turned(ring.area() <= 0);
        }
    }

    static FaceOutline of(Face face, Function<Edge, SampledEdge> edges) {
        List<Loop> loops = new ArrayList<>();
        List<List<Step>> paths = new ArrayList<>();
        List<List<Vector3dc>> boundary = new ArrayList<>();
        var extent = new Extent();
        for (Loop given : face.loops()) {
            // A sphere's poles may be moved, which would leave its seam a mere slit.
            Loop bound = face.surface() instanceof Sphere ? given.withoutSeams() : given;
            for (Loop loop : (face.sameSense() ? bound : bound.reversed()).chains()) {
                List<Step> steps = LoopProjector.steps(loop, edges);
                if (!steps.isEmpty()) {
                    loops.add(loop);
                    paths.add(steps);
                    boundary.add(steps.stream().map(Step::position).toList());
                    steps.forEach(step -> extent.add(step.position()));
                }
            }
        }
        Surface surface = face.surface().fittedTo(boundary);
        var projector = new LoopProjector(surface, extent.diagonal());
        List<Bound> bounds = new ArrayList<>();
        for (int i = 0; i < loops.size(); i++) {
            Loop loop = loops.get(i);
            Ring ring = projector.project(paths.get(i));
            if (ring != null) {
                bounds.add(new Bound(
                        ring, () -> requireNonNull(projector.project(LoopProjector.steps(loop.reversed(), edges)))));
            }
        }
        boolean whole = bounds.isEmpty() && (loops.isEmpty() || Rims.closedAxis(surface) >= 0);
        return new FaceOutline(face, surface, whole ? List.of(Rims.wholeSurface(surface)) : arrange(surface, bounds));
    }

    private static List<Ring> arrange(Surface surface, List<Bound> bounds) {
        List<Bound> winding = new ArrayList<>();
        List<Bound> plain = new ArrayList<>();
        bounds.forEach(bound -> (bound.ring().winds() ? winding : plain).add(bound));
        if (winding.size() == 1 && isSuspect(surface, winding.get(0).ring())) {
            // A loop that meets a pole seems to wind if it is given the wrong way round.
            Bound only = winding.remove(0);
            Bound other = new Bound(only.backwards().get(), only::ring);
            if (!other.ring().winds()) {
                plain.add(other);
            } else {
                winding.add(Rims.hasPoleToTheLeft(surface, other.ring()) ? other : only);
            }
        }
        if (winding.isEmpty() && !areAllHoles(surface, plain)) {
            return gathered(surface, plain.stream().map(Bound::ring).toList());
        }
        List<Ring> holes = plain.stream().map(Bound::clockwise).toList();
        return gathered(surface, winding.isEmpty() ? Rims.around(surface, holes) : bands(surface, winding, holes));
    }

    /** Returns whether the only ring that winds is more likely to be the wrong way round. */
    private static boolean isSuspect(Surface surface, Ring ring) {
        return !Rims.hasPoleToTheLeft(surface, ring)
                || (isSpindle(surface)
                        && ring.points().stream().anyMatch(point -> point.side() instanceof OutlinePoint.AtPole));
    }

    /** Returns whether it is a torus that crosses its axis, about whose normal exporters disagree. */
    private static boolean isSpindle(Surface surface) {
        return surface.shape().kind() == ExactShape.Kind.TORUS
                && !surface.poles().isEmpty();
    }

    /** Returns whether the face is all of a closed surface but for what its loops enclose. */
    private static boolean areAllHoles(Surface surface, List<Bound> bounds) {
        int axis = Rims.closedAxis(surface);
        if (axis < 0 || bounds.isEmpty() || isSpindle(surface)) {
            return false;
        }
        for (Bound bound : bounds) {
            Ring ring = bound.ring();
            double width =
                    (ring.max(axis) - ring.min(axis)) / surface.domain(axis).length();
            double height = (ring.max(1 - axis) - ring.min(1 - axis))
                    / surface.domain(1 - axis).length();
            double area = ring.area()
                    / surface.domain(axis).length()
                    / surface.domain(1 - axis).length();
            // The direction of a thin sliver may be mere noise.
            if (area > -0.02 * (width * width + height * height) || Math.max(width, height) > 0.999) {
                return false;
            }
        }
        return true;
    }

    /** Pairs the loops that wind round the surface, and cuts each band between a pair open. */
    private static List<Ring> bands(Surface surface, List<Bound> winding, List<Ring> holes) {
        int axis = winding.get(0).ring().turnsU() != 0 ? Surface.U : Surface.V;
        for (Bound bound : winding) {
            if (Math.abs(bound.ring().turns(axis)) != 1 || bound.ring().turns(1 - axis) != 0) {
                throw new GeometryException("a loop winds round its surface more than once");
            }
        }
        var cutter = new SeamCutter(surface, axis);
        if (winding.size() == 1) {
            Ring ring = winding.get(0).ring();
            Ring rim = Rims.toTheLeft(surface, ring);
            return ring.turns(axis) > 0 ? cutter.cut(ring, rim, holes) : cutter.cut(rim, ring, holes);
        }
        if (winding.size() % 2 != 0) {
            throw new GeometryException(winding.size() + " of its loops wind round its surface");
        }
        List<Bound> upwards = new ArrayList<>(winding);
        if (surface.domain(1 - axis).isPeriodic()) {
            upwards.sort(Comparator.comparingInt(bound -> -bound.ring().turns(axis)));
        } else {
            upwards.sort(Comparator.comparingDouble(bound -> cutter.meanHeight(bound.ring())));
        }
        List<Ring> rings = holes;
        List<Ring> bands = new ArrayList<>();
        for (int i = 0; i < upwards.size(); i += 2) {
            Bound lower = upwards.get(i);
            Bound upper = upwards.get(i + 1);
            rings = cutter.cut(
                    lower.turned(lower.ring().turns(axis) > 0),
                    upper.turned(upper.ring().turns(axis) < 0),
                    rings);
            bands.add(rings.get(0));
            rings = rings.subList(1, rings.size());
        }
        bands.addAll(rings);
        return bands;
    }

    /** Moves each ring by whole periods, to lie within the largest. */
    private static List<Ring> gathered(Surface surface, List<Ring> rings) {
        Domain u = surface.domain(Surface.U);
        Domain v = surface.domain(Surface.V);
        if (rings.size() < 2 || !(u.isPeriodic() || v.isPeriodic())) {
            return rings;
        }
        Ring outer = Collections.max(rings, Comparator.comparingDouble(ring -> Math.abs(ring.area())));
        double middleU = outer.middle(Surface.U);
        double middleV = outer.middle(Surface.V);
        int reachU = u.isPeriodic() ? (int) ((outer.max(Surface.U) - middleU) / u.length() + 1) : 0;
        int reachV = v.isPeriodic() ? (int) ((outer.max(Surface.V) - middleV) / v.length() + 1) : 0;
        List<Ring> gathered = new ArrayList<>();
        for (Ring ring : rings) {
            Ring near = ring.movedNear(Surface.U, u, middleU).movedNear(Surface.V, v, middleV);
            Ring best = near;
            int mostInside = ring.equals(outer) ? Integer.MAX_VALUE : pointsInside(outer, near);
            for (int i = -reachU; i <= reachU && mostInside < 3; i++) {
                for (int j = -reachV; j <= reachV && mostInside < 3; j++) {
                    Parallel.checkCancelled();
                    Ring moved = near.moved(Surface.U, i == 0 ? 0 : i * u.length())
                            .moved(Surface.V, j == 0 ? 0 : j * v.length());
                    int inside = pointsInside(outer, moved);
                    if (inside > mostInside) {
                        best = moved;
                        mostInside = inside;
                    }
                }
            }
            gathered.add(best);
        }
        return gathered;
    }

    /** Tries three points. */
    private static int pointsInside(Ring outer, Ring ring) {
        return (int) IntStream.range(0, 3)
                .mapToObj(i -> ring.points().get(i * ring.points().size() / 3))
                .filter(point -> outer.contains(point.u(), point.v()))
                .count();
    }

    /** Refuses a boundary with a point that is further than this from where its parameters lead. */
    void requireWithin(double distance) {
        for (Ring ring : rings) {
            for (OutlinePoint point : ring.points()) {
                if (!(surface.point(point.u(), point.v()).distance(point.position()) <= distance)) {
                    throw new GeometryException("its boundary does not lie on its surface");
                }
            }
        }
    }

    double min(int axis) {
        return rings.stream().mapToDouble(ring -> ring.min(axis)).min().orElse(0);
    }

    double max(int axis) {
        return rings.stream().mapToDouble(ring -> ring.max(axis)).max().orElse(0);
    }

    /** Returns a few points of the surface where it may bulge far beyond the face's edges. */
    List<Vector3dc> probes() {
        List<Vector3dc> probes = new ArrayList<>();
        boolean bulges = surface.domain(Surface.U).isPeriodic()
                || surface.domain(Surface.V).isPeriodic();
        if (face.loops().isEmpty() || (bulges && !(surface instanceof Cone cone && cone.slope() == 0))) {
            double[] box = {min(Surface.U), max(Surface.U), min(Surface.V), max(Surface.V)};
            for (int i = 0; i <= 4; i++) {
                for (int j = 0; j <= 4; j++) {
                    probes.add(surface.point(box[0] + (box[1] - box[0]) * i / 4, box[2] + (box[3] - box[2]) * j / 4));
                }
            }
        }
        return probes;
    }
}
