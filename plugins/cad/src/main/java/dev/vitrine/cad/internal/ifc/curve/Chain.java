package dev.vitrine.cad.internal.ifc.curve;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;

/** Joins the segments of a composite curve, and turns round any that its exporter gave the wrong sense. */
final class Chain {
    /** The other end must be this many times nearer before the file is overruled. */
    private static final double CLEARLY = 100;

    private List<Span> spans = new ArrayList<>();
    private int segments;

    void add(List<Span> segment) {
        if (segment.isEmpty()) {
            return;
        }
        Vector3dc start = segment.get(0).start();
        Vector3dc end = segment.get(segment.size() - 1).end();
        if (segments == 1
                && CLEARLY * gap(spans.get(0).start(), start, end)
                        < gap(last(), start, end) - 1e-4 * start.distance(end)) {
            spans = Span.reversed(spans);
        }
        boolean backward = segments > 0
                && CLEARLY * last().distance(end) < last().distance(start)
                && start.distanceSquared(end) > 0;
        spans.addAll(backward ? Span.reversed(segment) : segment);
        segments++;
    }

    List<Span> spans() {
        return spans;
    }

    private Vector3dc last() {
        return spans.get(spans.size() - 1).end();
    }

    private static double gap(Vector3dc point, Vector3dc start, Vector3dc end) {
        return Math.min(point.distance(start), point.distance(end));
    }
}
