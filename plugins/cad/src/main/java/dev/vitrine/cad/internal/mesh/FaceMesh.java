package dev.vitrine.cad.internal.mesh;

import dev.vitrine.cad.internal.brep.Edge;
import dev.vitrine.cad.internal.brep.Face;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;

/** The triangles of one face, anticlockwise from outside. Its arrays are its own, and must not be changed. */
public final class FaceMesh {
    /**
     * Where one of its edges runs.
     *
     * @param vertices from the edge's start to its end
     * @param forward whether the triangles had the edge in that direction when they were made
     */
    @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
    record EdgeRun(Edge edge, int[] vertices, boolean forward) {}

    private final Face face;
    private final double[] positions;
    private final float[] normals;
    private final int[] indices;
    private final List<EdgeRun> runs;
    private final Set<Edge> tangentEdges = new HashSet<>();

    FaceMesh(Face face, double[] positions, float[] normals, int[] indices, List<EdgeRun> runs) {
        this.face = face;
        this.positions = positions;
        this.normals = normals;
        this.indices = indices;
        this.runs = runs;
    }

    public Face face() {
        return face;
    }

    /** Returns x, y and z for each vertex. Those on an edge are exactly those of the face beyond it. */
    public double[] positions() {
        return positions;
    }

    /** Returns the surface's normal at each vertex. */
    public float[] normals() {
        return normals;
    }

    /** Returns three vertices for each triangle; none for a face that has no area. */
    public int[] indices() {
        return indices;
    }

    public Vector3d position(int vertex) {
        return new Vector3d(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    Vector3d normal(int vertex) {
        return new Vector3d(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
    }

    List<EdgeRun> runs() {
        return runs;
    }

    boolean isTangent(Edge edge) {
        return tangentEdges.contains(edge);
    }

    void markTangent(Edge edge) {
        tangentEdges.add(edge);
    }

    void flip() {
        for (int i = 0; i < normals.length; i++) {
            normals[i] = -normals[i];
        }
        for (int i = 0; i < indices.length; i += 3) {
            int first = indices[i];
            indices[i] = indices[i + 1];
            indices[i + 1] = first;
        }
    }
}
