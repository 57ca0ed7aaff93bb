package dev.vitrine.scene;

import java.nio.IntBuffer;
import java.util.List;

/** Holds a solid's faces and edges to the geometry that they describe. */
final class BrepChecks {
    private BrepChecks() {}

    static void require(List<BrepFace> faces, List<BrepEdge> edges, int triangles, int vertices) {
        long next = 0;
        for (BrepFace face : faces) {
            long end = (long) face.firstTriangle() + face.triangleCount();
            if (face.firstTriangle() < next || end > triangles) {
                throw new IllegalArgumentException("Face " + face.id() + " has the triangles " + face.firstTriangle()
                        + " to " + (end - 1) + ", but those left for it are " + next + " to " + (triangles - 1) + ".");
            }
            next = end;
        }
        for (BrepEdge edge : edges) {
            for (IntBuffer path = edge.vertices(); path.hasRemaining(); ) {
                int vertex = path.get();
                if (vertex < 0 || vertex >= vertices) {
                    throw new IllegalArgumentException("Edge " + edge.id() + " runs through vertex " + vertex
                            + ", which is outside 0 to " + (vertices - 1) + ".");
                }
            }
        }
    }
}
