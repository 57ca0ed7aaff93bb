package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.part21.Entity;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;

/** Reads {@code IfcOffsetCurveByDistances}: offsets that change evenly between stations, and stay as they are beyond. */
final class OffsetByDistances {
    private OffsetByDistances() {}

    static Alignment apply(Alignment base, Entity curve) {
        List<Entity> points = curve.refs(1).stream()
                .sorted(Comparator.comparingDouble(point -> point.number(0)))
                .toList();
        if (points.isEmpty()) {
            throw curve.error("has no offsets");
        }
        double[] stations =
                points.stream().mapToDouble(point -> point.number(0)).toArray();
        List<Vector3d> offsets = points.stream()
                .map(point -> new Vector3d(0, point.number(1, 0), point.number(2, 0)))
                .toList();
        DoubleFunction<Vector3d> displacement = distance -> {
            int index = Stations.before(stations, distance);
            var offset = new Vector3d(offsets.get(index));
            if (index < stations.length - 1 && distance > stations[index]) {
                offset.lerp(
                        offsets.get(index + 1), (distance - stations[index]) / (stations[index + 1] - stations[index]));
            }
            return base.axes(distance).transformDirection(offset);
        };
        return new Alignment(new Displaced(base.curve(), stations, displacement), base.cant());
    }
}
