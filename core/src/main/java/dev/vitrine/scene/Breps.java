package dev.vitrine.scene;

import java.nio.IntBuffer;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Checks and searches the faces and edges of a geometry. */
final class Breps {
    private Breps() {}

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

    static @Nullable BrepFace faceOf(List<BrepFace> faces, int triangle) {
        int low = 0;
        int high = faces.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            BrepFace face = faces.get(middle);
            if (triangle < face.firstTriangle()) {
                high = middle - 1;
            } else if (triangle - face.firstTriangle() >= face.triangleCount()) {
                low = middle + 1;
            } else {
                return face;
            }
        }
        return null;
    }

    static @Nullable BrepEdge edgeNear(List<BrepEdge> edges, float[] positions, Vector3dc point, double reach) {
        BrepEdge nearest = null;
        double least = reach;
        var start = new Vector3d();
        var along = new Vector3d();
        for (BrepEdge edge : edges) {
            IntBuffer path = edge.vertices();
            for (int i = 1; i < path.limit(); i++) {
                int from = path.get(i - 1) * 3;
                int to = path.get(i) * 3;
                start.set(positions[from], positions[from + 1], positions[from + 2]);
                along.set(positions[to], positions[to + 1], positions[to + 2]).sub(start);
                double share = -start.sub(point).dot(along) / along.lengthSquared();
                double distance =
                        start.fma(share > 0 ? Math.min(share, 1) : 0, along).length();
                if (distance <= least) {
                    least = distance;
                    nearest = edge;
                }
            }
        }
        return nearest;
    }
}
