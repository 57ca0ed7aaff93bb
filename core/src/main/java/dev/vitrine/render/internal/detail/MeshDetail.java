package dev.vitrine.render.internal.detail;

import dev.vitrine.scene.Geometry;
import java.nio.IntBuffer;
import java.util.List;

/** A mesh in the order in which it is drawn, with its levels of detail, which all use its vertices. */
public final class MeshDetail {
    /** The most levels of a mesh; batches.glsl has room for these. */
    public static final int MOST_LEVELS = 12;

    /** The levels of each cluster. The mesh's first levels are all of them together. */
    public static final int CLUSTER_LEVELS = 4;

    /** The 32-bit words of a cluster in clusters.comp. */
    public static final int CLUSTER_WORDS = 24;

    /** The radius of a mesh that has not been measured. */
    public static final float NO_RADIUS = 0x1p60f;

    private final float radius;
    private final IntBuffer indices;
    private final IntBuffer vertexOrder;
    private final List<Level> levels;
    private final IntBuffer clusters;

    /**
     * A range of the indices.
     *
     * @param error how far it strays from the finest level, in the mesh's units
     */
    public record Level(int firstIndex, int indexCount, float error) {}

    MeshDetail(IntBuffer indices, IntBuffer vertexOrder, List<Level> levels, IntBuffer clusters, float radius) {
        this.radius = radius;
        this.indices = indices;
        this.vertexOrder = vertexOrder;
        this.levels = levels;
        this.clusters = clusters;
    }

    /** Returns a geometry as it was given. */
    public static MeshDetail plain(Geometry geometry) {
        IntBuffer none = IntBuffer.allocate(0);
        return new MeshDetail(
                geometry.indices(),
                none,
                List.of(new Level(0, geometry.indices().limit(), 0)),
                none,
                NO_RADIUS);
    }

    /** Returns how far the farthest vertex is from the centre of the mesh's box. */
    public float radius() {
        return radius;
    }

    public IntBuffer indices() {
        return indices;
    }

    /** Returns, for each vertex as the indices number them, its number in the geometry; empty if they are the same. */
    public IntBuffer vertexOrder() {
        return vertexOrder;
    }

    /** Returns the levels, finest first. */
    public List<Level> levels() {
        return levels;
    }

    /** Returns the clusters as clusters.comp takes them; none for a small mesh. */
    public IntBuffer clusters() {
        return clusters;
    }
}
