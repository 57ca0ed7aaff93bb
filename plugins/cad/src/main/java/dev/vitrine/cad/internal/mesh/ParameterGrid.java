package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.CurveSampler;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.Tolerance;
import dev.vitrine.cad.internal.geometry.surface.Cone;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.scene.ExactShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;

/**
 * The lines of u and v between which a face is flat within the tolerance. Coordinates that count these lines make every
 * cell a unit square, so a Delaunay triangulation in them has long triangles where the surface is straight, however it
 * is parameterised.
 */
final class ParameterGrid {
    private static final int PROBES = 4;
    private static final int MAX_CELLS = 2_000_000;

    private final double[][] lines = new double[2][];

    /** A cell's size along each axis: 1, or less for a face that is narrower than a cell is long. */
    private final double[] scales = {1, 1};

    ParameterGrid(FaceOutline outline, Tolerance tolerance) {
        Surface surface = outline.surface();
        double[] min = {outline.min(Surface.U), outline.min(Surface.V)};
        double[] max = {outline.max(Surface.U), outline.max(Surface.V)};
        double[] lengths = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double to = Math.max(max[axis], min[axis] + 1e-9 * (1 + Math.abs(min[axis])));
            List<DoubleFunction<Vector3d>> curves = isoCurves(surface, axis, min[1 - axis], max[1 - axis]);
            lines[axis] = surface instanceof Cone cone
                    ? coneLines(cone, axis, min, to, max[Surface.V], tolerance)
                    : CurveSampler.parameters(curves, surface.domain(axis), min[axis], to, tolerance);
            for (DoubleFunction<Vector3d> curve : curves) {
                int middle = (cells(axis) - 1) / 2;
                lengths[axis] += curve.apply(lines[axis][middle]).distance(curve.apply(lines[axis][middle + 1]));
            }
        }
        if (surface.shape().kind() == ExactShape.Kind.OTHER) {
            divideTwistedCells(surface, tolerance);
        }
        requireFewCells(1);
        for (int axis = 0; axis < 2; axis++) {
            if (cells(axis) == 1 && lengths[axis] < lengths[1 - axis]) {
                scales[axis] = Math.max(1e-3, lengths[axis] / lengths[1 - axis]);
            }
        }
    }

    private static List<DoubleFunction<Vector3d>> isoCurves(Surface surface, int axis, double from, double to) {
        int count = surface instanceof Cone ? 1 : PROBES;
        List<DoubleFunction<Vector3d>> curves = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            // Just within the face, since the border may be a pole, whose points are noise.
            double level = from + (to - from) * (0.01 + 0.98 * i / count);
            curves.add(axis == Surface.U ? t -> surface.point(t, level) : t -> surface.point(level, t));
        }
        return curves;
    }

    /** Divides a cone as its circles are divided, so that its triangles run straight from one to the other. */
    private static double[] coneLines(Cone cone, int axis, double[] min, double to, double maxV, Tolerance tolerance) {
        double radius = Math.max(
                Math.abs(cone.radius() + min[Surface.V] * cone.slope()), Math.abs(cone.radius() + maxV * cone.slope()));
        return divided(
                new double[] {min[axis], to}, axis == Surface.U ? tolerance.arcSides(radius, to - min[axis]) : 1);
    }

    /** A saddle's lines of u and v may be straight, while its cells' diagonals are not. */
    private void divideTwistedCells(Surface surface, Tolerance tolerance) {
        double twist = 0;
        for (int i = 0; i < cells(Surface.U); i += 1 + cells(Surface.U) / PROBES) {
            for (int j = 0; j < cells(Surface.V); j += 1 + cells(Surface.V) / PROBES) {
                double[] us = lines[Surface.U];
                double[] vs = lines[Surface.V];
                double here = surface.point(us[i], vs[j])
                        .add(surface.point(us[i + 1], vs[j + 1]))
                        .sub(surface.point(us[i + 1], vs[j]))
                        .sub(surface.point(us[i], vs[j + 1]))
                        .dot(surface.normal((us[i] + us[i + 1]) / 2, (vs[j] + vs[j + 1]) / 2));
                twist = Math.abs(here) / 4 > twist ? Math.abs(here) / 4 : twist;
            }
        }
        double factor = twist / (2 * tolerance.chord());
        if (factor > 1) {
            requireFewCells(factor);
            // The axis with fewer cells is the cheaper one to divide.
            int coarse = cells(Surface.U) < cells(Surface.V) ? Surface.U : Surface.V;
            int pieces = (int) Math.ceil(Math.min(factor, Math.sqrt(factor * cells(1 - coarse) / cells(coarse))));
            lines[coarse] = divided(lines[coarse], pieces);
            lines[1 - coarse] = divided(lines[1 - coarse], (int) Math.ceil(factor / pieces));
        }
    }

    private void requireFewCells(double factor) {
        if (factor * cells(Surface.U) * cells(Surface.V) > MAX_CELLS) {
            throw new GeometryException("it needs more than " + 2 * MAX_CELLS + " triangles at this tolerance");
        }
    }

    private static double[] divided(double[] lines, int pieces) {
        double[] finer = new double[(lines.length - 1) * pieces + 1];
        for (int i = 0; i < finer.length - 1; i++) {
            int cell = i / pieces;
            finer[i] = lines[cell] + (lines[cell + 1] - lines[cell]) * (i % pieces) / pieces;
        }
        finer[finer.length - 1] = lines[lines.length - 1];
        return finer;
    }

    int cells(int axis) {
        return lines[axis].length - 1;
    }

    /** Returns the greatest coordinate; the least is 0. */
    double size(int axis) {
        return scales[axis] * cells(axis);
    }

    /** Returns a parameter's coordinate. */
    double coordinate(int axis, double parameter) {
        double[] values = lines[axis];
        int found = Arrays.binarySearch(values, parameter);
        int cell = Math.max(0, Math.min(values.length - 2, found >= 0 ? found : -found - 2));
        return scales[axis] * (cell + (parameter - values[cell]) / (values[cell + 1] - values[cell]));
    }

    /** Returns a coordinate's parameter. */
    double parameter(int axis, double coordinate) {
        double[] values = lines[axis];
        double count = coordinate / scales[axis];
        int cell = Math.max(0, Math.min(values.length - 2, (int) count));
        return values[cell] + (count - cell) * (values[cell + 1] - values[cell]);
    }
}
