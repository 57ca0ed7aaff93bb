package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Loop;
import dev.vitrine.cad.internal.brep.SampledEdge;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Segments;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.geometry.surface.Surface.Pole;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Along;
import dev.vitrine.cad.internal.mesh.OutlinePoint.AtPole;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Cut;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds a loop's parameters on a surface from its points in space, so that it needs no p-curves. The ring runs on across
 * seams, and along a pole's line of parameters where the loop meets the pole.
 */
final class LoopProjector {
    /** A point of a loop in space, and what leads on from it. */
    record Step(Vector3dc position, Side side) {}

    private final Surface surface;
    private final List<Pole> poles;
    private final double faceSize;

    LoopProjector(Surface surface, double faceSize) {
        this.surface = surface;
        this.faceSize = faceSize;
        poles = surface.poles();
    }

    /** Returns a loop's points. A gap between two edges becomes a cut, unless it is tiny. */
    static List<Step> steps(Loop loop, Function<Edge, SampledEdge> edges) {
        List<Along> sides = new ArrayList<>();
        for (Loop.Use use : loop.uses()) {
            SampledEdge edge = edges.apply(use.edge());
            for (int i = 0; i < edge.sides(); i++) {
                var side = new Along(edge, use.forward() ? i : edge.sides() - 1 - i, use.forward());
                if (!side.from().equals(side.to())) {
                    sides.add(side);
                }
            }
        }
        List<Step> steps = new ArrayList<>(sides.size());
        for (int i = 0; i < sides.size(); i++) {
            Along side = sides.get(i);
            steps.add(new Step(side.from(), side));
            if (side.to().distance(sides.get((i + 1) % sides.size()).from())
                    > 0.01 * side.to().distance(side.from())) {
                steps.add(new Step(side.to(), new Cut()));
            }
        }
        return steps;
    }

    /** Returns the ring of a loop that has the face to its left, or null if the whole loop is at a pole. */
    @Nullable
    Ring project(List<Step> steps) {
        int count = steps.size();
        int first = 0;
        while (first < count && poleAt(steps, first, null) != null) {
            first++;
        }
        if (first == count) {
            return null;
        }
        List<OutlinePoint> points = new ArrayList<>(count + 4);
        Vector2d start = surface.parametersOf(steps.get(first).position());
        OutlinePoint last = pointOf(start, steps.get(first));
        List<Step> atPole = new ArrayList<>();
        Pole pole = null;
        for (int i = 1; i <= count; i++) {
            int index = (first + i) % count;
            Step step = steps.get(index);
            Pole here = poleAt(steps, index, last);
            if (here != null) {
                pole = pole == null ? here : pole;
                atPole.add(step);
                continue;
            }
            Vector2d uv = i == count
                    ? new Vector2d(start)
                    : pole != null
                            ? surface.parametersOf(step.position())
                            : surface.parametersNear(step.position(), new Vector2d(last.u(), last.v()));
            OutlinePoint next =
                    pointOf(pole == null ? unwrapped(uv, last, step.position()) : near(uv, last.u(), last.v()), step);
            if (pole == null) {
                pole = poleBetween(last, next);
                if (pole != null) {
                    atPole.add(new Step(last.position(), last.side()));
                    last = last.leading(new AtPole());
                }
            }
            points.add(last);
            last = pole == null ? next : runAlong(pole, atPole, last, next, points);
            pole = null;
            atPole.clear();
        }
        return new Ring(points, turns(Surface.U, last.u() - start.x), turns(Surface.V, last.v() - start.y));
    }

    private Vector2d near(Vector2d uv, double u, double v) {
        return uv.set(
                surface.domain(Surface.U).nearest(uv.x, u),
                surface.domain(Surface.V).nearest(uv.y, v));
    }

    /** Moves parameters by whole periods to follow on from a point. A long side may span over half a period; its middle tells. */
    private Vector2d unwrapped(Vector2d uv, OutlinePoint last, Vector3dc position) {
        near(uv, last.u(), last.v());
        for (int axis = 0; axis < 2; axis++) {
            Domain domain = surface.domain(axis);
            if (domain.isPeriodic() && Math.abs(uv.get(axis) - last.at(axis)) > 0.2 * domain.length()) {
                Vector2d middle = near(
                        surface.parametersOf(position.lerp(last.position(), 0.5, new Vector3d())), last.u(), last.v());
                return near(uv, middle.x, middle.y);
            }
        }
        return uv;
    }

    private static OutlinePoint pointOf(Vector2dc uv, Step step) {
        if (!uv.isFinite()) {
            throw new GeometryException("a point of its boundary has no place on its surface");
        }
        return new OutlinePoint(uv.x(), uv.y(), step.position(), step.side());
    }

    private int turns(int axis, double distance) {
        Domain domain = surface.domain(axis);
        return domain.isPeriodic() ? (int) Math.rint(distance / domain.length()) : 0;
    }

    /** Returns the pole that a point is much nearer to than its neighbours are; of two, that nearer to the last point. */
    private @Nullable Pole poleAt(List<Step> steps, int index, @Nullable OutlinePoint last) {
        Pole found = null;
        for (Pole pole : poles) {
            double neighbours = Math.min(
                    steps.get((index + 1) % steps.size()).position().distance(pole.point()),
                    steps.get((index + steps.size() - 1) % steps.size())
                            .position()
                            .distance(pole.point()));
            if (steps.get(index).position().distance(pole.point()) <= Math.max(0.02 * neighbours, 1e-5 * faceSize)
                    && (found == null || last == null || gap(pole, last) < gap(found, last))) {
                found = pole;
            }
        }
        return found;
    }

    private double gap(Pole pole, OutlinePoint point) {
        double value = point.at(pole.axis());
        return Math.abs(surface.domain(pole.axis()).nearest(pole.value(), value) - value);
    }

    /** Returns the pole that a side passes over, so that its ends are about half a turn apart. */
    private @Nullable Pole poleBetween(OutlinePoint from, OutlinePoint to) {
        for (Pole pole : poles) {
            int free = 1 - pole.axis();
            Domain domain = surface.domain(free);
            if (domain.isPeriodic()
                    && Math.abs(to.at(free) - from.at(free)) > 0.4 * domain.length()
                    && Segments.distance(pole.point(), from.position(), to.position())
                            < 0.3 * from.position().distance(to.position())) {
                return pole;
            }
        }
        return null;
    }

    /** Adds the points at a pole, and returns the point after them, moved so that the face stays on the left. */
    private OutlinePoint runAlong(
            Pole pole, List<Step> steps, OutlinePoint from, OutlinePoint to, List<OutlinePoint> out) {
        int free = 1 - pole.axis();
        double level = surface.domain(pole.axis()).nearest(pole.value(), from.at(pole.axis()));
        Domain domain = surface.domain(free);
        OutlinePoint next = to;
        if (domain.isPeriodic()) {
            int direction = (level < from.at(pole.axis())) == (free == Surface.U) ? 1 : -1;
            if (direction * (to.at(free) - from.at(free)) < 1e-4 * domain.length()) {
                next = to.moved(free, direction * domain.length());
            }
        }
        out.add(OutlinePoint.of(free, from.at(free), level, steps.get(0).position(), new AtPole()));
        for (int i = 0; i < steps.size(); i++) {
            double along = from.at(free) + (next.at(free) - from.at(free)) * (i + 1) / steps.size();
            out.add(OutlinePoint.of(
                    free, along, level, steps.get(i).position(), steps.get(i).side()));
        }
        return next;
    }
}
