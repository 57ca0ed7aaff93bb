package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.Ellipse;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Reads the ends of an {@code IfcTrimmedCurve}. */
final class Trims {
    /** No angle in radians is this large, so the file means degrees whatever it says. */
    private static final double MOST_RADIANS = 4 * Math.PI + 0.01;

    private record Trim(@Nullable Vector3dc point, double parameter) {
        static Trim of(Parameters choices) {
            Vector3dc point = null;
            double parameter = Double.NaN;
            for (int i = 0; i < choices.size(); i++) {
                if (choices.isRef(i)) {
                    point = Axes.point(choices.ref(i));
                } else {
                    parameter = choices.number(i);
                }
            }
            return new Trim(point, parameter);
        }

        double on(Curve basis, boolean byPoint, double scale) {
            return point != null && (byPoint || Double.isNaN(parameter)) ? basis.parameterOf(point) : parameter * scale;
        }
    }

    private Trims() {}

    /**
     * Returns the trimmed part, or nothing if it has no length.
     *
     * @param radians the size of the file's unit of angles
     * @param alone whether no other curve joins it; if one does, trims at one point of a closed curve mean all of it only where their parameters say so
     */
    static List<Span> span(Entity trimmed, Curve basis, double radians, double coincidence, boolean alone) {
        Trim first = Trim.of(trimmed.list(1));
        Trim second = Trim.of(trimmed.list(2));
        double scale = 1;
        if (basis instanceof Ellipse) {
            boolean degrees =
                    radians == 1 && Math.max(Math.abs(first.parameter()), Math.abs(second.parameter())) > MOST_RADIANS;
            scale = degrees ? Math.PI / 180 : radians;
        }
        boolean byPoint = !trimmed.enumeration(4).equals("PARAMETER");
        double from = first.on(basis, byPoint, scale);
        double to = second.on(basis, byPoint, scale);
        if (Double.isNaN(from + to)) {
            throw trimmed.error("lacks a trim");
        }
        Domain domain = basis.domain();
        boolean forward = trimmed.bool(3, true);
        Curve part;
        if (basis.point(from).distance(basis.point(to)) > coincidence) {
            part = TrimmedCurve.of(basis, from, to, forward);
        } else if (domain.isPeriodic()
                && (alone
                        || (forward ? 1 : -1) * (second.parameter() - first.parameter()) * scale
                                > domain.length() / 2)) {
            part = TrimmedCurve.of(basis, from, from, forward);
        } else {
            return List.of();
        }
        return List.of(new Span(part, part.domain().length() / scale));
    }
}
