package dev.vitrine.view.internal.mesh;

import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** The edges that a user sees in a geometry: a CAD solid's own, the lines of a drawing, or a mesh's creases and borders. */
public final class FeatureEdges {
    /** Finding them in more primitives than this would hold up the pointer for seconds. */
    private static final int MOST_PRIMITIVES = 1_000_000;

    /** The cosine of the least angle that is a crease or a corner. The facets of a 12-sided cylinder meet at less. */
    private static final double SHARP = Math.cos(Math.toRadians(35));

    private static final Map<Geometry, List<BrepEdge>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final WeldedMesh mesh;

    /** Each vertex's neighbours along the segments that are not yet in a chain. */
    private final Map<Integer, List<Integer>> links = new LinkedHashMap<>();

    private FeatureEdges(Geometry geometry) {
        mesh = WeldedMesh.of(geometry);
        if (geometry.primitive() == Geometry.Primitive.LINES) {
            for (int i = 0; i < mesh.indices.length; i += 2) {
                link(mesh.indices[i], mesh.indices[i + 1]);
            }
        } else {
            mesh.forEachEdge((low, high, uses, count) -> {
                if (count != 2 || isCrease(uses[0], uses[1])) {
                    link(low, high);
                }
            });
        }
    }

    /** Returns them, found on first use. Those of a plain mesh are straight lines and circular arcs. */
    public static List<BrepEdge> of(Geometry geometry) {
        if (!geometry.edges().isEmpty()
                || geometry.primitive() == Geometry.Primitive.POINTS
                || geometry.primitiveCount() > MOST_PRIMITIVES) {
            return geometry.edges();
        }
        List<BrepEdge> edges = KNOWN.get(geometry);
        if (edges == null) {
            edges = new FeatureEdges(geometry).trace();
            KNOWN.put(geometry, edges);
        }
        return edges;
    }

    private boolean isCrease(int one, int other) {
        // Neighbours that face the same way run along their edge in opposite directions.
        return normal(one / 2).dot(normal(other / 2)) * (one % 2 == other % 2 ? -1 : 1) < SHARP;
    }

    private Vector3d normal(int triangle) {
        Vector3d first = mesh.vertex(mesh.indices[triangle * 3]);
        return mesh.vertex(mesh.indices[triangle * 3 + 1])
                .sub(first)
                .cross(mesh.vertex(mesh.indices[triangle * 3 + 2]).sub(first))
                .normalize();
    }

    private void link(int one, int other) {
        if (one != other
                && Double.isFinite(mesh.vertex(one).distance(mesh.vertex(other)))
                && !neighbors(one).contains(other)) {
            neighbors(one).add(other);
            neighbors(other).add(one);
        }
    }

    private List<Integer> neighbors(int vertex) {
        return links.computeIfAbsent(vertex, any -> new ArrayList<>(2));
    }

    private List<BrepEdge> trace() {
        var corners = new BitSet();
        links.keySet().stream().filter(this::isCorner).forEach(corners::set);
        List<BrepEdge> edges = new ArrayList<>();
        // What is left after the chains between corners is smooth loops.
        IntStream.concat(corners.stream(), links.keySet().stream().mapToInt(Integer::intValue))
                .forEach(start -> {
                    while (!neighbors(start).isEmpty()) {
                        CurveFit.split(mesh, takeChain(start, corners), !corners.get(start), edges);
                    }
                });
        return List.copyOf(edges);
    }

    private boolean isCorner(int vertex) {
        List<Integer> next = neighbors(vertex);
        Vector3d here = mesh.vertex(vertex);
        return next.size() != 2
                || mesh.vertex(next.get(0))
                                .sub(here)
                                .angleCos(mesh.vertex(next.get(1)).sub(here))
                        > -SHARP;
    }

    private int[] takeChain(int start, BitSet corners) {
        IntStream.Builder chain = IntStream.builder().add(start);
        int at = start;
        do {
            int next = neighbors(at).remove(0);
            neighbors(next).remove(Integer.valueOf(at));
            chain.add(next);
            at = next;
        } while (at != start && !corners.get(at));
        return chain.build().toArray();
    }
}
