package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;

/** A curve whose points are each moved by a vector, which is smooth but at some stations. It keeps its parameter. */
final class Displaced implements Curve {
    private final Curve basis;
    private final DoubleFunction<Vector3d> displacement;
    private final Domain domain;

    Displaced(Curve basis, double[] stations, DoubleFunction<Vector3d> displacement) {
        this.basis = basis;
        this.displacement = displacement;
        domain = Stations.within(
                basis.domain(), basis.domain().start(), basis.domain().end(), stations);
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public Vector3d point(double distance) {
        return basis.point(distance).add(displacement.apply(distance));
    }

    @Override
    public Vector3d derivative(double distance) {
        double step = 1e-6 * domain.length();
        double[] breaks =
                domain.breaks(Math.max(domain.start(), distance - step), Math.min(domain.end(), distance + step));
        int piece = Math.min(breaks.length - 2, Stations.before(breaks, distance));
        double margin = (breaks[piece + 1] - breaks[piece]) / 16;
        Vector3d change =
                displacement.apply(breaks[piece + 1] - margin).sub(displacement.apply(breaks[piece] + margin));
        return margin > 0 ? basis.derivative(distance).fma(1 / (14 * margin), change) : basis.derivative(distance);
    }
}
