package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Shapes.TURN;
import static dev.vitrine.studio.samples.Shapes.list;
import static dev.vitrine.studio.samples.Shapes.polar;

import java.util.List;
import org.joml.Vector3d;

/** Spur gears that all mesh with each other. Each lies on y = 0, with a tooth on +X. */
final class Gears {
    static final double THICKNESS = 0.009;

    /** The pitch diameter for each tooth. */
    private static final double MODULE = 0.004;

    /** A tooth's corners, in pitches from its middle. */
    private static final double[] CORNERS = {-0.34, -0.12, 0.12, 0.34};

    private Gears() {}

    static double radius(int teeth) {
        return teeth * MODULE / 2;
    }

    /** Returns the angle at which a gear meshes with a driver at {@code angle}, from which it lies in {@code direction}. */
    static double meshing(int teeth, int driverTeeth, double angle, double direction) {
        return direction + Math.PI - (Math.PI - driverTeeth * (direction - angle)) / teeth;
    }

    /** A wheel with a hub, and spokes where it has room for them. */
    static Shape wheel(int teeth, double hub) {
        double root = radius(teeth) - 1.2 * MODULE;
        double rim = root - 0.004 - 0.05 * root;
        Shape boss = Shapes.washer(20, hub / 3, hub, -0.002, THICKNESS + 0.003);
        if (rim < hub + 0.012) {
            return band(outline(teeth, 1), evenly(teeth, hub / 2), THICKNESS).plus(boss);
        }
        double from = hub * 0.7;
        double to = rim + 0.001;
        double half = 0.0022 + 0.02 * root;
        Shape spoke = Shapes.prism(
                0.0015, THICKNESS - 0.0015, to, half * 0.7, to, -half * 0.7, from, -half * 1.3, from, half * 1.3);
        return band(outline(teeth, 1), evenly(teeth, rim), THICKNESS).plus(boss).plus(spoke.around(teeth > 50 ? 6 : 5));
    }

    /** A ring with its teeth on the inside. */
    static Shape annulus(int teeth, double outerRadius) {
        return band(evenly(teeth, outerRadius), outline(teeth, -1), THICKNESS);
    }

    private static List<Vector3d> outline(int teeth, int outwards) {
        return list(4 * teeth, i -> {
            double height = i % 4 == 1 || i % 4 == 2 ? 0.95 : -1.2;
            return polar(radius(teeth) + outwards * height * MODULE, angle(teeth, i), 0);
        });
    }

    /** A circle with one point for each gap between teeth, repeated to pair up with an outline's four. */
    private static List<Vector3d> evenly(int teeth, double radius) {
        return list(4 * teeth, i -> {
            int gap = (i + 2) / 4;
            return polar(radius, TURN * (gap - 0.5) / teeth, 0);
        });
    }

    private static double angle(int teeth, int corner) {
        int tooth = corner / 4;
        return TURN * (tooth + CORNERS[corner % 4]) / teeth;
    }

    private static Shape band(List<Vector3d> outer, List<Vector3d> inner, double thickness) {
        return Loft.over(List.of(inner, outer, lifted(outer, thickness), lifted(inner, thickness), inner));
    }

    private static List<Vector3d> lifted(List<Vector3d> ring, double y) {
        return ring.stream().map(point -> new Vector3d(point.x, y, point.z)).toList();
    }
}
