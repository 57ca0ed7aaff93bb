package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Ellipse;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.solid.Polyline;
import java.util.List;

/**
 * Reads the part of a curve that a sweep runs along. Exporters mostly mean all of a bounded curve, and say so in ways of
 * their own, which are taken at their meaning.
 */
public final class Directrices {
    private Directrices() {}

    /** Returns what lies between two values of the file's parameter, where NaN stands for that end. */
    public static Polyline read(Curves curves, Entity entity, double from, double to) {
        if (meansAll(entity, from, to)) {
            return curves.polyline(entity);
        }
        if (Curves.isSpanned(entity)) {
            List<Span> spans = curves.spans(entity, true);
            List<Span> part =
                    Span.between(spans, Double.isNaN(from) ? 0 : from, Double.isNaN(to) ? Double.MAX_VALUE : to);
            return Sampling.polyline(part.isEmpty() ? spans : part, curves.fineness());
        }
        Curve curve = curves.curve(entity);
        double scale = curve instanceof Ellipse ? curves.radians() : 1;
        double start = Double.isNaN(from) ? curve.domain().start() : from * scale;
        double end = Double.isNaN(to) ? curve.domain().end() : to * scale;
        return Sampling.polyline(List.of(new Span(TrimmedCurve.of(curve, start, end, true), 1)), curves.fineness());
    }

    private static boolean meansAll(Entity entity, double from, double to) {
        boolean fromStart = Double.isNaN(from) || from == 0;
        boolean toEnd = Double.isNaN(to) || to == 1;
        return switch (entity.type()) {
            // Its trims are repeated, counted from zero, or given in another unit.
            case "IFCTRIMMEDCURVE" -> true;
            case "IFCLINE", "IFCCIRCLE", "IFCELLIPSE" -> Double.isNaN(from) && Double.isNaN(to);
            // The end of a curve of lines and arcs is given as a count, a length or a sum of angles in either unit.
            default -> fromStart && (toEnd || (Curves.isSpanned(entity) && !isAlignment(entity)));
        };
    }

    private static boolean isAlignment(Entity entity) {
        return entity.is("IFCCOMPOSITECURVE")
                && entity.refs(0).stream().anyMatch(segment -> segment.is("IFCCURVESEGMENT"));
    }
}
