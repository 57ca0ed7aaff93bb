package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import java.util.List;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * A loop in a surface's parameters, with no jumps. One that winds round a closed surface ends whole periods away from
 * where it starts.
 */
record Ring(List<OutlinePoint> points, int turnsU, int turnsV) {
    int turns(int axis) {
        return axis == Surface.U ? turnsU : turnsV;
    }

    boolean winds() {
        return turnsU != 0 || turnsV != 0;
    }

    double min(int axis) {
        return points.get(extreme(axis, -1)).at(axis);
    }

    double max(int axis) {
        return points.get(extreme(axis, 1)).at(axis);
    }

    double middle(int axis) {
        return (min(axis) + max(axis)) / 2;
    }

    /** Returns the place of the first point with the greatest parameter, or with a negative sign the least. */
    int extreme(int axis, int sign) {
        int best = 0;
        for (int i = 1; i < points.size(); i++) {
            if (sign * points.get(i).at(axis) > sign * points.get(best).at(axis)) {
                best = i;
            }
        }
        return best;
    }

    /** Returns the area of a ring that does not wind, which is negative if it is clockwise. */
    double area() {
        OutlinePoint first = points.get(0);
        double area = 0;
        for (int i = 2; i < points.size(); i++) {
            OutlinePoint a = points.get(i - 1);
            OutlinePoint b = points.get(i);
            area += (a.u() - first.u()) * (b.v() - first.v()) - (a.v() - first.v()) * (b.u() - first.u());
        }
        return area / 2;
    }

    boolean contains(double u, double v) {
        var counter = new RayCrossingCounter(new Coordinate(u, v));
        OutlinePoint from = points.get(points.size() - 1);
        for (OutlinePoint to : points) {
            counter.countSegment(new Coordinate(from.u(), from.v()), new Coordinate(to.u(), to.v()));
            from = to;
        }
        return counter.getLocation() != Location.EXTERIOR;
    }

    Ring moved(int axis, double distance) {
        return distance == 0
                ? this
                : new Ring(
                        points.stream()
                                .map(point -> point.moved(axis, distance))
                                .toList(),
                        turnsU,
                        turnsV);
    }

    /** Returns it moved by whole periods, so that its middle is nearest to a value. */
    Ring movedNear(int axis, Domain domain, double value) {
        return moved(axis, domain.nearest(middle(axis), value) - middle(axis));
    }
}
