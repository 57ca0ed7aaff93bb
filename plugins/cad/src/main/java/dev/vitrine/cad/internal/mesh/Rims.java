package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.GeometryException;
import dev.vitrine.cad.internal.geometry.surface.Surface;
import dev.vitrine.cad.internal.geometry.surface.Surface.Pole;
import dev.vitrine.cad.internal.mesh.OutlinePoint.AtPole;
import dev.vitrine.cad.internal.mesh.OutlinePoint.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Supplies the bounds that a file leaves out: the poles of a closed surface, and the borders of its domain. */
final class Rims {
    private static final int SIDES = 4;

    private Rims() {}

    /** Returns an axis round which a surface with no border is closed, or -1 if it has a border. */
    static int closedAxis(Surface surface) {
        for (int axis = 0; axis < 2; axis++) {
            Domain across = surface.domain(1 - axis);
            if (surface.domain(axis).isPeriodic()
                    && (across.isPeriodic()
                            || (poleAt(surface, 1 - axis, across.start()) != null
                                    && poleAt(surface, 1 - axis, across.end()) != null))) {
                return axis;
            }
        }
        return -1;
    }

    private static @Nullable Pole poleAt(Surface surface, int axis, double value) {
        Domain domain = surface.domain(axis);
        return surface.poles().stream()
                .filter(pole -> pole.axis() == axis
                        && domain.isBounded()
                        && Math.abs(pole.value() - value) < 1e-4 * domain.length())
                .findFirst()
                .orElse(null);
    }

