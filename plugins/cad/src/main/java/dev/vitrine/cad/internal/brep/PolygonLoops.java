package dev.vitrine.cad.internal.brep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3dc;

/** Makes loops of polygons, and gives those that share a side the same edge. Any thread may call. */
public final class PolygonLoops {
    private record Ends(Vector3dc first, Vector3dc second) {}

    private static final Comparator<Vector3dc> ORDER = Comparator.comparingDouble(Vector3dc::x)
            .thenComparingDouble(Vector3dc::y)
            .thenComparingDouble(Vector3dc::z);

    private final Map<Ends, Edge> edges = new ConcurrentHashMap<>();

    /** Returns the loop through some points. Its edges have the id 0, as files do not number them. */
    public Loop loop(List<? extends Vector3dc> points) {
        List<Loop.Use> uses = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            Vector3dc from = points.get(i);
            Vector3dc to = points.get((i + 1) % points.size());
            boolean forward = ORDER.compare(from, to) <= 0;
            Edge edge = edges.computeIfAbsent(
                    forward ? new Ends(from, to) : new Ends(to, from),
                    ends -> Edge.straight(0, ends.first(), ends.second()));
            uses.add(new Loop.Use(edge, forward));
        }
        return new Loop(uses);
    }
}
