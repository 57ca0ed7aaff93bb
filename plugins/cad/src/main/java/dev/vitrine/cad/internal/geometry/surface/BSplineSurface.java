package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.ControlPoints;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A B-spline surface, rational or not. Where it is closed and where it has poles is measured, whatever its file says. */
public final class BSplineSurface implements Surface {
    private static final int SIDE_PROBES = 6;

    private final KnotVector knotsU;
    private final KnotVector knotsV;
    private final double[] control;
    private final Domain[] domains;
    private final List<Pole> poles = new ArrayList<>();
    private final SurfaceProjector projector;

    /**
     * Makes a surface.
     *
     * @param points row by row, with v changing fastest
     * @param weights in the same order; null unless it is rational
     */
    public BSplineSurface(
            KnotVector knotsU, KnotVector knotsV, List<? extends Vector3dc> points, double @Nullable [] weights) {
        this.knotsU = knotsU;
        this.knotsV = knotsV;
        control = ControlPoints.homogeneous(points, weights, (long) knotsU.count() * knotsV.count());
        domains = new Domain[] {knotsU.domain(false), knotsV.domain(false)};
        Vector3d[][] probes = new Vector3d[SIDE_PROBES + 1][SIDE_PROBES + 1];
        for (int i = 0; i <= SIDE_PROBES; i++) {
            for (int j = 0; j <= SIDE_PROBES; j++) {
                probes[i][j] = point(probe(U, i), probe(V, j));
            }
        }
        measureSides(U, (along, across) -> probes[along][across]);
        measureSides(V, (along, across) -> probes[across][along]);
        projector = new SurfaceProjector(this);
    }

    private interface Probes {
        Vector3d at(int along, int across);
    }

    private double probe(int axis, int index) {
        return domains[axis].start() + domains[axis].length() * index / SIDE_PROBES;
    }

    /** Sees whether the two sides at the ends of an axis are the same curve, and whether either is a point. */
    private void measureSides(int axis, Probes probes) {
        double gap = 0;
        double length = 0;
        double[] widths = new double[SIDE_PROBES + 1];
        for (int across = 0; across <= SIDE_PROBES; across++) {
            gap = Math.max(gap, probes.at(0, across).distance(probes.at(SIDE_PROBES, across)));
            for (int along = 0; along <= SIDE_PROBES; along++) {
                length = Math.max(length, probes.at(along, across).distance(probes.at(0, across)));
                widths[along] = Math.max(widths[along], probes.at(along, across).distance(probes.at(along, 0)));
            }
        }
        double widest = Arrays.stream(widths).max().orElse(0);
        for (int along : new int[] {0, SIDE_PROBES}) {
            if (widths[along] < 1e-3 * widest) {
                poles.add(new Pole(axis, probe(axis, along), probes.at(along, 0)));
            }
        }
        if (gap < 10 * ControlPoints.CLOSING_GAP * length) {
            domains[axis] = (axis == U ? knotsU : knotsV).domain(true);
        }
    }

    @Override
    public Domain domain(int axis) {
        return domains[axis];
    }

    @Override
    public Vector3d point(double u, double v) {
        return evaluate(u, v, new Vector3d(), new Vector3d());
    }

    @Override
    public Vector3d normal(double u, double v) {
        var alongU = new Vector3d();
        var alongV = new Vector3d();
        evaluate(u, v, alongU, alongV);
        return alongU.cross(alongV).normalize();
    }

    /** Returns a point, and sets the two first derivatives there. */
    Vector3d evaluate(double u, double v, Vector3d alongU, Vector3d alongV) {
        double[] basisU = knotsU.newBasis();
        double[] basisV = knotsV.newBasis();
        int firstU = knotsU.basis(domains[U].wrap(u), basisU);
        int firstV = knotsV.basis(domains[V].wrap(v), basisV);
        int orderU = knotsU.degree() + 1;
        int orderV = knotsV.degree() + 1;
        // The homogeneous point, then its derivatives by u and by v.
        double[] sums = new double[12];
        for (int i = 0; i < orderU; i++) {
            int row = 4 * ((firstU + i) * knotsV.count() + firstV);
            for (int c = 0; c < 4; c++) {
                double value = 0;
                double slope = 0;
                for (int j = 0; j < orderV; j++) {
                    value += basisV[j] * control[row + 4 * j + c];
                    slope += basisV[orderV + j] * control[row + 4 * j + c];
                }
                sums[c] += basisU[i] * value;
                sums[4 + c] += basisU[orderU + i] * value;
                sums[8 + c] += basisU[i] * slope;
            }
        }
        Vector3d point = new Vector3d(sums[0], sums[1], sums[2]).div(sums[3]);
        alongU.set(sums[4], sums[5], sums[6]).fma(-sums[7], point).div(sums[3]);
        alongV.set(sums[8], sums[9], sums[10]).fma(-sums[11], point).div(sums[3]);
        return point;
    }

    @Override
    public Vector2d parametersOf(Vector3dc point) {
        return projector.parametersOf(point);
    }

    @Override
    public Vector2d parametersNear(Vector3dc point, Vector2dc known) {
        return projector.parametersNear(point, known);
    }

    @Override
    public List<Pole> poles() {
        return Collections.unmodifiableList(poles);
    }
}