    /** Returns the outline of a face that has no loops. */
    static Ring wholeSurface(Surface surface) {
        Domain u = surface.domain(Surface.U);
        Domain v = surface.domain(Surface.V);
        if (!u.isBounded() || !v.isBounded()) {
            throw new GeometryException("it has no bounds, and its surface is endless");
        }
        if (u.isPeriodic() || v.isPeriodic()) {
            return around(surface, List.of()).get(0);
        }
        double[] us = {u.start(), u.end(), u.end(), u.start()};
        double[] vs = {v.start(), v.start(), v.end(), v.end()};
        Pole[] poles = new Pole[4];
        Arrays.setAll(poles, i -> i % 2 == 0 ? poleAt(surface, Surface.V, vs[i]) : poleAt(surface, Surface.U, us[i]));
        List<OutlinePoint> corners = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Pole pole = poles[i] != null ? poles[i] : poles[(i + 3) % 4];
            Vector3dc position = pole != null ? pole.point() : surface.point(us[i], vs[i]);
            corners.add(new OutlinePoint(us[i], vs[i], position, poles[i] != null ? new AtPole() : new Cut()));
        }
        return new Ring(corners, 0, 0);
    }

    /** Returns the outline of all of a surface that is periodic along an axis, followed by the holes that it encloses. */
    static List<Ring> around(Surface surface, List<Ring> holes) {
        for (int axis = 0; axis < 2; axis++) {
            Domain along = surface.domain(axis);
            Domain across = surface.domain(1 - axis);
            int up = SeamCutter.up(axis);
            OptionalDouble level = across.isPeriodic()
                    ? freeLevel(1 - axis, across, holes)
                    : OptionalDouble.of(up > 0 ? across.start() : across.end());
            if (along.isPeriodic() && level.isPresent()) {
                double low = level.getAsDouble();
                double high = low + up * across.length();
                Ring lower = rim(surface, axis, along.start(), low, 1, poleAt(surface, 1 - axis, low));
                Ring upper = across.isPeriodic() && poleAt(surface, 1 - axis, low) == null
                        ? otherBank(lower, axis, along.length()).moved(1 - axis, high - low)
                        : rim(surface, axis, along.start(), high, -1, poleAt(surface, 1 - axis, high));
                return new SeamCutter(surface, axis).cut(lower, upper, holes);
            }
        }
        throw new GeometryException("its holes leave no straight way round its surface");
    }

    /** Returns a value of a periodic parameter that no hole reaches. */
    private static OptionalDouble freeLevel(int axis, Domain domain, List<Ring> holes) {
        if (holes.isEmpty()) {
            return OptionalDouble.of(domain.start());
        }
        OptionalDouble best = OptionalDouble.empty();
        double widest = 0;
        for (Ring hole : holes) {
            double top = hole.max(axis);
            double gap = domain.length();
            for (Ring other : holes) {
                double height = other.max(axis) - other.min(axis);
                double above = domain.nearest(other.min(axis), top + domain.length() / 2) - top;
                gap = Math.min(gap, above + height > domain.length() * (1 + 1e-9) ? 0 : above);
            }
            if (gap > widest) {
                widest = gap;
                best = OptionalDouble.of(top + gap / 2);
            }
        }
        return best;
    }

    static boolean hasPoleToTheLeft(Surface surface, Ring ring) {
        return poleToTheLeft(surface, ring) != null;
    }

    /** Returns the nearest pole on the face's side of a ring that winds, with its value in the ring's period. */
    private static @Nullable Pole poleToTheLeft(Surface surface, Ring ring) {
        int axis = axisOf(ring);
        int left = left(ring);
        Domain across = surface.domain(1 - axis);
        double middle = ring.middle(1 - axis);
        double farthest = left > 0 ? ring.max(1 - axis) : ring.min(1 - axis);
        return surface.poles().stream()
                .filter(pole -> pole.axis() != axis && Math.abs(ring.turns(axis)) == 1)
                .map(pole -> across.isPeriodic()
                        ? new Pole(
                                pole.axis(),
                                across.nearest(pole.value(), middle + left * across.length() / 2),
                                pole.point())
                        : pole)
                .filter(pole -> left * (pole.value() - farthest) > 0)
                .min(Comparator.comparingDouble(pole -> left * pole.value()))
                .orElse(null);
    }

    private static int axisOf(Ring ring) {
        return ring.turnsU() != 0 ? Surface.U : Surface.V;
    }

    /** Returns the sign of the other parameter's change to the left of a ring that winds. */
    private static int left(Ring ring) {
        return SeamCutter.up(axisOf(ring)) * Integer.signum(ring.turns(axisOf(ring)));
    }

    /** Returns the ring that ends a face whose only other rim is the given one: at a pole, or else the domain's border. */
    static Ring toTheLeft(Surface surface, Ring ring) {
        int axis = axisOf(ring);
        int left = left(ring);
        Pole pole = poleToTheLeft(surface, ring);
        Domain across = surface.domain(1 - axis);
        double level = pole != null ? pole.value() : left > 0 ? across.end() : across.start();
        if (!Double.isFinite(level)) {
            throw new GeometryException("its loop winds round its surface, and nothing ends it on the other side");
        }
        double start = ring.points().get(ring.extreme(1 - axis, left)).at(axis);
        return rim(surface, axis, start, level, -ring.turns(axis), pole);
    }

    private static Ring rim(Surface surface, int axis, double start, double level, int turns, @Nullable Pole pole) {
        List<OutlinePoint> points = new ArrayList<>();
        for (int i = 0; i < SIDES; i++) {
            double along = start + turns * surface.domain(axis).length() * i / SIDES;
            points.add(
                    pole != null
                            ? OutlinePoint.of(axis, along, level, pole.point(), new AtPole())
                            : OutlinePoint.of(
                                    axis,
                                    along,
                                    level,
                                    axis == Surface.U ? surface.point(along, level) : surface.point(level, along),
                                    new Cut()));
        }
        return new Ring(points, axis == Surface.U ? turns : 0, axis == Surface.U ? 0 : turns);
    }

    private static Ring otherBank(Ring rim, int axis, double period) {
        List<OutlinePoint> points = new ArrayList<>();
        for (int i = SIDES; i > 0; i--) {
            Cut cut = (Cut) rim.points().get(i - 1).side();
            points.add(rim.points()
                    .get(i % SIDES)
                    .moved(axis, i == SIDES ? period : 0)
                    .leading(cut.otherBank()));
        }
        return new Ring(points, -rim.turnsU(), -rim.turnsV());
    }
}
