package dev.vitrine.cad.internal.geometry.surface;

import dev.vitrine.cad.internal.geometry.CurveProjector;
import dev.vitrine.cad.internal.geometry.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Point inversion on a B-spline surface: Gauss–Newton steps from a known point, or from the nearest of a grid. */
final class SurfaceProjector {
    private static final int STARTS = 8;
    private static final int MAX_SEEDS = 40_000;

    private final BSplineSurface surface;
    private volatile @Nullable List<Seed> seeds;

    /** The middle of a cell of parameters, and how far the cell reaches from there. */
    private record Seed(Foot foot, double reachU, double reachV) {
        /** Measures to the cell's tangent parallelogram, since a large cell may hold a point that is nearer to many small ones. */
        double distanceSquared(Vector3dc target) {
            Vector3d miss = target.sub(foot.point, new Vector3d());
            shorten(miss, foot.alongU, reachU);
            shorten(miss, foot.alongV, reachV);
            return miss.lengthSquared();
        }

        private static void shorten(Vector3d miss, Vector3d along, double reach) {
            double step = miss.dot(along) / (along.lengthSquared() + Double.MIN_NORMAL);
            miss.fma(-Math.max(-reach, Math.min(reach, step)), along);
        }
    }

    /** A point of the surface with its derivatives. */
    private record Foot(double u, double v, Vector3d point, Vector3d alongU, Vector3d alongV) {
        Vector2d parameters() {
            return new Vector2d(u, v);
        }
    }

    SurfaceProjector(BSplineSurface surface) {
        this.surface = surface;
    }

    Vector2d parametersNear(Vector3dc target, Vector2dc known) {
        Foot start = at(known.x(), known.y());
        Foot foot = descend(target, start);
        double distance = foot.point.distance(target);
        if (distance <= 0.01 * start.point.distance(target)) {
            return foot.parameters();
        }
        // Another sheet of the surface must be clearly nearer to be worth a jump.
        Foot other = search(target);
        return (other.point.distance(target) < 0.5 * distance ? other : foot).parameters();
    }

    Vector2d parametersOf(Vector3dc target) {
        return search(target).parameters();
    }

    private Foot search(Vector3dc target) {
        List<Seed> grid = seeds();
        double[] distances = new double[grid.size()];
        Arrays.setAll(distances, i -> grid.get(i).distanceSquared(target));
        Foot best = grid.get(0).foot;
        for (int attempt = 0; attempt < STARTS; attempt++) {
            Foot start = grid.get(CurveProjector.takeSmallest(distances)).foot;
            Foot foot = descend(target, start);
            if (foot.point.distance(target) < best.point.distance(target)) {
                best = foot;
            }
            if (best.point.distance(target) <= 1e-3 * start.point.distance(target)) {
                break;
            }
        }
        return best;
    }

    /** Returns the middles of a grid's cells, which keep clear of poles and seams. */
    private List<Seed> seeds() {
        List<Seed> grid = seeds;
        if (grid == null) {
            double[] us = surface.domain(Surface.U).probes(6, 2);
            double[] vs = surface.domain(Surface.V).probes(6, 2);
            int stride = (int) Math.ceil(Math.sqrt((double) us.length * vs.length / MAX_SEEDS));
            grid = new ArrayList<>();
            for (int i = 1; i < us.length; i += stride) {
                for (int j = 1; j < vs.length; j += stride) {
                    grid.add(new Seed(
                            at((us[i - 1] + us[i]) / 2, (vs[j - 1] + vs[j]) / 2),
                            stride * (us[i] - us[i - 1]) / 2,
                            stride * (vs[j] - vs[j - 1]) / 2));
                }
            }
            seeds = grid;
        }
        return grid;
    }

    private Foot at(double u, double v) {
        var alongU = new Vector3d();
        var alongV = new Vector3d();
        double withinU = surface.domain(Surface.U).wrap(u);
        double withinV = surface.domain(Surface.V).wrap(v);
        return new Foot(withinU, withinV, surface.evaluate(withinU, withinV, alongU, alongV), alongU, alongV);
    }

    private Foot descend(Vector3dc target, Foot start) {
        Foot foot = start;
        for (int iteration = 0; iteration < 40; iteration++) {
            Vector2d step = step(foot, target);
            if (!(Math.abs(step.x) / surface.domain(Surface.U).length()
                            + Math.abs(step.y) / surface.domain(Surface.V).length()
                    > 1e-10)) {
                break;
            }
            double distance = foot.point.distanceSquared(target);
            Foot next = at(foot.u + step.x, foot.v + step.y);
            for (int halving = 0; halving < 8 && !(next.point.distanceSquared(target) < distance); halving++) {
                step.mul(0.4);
                next = at(foot.u + step.x, foot.v + step.y);
            }
            if (!(next.point.distanceSquared(target) < distance)) {
                break;
            }
            foot = next;
        }
        return foot;
    }

    /** Solves for the target in the tangent plane; or along a border, where the step would leave the domain. */
    private Vector2d step(Foot foot, Vector3dc target) {
        Vector3d miss = target.sub(foot.point, new Vector3d());
        double uu = foot.alongU.lengthSquared();
        double uv = foot.alongU.dot(foot.alongV);
        double vv = foot.alongV.lengthSquared();
        double towardsU = miss.dot(foot.alongU);
        double towardsV = miss.dot(foot.alongV);
        double determinant = uu * vv - uv * uv;
        var step = new Vector2d(towardsU * vv - towardsV * uv, towardsV * uu - towardsU * uv).div(determinant);
        boolean singular = !(determinant > 1e-14 * uu * vv);
        if (singular || leaves(Surface.U, foot.u, step.x) || leaves(Surface.V, foot.v, step.y)) {
            double gainU = uu > 0 && !leaves(Surface.U, foot.u, towardsU) ? towardsU * towardsU / uu : 0;
            double gainV = vv > 0 && !leaves(Surface.V, foot.v, towardsV) ? towardsV * towardsV / vv : 0;
            step.set(gainU > gainV ? towardsU / uu : 0, gainV > 0 && gainV >= gainU ? towardsV / vv : 0);
        }
        // A long step on a closed surface could land on any turn.
        double reach = Math.max(
                Math.abs(step.x) / surface.domain(Surface.U).length(),
                Math.abs(step.y) / surface.domain(Surface.V).length());
        return reach > 0.5 ? step.mul(0.5 / reach) : step;
    }

    private boolean leaves(int axis, double value, double step) {
        Domain domain = surface.domain(axis);
        return !domain.isPeriodic() && (step < 0 ? value <= domain.start() : value >= domain.end());
    }
}
