package dev.vitrine.view.internal.camera;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Moves a walker's body among triangles, in metres and with Y up. The body is an upright cylinder from the knee to just
 * over the eye: what reaches into it is a wall, and what stays below it can be stepped on.
 */
final class Walker {
    static final double RADIUS = 0.25;

    /** Two risers of a steep stair, which is what the body overhangs. */
    static final double KNEE = 0.45;

    /** Half the side of the square that it stands on, which bridges the gaps between open treads. */
    private static final double FOOT = 0.1;

    private static final double OVER_EYE = 0.1;

    /** The cosine of the steepest floor, 60 degrees. */
    private static final double STEEPEST = 0.5;

    /** Shorter than the radius, so that no step passes through a wall, however thin. */
    private static final double STRIDE = 0.1;

    private static final double TOUCH = 1e-6;
    private static final int MOST_PUSHES = 8;
    private static final double DEEPEST = 1e5;

    private final Surroundings surroundings;
    private final double height;

    /** Gives the flat, convex polygons that may reach into a box. */
    interface Surroundings {
        void forEachPolygon(Bounds3 box, Consumer<List<Vector3d>> action);
    }

    Walker(Surroundings surroundings, double eyeHeight) {
        this.surroundings = surroundings;
        height = eyeHeight + OVER_EYE;
    }

    /** Walks a level way, sliding along walls. Where there is no floor at all, the feet keep their height. */
    void walk(Vector3d feet, double x, double z) {
        int steps = (int) Math.ceil(Math.hypot(x, z) / STRIDE);
        for (int step = 0; step < steps; step++) {
            Vector3d next = new Vector3d(feet).add(x / steps, 0, z / steps);
            List<List<Vector3d>> walls = wallsAround(feet);
            // A walker that was put down inside something may leave it.
            if (clearance(walls, feet, new Vector3d()) > RADIUS - 2 * TOUCH
                    ? pushOut(walls, next)
                    : leaves(walls, feet, next)) {
                land(feet.set(next));
            }
        }
    }

    /** Puts the feet on the highest floor below the knee, and returns whether there is one. */
    boolean land(Vector3d feet) {
        double floor = floor(feet, KNEE);
        floor = Double.isFinite(floor) ? floor : floor(feet, DEEPEST);
        if (Double.isFinite(floor)) {
            feet.y = floor;
        }
        return Double.isFinite(floor);
    }

    private double floor(Vector3dc feet, double depth) {
        var box = new Bounds3(
                feet.x() - FOOT, feet.y() - depth, feet.z() - FOOT, feet.x() + FOOT, feet.y() + KNEE, feet.z() + FOOT);
        List<SectionPlane> sides = SectionPlane.box(box);
        var heights = new DoubleSummaryStatistics();
        surroundings.forEachPolygon(box, polygon -> {
            if (isFloor(polygon)) {
                clip(polygon, sides).forEach(corner -> heights.accept(corner.y));
            }
        });
        return heights.getMax();
    }

    private static boolean isFloor(List<Vector3d> polygon) {
        var normal = new Vector3d();
        for (int i = 2; i < polygon.size(); i++) {
            normal.add(new Vector3d(polygon.get(i - 1))
                    .sub(polygon.get(0))
                    .cross(new Vector3d(polygon.get(i)).sub(polygon.get(0))));
        }
        return Math.abs(normal.y) > STEEPEST * normal.length();
    }

    private List<List<Vector3d>> wallsAround(Vector3dc feet) {
        double reach = 2 * (RADIUS + STRIDE);
        var box = new Bounds3(
                feet.x() - reach,
                feet.y() + KNEE,
                feet.z() - reach,
                feet.x() + reach,
                feet.y() + height,
                feet.z() + reach);
        List<SectionPlane> sides = SectionPlane.box(box);
        List<List<Vector3d>> walls = new ArrayList<>();
        surroundings.forEachPolygon(box, polygon -> {
            List<Vector3d> within = clip(polygon, sides);
            if (!within.isEmpty()) {
                walls.add(within);
            }
        });
        return walls;
    }

    /** Returns whether there is room for the body within a stride, and moves it there. */
    private static boolean pushOut(List<List<Vector3d>> walls, Vector3d feet) {
        var wanted = new Vector3d(feet);
        var away = new Vector3d();
        for (int push = 0; push < MOST_PUSHES; push++) {
            double room = clearance(walls, feet, away);
            if (room > RADIUS - TOUCH) {
                return feet.distance(wanted) < 2 * STRIDE;
            }
            feet.fma(RADIUS / room - 1, away);
        }
        return false;
    }

    /** A body that overlaps something, as after a step up, is pushed clear, or else may go no deeper. */
    private static boolean leaves(List<List<Vector3d>> walls, Vector3dc feet, Vector3d next) {
        var away = new Vector3d();
        double room = clearance(walls, feet, away);
        if (room < TOUCH || (room < STRIDE && away.dot(next.sub(feet, new Vector3d())) > 0)) {
            return true;
        }
        var pushed = new Vector3d(next);
        if (room >= STRIDE && pushOut(walls, pushed)) {
            next.set(pushed);
            return true;
        }
        return room >= STRIDE && clearance(walls, next, away) > room - TOUCH;
    }

    /** Returns the level distance to the nearest edge of a wall, and stores the way from there. */
    private static double clearance(List<List<Vector3d>> walls, Vector3dc feet, Vector3d away) {
        double nearest = Double.POSITIVE_INFINITY;
        for (List<Vector3d> wall : walls) {
            for (int i = 0; i < wall.size(); i++) {
                Vector3d from = wall.get(i);
                Vector3d to = wall.get((i + 1) % wall.size());
                double x = to.x - from.x;
                double z = to.z - from.z;
                double along = ((feet.x() - from.x) * x + (feet.z() - from.z) * z) / Math.max(1e-24, x * x + z * z);
                double part = Math.max(0, Math.min(1, along));
                double awayX = feet.x() - from.x - part * x;
                double awayZ = feet.z() - from.z - part * z;
                double squared = awayX * awayX + awayZ * awayZ;
                if (squared < nearest) {
                    nearest = squared;
                    away.set(awayX, 0, awayZ);
                }
            }
        }
        return Math.sqrt(nearest);
    }

    /** Returns what the planes leave of a convex polygon, which may be nothing. */
    static List<Vector3d> clip(List<Vector3d> polygon, List<SectionPlane> planes) {
        List<Vector3d> rest = polygon;
        for (int plane = 0; plane < planes.size() && !rest.isEmpty(); plane++) {
            List<Vector3d> kept = new ArrayList<>();
            for (int i = 0; i < rest.size(); i++) {
                Vector3d from = rest.get(i);
                Vector3d to = rest.get((i + 1) % rest.size());
                double first = planes.get(plane).distance(from);
                double second = planes.get(plane).distance(to);
                if (first <= 0) {
                    kept.add(from);
                }
                if (first * second < 0) {
                    kept.add(from.lerp(to, first / (first - second), new Vector3d()));
                }
            }
            rest = kept;
        }
        return rest;
    }
}
