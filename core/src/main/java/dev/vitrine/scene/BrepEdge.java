package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.nio.IntBuffer;

/** An edge of a CAD solid's boundary representation: a line through some of a geometry's vertices. Immutable. */
public final class BrepEdge {
    private final long id;
    private final int[] vertices;
    private final ExactShape shape;
    private final boolean tangent;

    /**
     * Makes an edge.
     *
     * @param id its number in the file
     * @param vertices two or more indices, in order along the edge; a closed edge ends where it begins. The array is
     *     taken over, and must not change afterwards.
     * @param shape the curve that they approximate
     * @param tangent whether its faces meet with no crease, as at a fillet's side or a cylinder's seam
     * @throws IllegalArgumentException if there are fewer than two vertices
     */
    public BrepEdge(long id, int[] vertices, ExactShape shape, boolean tangent) {
        if (vertices.length < 2) {
            throw new IllegalArgumentException(
                    "Edge " + id + " needs two or more vertices, not " + vertices.length + ".");
        }
        this.id = id;
        this.vertices = vertices;
        this.shape = requireNonNull(shape);
        this.tangent = tangent;
    }

    /** Returns its number in the file. */
    public long id() {
        return id;
    }

    /** Returns a new read-only view of its indices into the geometry's vertices, in order. */
    public IntBuffer vertices() {
        return IntBuffer.wrap(vertices).asReadOnlyBuffer();
    }

    /** Returns the curve that it approximates. */
    public ExactShape shape() {
        return shape;
    }

    /** Returns whether its faces meet with no crease. Such an edge is not drawn. */
    public boolean isTangent() {
        return tangent;
    }
}
