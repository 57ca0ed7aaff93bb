package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.geometry.Curve;
import dev.vitrine.cad.internal.geometry.Domain;
import dev.vitrine.cad.internal.geometry.TrimmedCurve;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/**
 * A part of a curve that is made of several.
 *
 * @param curve the part, which is bounded
 * @param range how much of the whole curve's parameter the file gives it
 */
record Span(Curve curve, double range) {
    Vector3d start() {
        return curve.point(curve.domain().start());
    }

    Vector3d end() {
        return curve.point(curve.domain().end());
    }

    Span reversed() {
        return new Span(TrimmedCurve.reversed(curve), range);
    }

    /** Returns what lies between two values of the parameter of all the spans, which starts at zero. */
    static List<Span> between(List<Span> spans, double from, double to) {
        var kept = new ArrayList<Span>();
        double start = 0;
        for (Span span : spans) {
            double low = Math.max(0, (from - start) / span.range);
            double high = Math.min(1, (to - start) / span.range);
            if (high - low > 1e-9) {
                Domain domain = span.curve.domain();
                Curve part = new TrimmedCurve(
                        span.curve, domain.start() + low * domain.length(), domain.start() + high * domain.length());
                kept.add(new Span(part, (high - low) * span.range));
            }
            start += span.range;
        }
        return kept;
    }

    static List<Span> reversed(List<Span> spans) {
        var back = new ArrayList<Span>(spans.size());
        for (int i = spans.size() - 1; i >= 0; i--) {
            back.add(spans.get(i).reversed());
        }
        return back;
    }
}
