package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Triangles, lines or points. Immutable, so any thread may use it. Nodes that share one geometry and material are drawn
 * as instances of one draw.
 *
 * <p>For data that changes in every frame, give the node a rewritten copy, as in
 * {@code node.setGeometry(geometry.withPositions(array))}. A copy shares all else with its source, shows whole in the next
 * frame, and takes the place of the node's last copy on the device. It has no levels of detail.
 *
 * <p>Each accessor returns a new read-only view, which is empty where the geometry lacks the attribute.
 */
public final class Geometry {
    private static final float[] NONE = {};

    private final Primitive primitive;
    private final float[] positions;
    private final float[] normals;
    private final float[] tangents;
    private final float[] uv0;
    private final float[] uv1;
    private final float[] colors;
    private final int[] joints;
    private final float[] weights;
    private final int[] indices;
    private final List<MorphTarget> morphTargets;
    private final List<BrepFace> faces;
    private final List<BrepEdge> edges;
    private final Bounds3 bounds;
    private final boolean rewritten;
    private final boolean hasValues;

    /** What the indices make. Triangles face the side from which their corners run anticlockwise. */
    public enum Primitive {
        POINTS(1),
        LINES(2),
        TRIANGLES(3);

        private final int corners;

        Primitive(int corners) {
            this.corners = corners;
        }
    }

    private Geometry(Builder builder, int[] indices, @Nullable Geometry source) {
        rewritten = source != null;
        primitive = builder.primitive;
        positions = builder.positions;
        normals = builder.normals;
        tangents = builder.tangents;
        uv0 = builder.uv0;
        uv1 = builder.uv1;
        hasValues = builder.hasValues;
        colors = builder.colors;
        joints = builder.joints;
        weights = builder.weights;
        this.indices = indices;
        morphTargets = List.copyOf(builder.morphTargets);
        boolean sameShape = source != null && source.positions == positions;
        faces = source != null && sameShape ? source.faces : builder.faces;
        edges = source != null && sameShape ? source.edges : builder.edges;
        bounds = source != null && sameShape ? source.bounds : BoundsSum.around(positions);
    }

    /**
     * Starts a geometry from x, y and z for each vertex.
     *
     * @throws IllegalArgumentException unless there are three numbers for each of one or more vertices
     */
    public static Builder builder(Primitive primitive, float... positions) {
        return new Builder(primitive, positions);
    }

    /** Returns what its indices make. */
    public Primitive primitive() {
        return primitive;
    }

    /** Returns the number of vertices, which is 1 or more. */
    public int vertexCount() {
        return positions.length / 3;
    }

    /** Returns the number of triangles, lines or points. */
    public int primitiveCount() {
        return indices.length / primitive.corners;
    }

    /** Returns the box around the vertices, before any skin or morph target moves them. */
    public Bounds3 bounds() {
        return bounds;
    }

    /** Returns x, y and z for each vertex. */
    public FloatBuffer positions() {
        return view(positions);
    }

    /** Returns x, y and z for each vertex. */
    public FloatBuffer normals() {
        return view(normals);
    }

    /** Returns x, y, z and the bitangent's sign for each vertex. */
    public FloatBuffer tangents() {
        return view(tangents);
    }

    /** Returns the texture coordinates of set 0 or 1. */
    public FloatBuffer uvs(int set) {
        return view(Objects.checkIndex(set, 2) == 0 ? uv0 : uv1);
    }

    /** Returns linear red, green, blue and alpha for each vertex. */
    public FloatBuffer colors() {
        return view(colors);
    }

    /** Returns a new array of the numbers that {@link Builder#values} was given, with NaN for the missing ones; or an empty one. */
    public float[] values() {
        float[] values = new float[hasValues ? vertexCount() : 0];
        for (int i = 0; i < values.length; i++) {
            values[i] = uv1[i * 2 + 1] == 0 ? uv1[i * 2] : Float.NaN;
        }
        return values;
    }

    /** Returns how many joints and weights each vertex has: 0, 4 or 8. */
    public int influences() {
        return weights.length / vertexCount();
    }

    /** Returns {@link #influences} indices into a skin's joints for each vertex. */
    public IntBuffer joints() {
        return IntBuffer.wrap(joints).asReadOnlyBuffer();
    }

    /** Returns a weight for each of {@link #joints}. */
    public FloatBuffer weights() {
        return view(weights);
    }

    /** Returns the vertices of each primitive. It is never empty. */
    public IntBuffer indices() {
        return IntBuffer.wrap(indices).asReadOnlyBuffer();
    }

    /** Returns the shapes that it can be blended towards, in the order of a node's weights. */
    public List<MorphTarget> morphTargets() {
        return morphTargets;
    }

    /** Returns the faces of the CAD solid that it was made from, in the order of their triangles; most have none. */
    public List<BrepFace> faces() {
        return faces;
    }

    /** Returns the edges of the CAD solid that it was made from; most have none. */
    public List<BrepEdge> edges() {
        return edges;
    }

    /** Returns the one of {@link #faces} that a triangle belongs to, or {@code null} if there is none. */
    public @Nullable BrepFace faceOf(int triangle) {
        return Breps.faceOf(faces, triangle);
    }

    /**
     * Returns the one of {@link #edges} that is nearest to a point, or {@code null} if none is within reach of it.
     *
     * @throws IllegalArgumentException if the point is not finite, or the reach is not 0 or more
     */
    public @Nullable BrepEdge edgeNear(Vector3dc point, double reach) {
        if (!point.isFinite() || !(reach >= 0)) {
            throw new IllegalArgumentException(
                    "An edge is looked for at a finite point with a reach of 0 or more, not at " + point + " with "
                            + reach + ".");
        }
        return Breps.edgeNear(edges, positions, point, reach);
    }

    /**
     * Starts a geometry from what remains in a buffer, which is copied.
     *
     * @throws IllegalArgumentException unless there are three numbers for each of one or more vertices
     */
    public static Builder builder(Primitive primitive, FloatBuffer positions) {
        return new Builder(primitive, copyOf(positions));
    }

    /** Returns a copy with as many other positions. The array is copied, so it can be used again. */
    public Geometry withPositions(float[] values) {
        return withPositions(FloatBuffer.wrap(values));
    }

    /** Like {@link #withPositions(float[])}, from what remains in a buffer, whose position stays. */
    public Geometry withPositions(FloatBuffer values) {
        return rewrite(toBuilder(toBuilder(positions).perVertex("Positions", copyOf(values), 3)));
    }

    /** Returns a copy with other normals. The array is copied, so it can be used again. */
    public Geometry withNormals(float[] values) {
        return withNormals(FloatBuffer.wrap(values));
    }

    /** Like {@link #withNormals(float[])}, from what remains in a buffer, whose position stays. */
    public Geometry withNormals(FloatBuffer values) {
        return rewrite(toBuilder(positions).normals(copyOf(values)));
    }

    /** Returns a copy with other colours. The array is copied, so it can be used again. */
    public Geometry withColors(float[] values) {
        return withColors(FloatBuffer.wrap(values));
    }

    /** Like {@link #withColors(float[])}, from what remains in a buffer, whose position stays. */
    public Geometry withColors(FloatBuffer values) {
        return rewrite(toBuilder(positions).colors(copyOf(values)));
    }

    /** Returns a copy with other {@link Builder#values values}. The array is copied, so it can be used again. */
    public Geometry withValues(float[] values) {
        return withValues(FloatBuffer.wrap(values));
    }

    /** Like {@link #withValues(float[])}, from what remains in a buffer, whose position stays. */
    public Geometry withValues(FloatBuffer values) {
        return rewrite(toBuilder(positions).values(copyOf(values)));
    }

    private Builder toBuilder(float[] newPositions) {
        var builder = new Builder(primitive, newPositions);
        builder.normals = normals;
        builder.tangents = tangents;
        builder.uv0 = uv0;
        builder.uv1 = uv1;
        builder.hasValues = hasValues;
        builder.colors = colors;
        builder.joints = joints;
        builder.weights = weights;
        builder.morphTargets.addAll(morphTargets);
        return builder;
    }

    private Geometry rewrite(Builder builder) {
        return new Geometry(builder, indices, this);
    }

    @Nullable
    Object lineage() {
        return rewritten ? indices : null;
    }

    private static float[] copyOf(FloatBuffer values) {
        float[] copy = new float[values.remaining()];
        values.get(values.position(), copy);
        return copy;
    }

    static FloatBuffer view(float[] values) {
        return FloatBuffer.wrap(values).asReadOnlyBuffer();
    }

    /** Collects the arrays of a geometry. They are taken over, not copied, and must not change afterwards. */
    public static final class Builder {
        private final Primitive primitive;
        private final float[] positions;
        private float[] normals = NONE;
        private float[] tangents = NONE;
        private float[] uv0 = NONE;
        private float[] uv1 = NONE;
        private float[] colors = NONE;
        private boolean hasValues;
        private int[] joints = {};
        private float[] weights = NONE;
        private int @Nullable [] indices;
        private List<BrepFace> faces = List.of();
        private List<BrepEdge> edges = List.of();
        private final List<MorphTarget> morphTargets = new ArrayList<>();

        private Builder(Primitive primitive, float[] positions) {
            if (positions.length == 0 || positions.length % 3 != 0) {
                throw new IllegalArgumentException("Positions are three numbers for each of one or more vertices, but "
                        + positions.length + " numbers were given.");
            }
            this.primitive = requireNonNull(primitive);
            this.positions = positions;
        }

        /** Sets x, y and z for each vertex. Without them triangles are shaded flat, and lines and points are unlit. */
        public Builder normals(float... values) {
            normals = perVertex("Normals", values, 3);
            return this;
        }

        /** Sets x, y, z and the bitangent's sign for each vertex. Without them a normal map follows the UVs. */
        public Builder tangents(float... values) {
            tangents = perVertex("Tangents", values, 4);
            return this;
        }

        /** Sets u and v of set 0 or 1 for each vertex. (0, 0) is the top left of a texture. */
        public Builder uvs(int set, float... values) {
            if (Objects.checkIndex(set, 2) == 0) {
                uv0 = perVertex("Texture coordinates", values, 2);
            } else {
                uv1 = perVertex("Texture coordinates", values, 2);
                hasValues = false;
            }
            return this;
        }

        /** Sets linear red, green, blue and alpha, from 0 to 1, for each vertex. They multiply the base colour. */
        public Builder colors(float... values) {
            colors = perVertex("Colours", values, 4);
            return this;
        }

        /**
         * Sets a number for each vertex, for a material's {@link PbrMaterial#setColorMap colour map}. One that is NaN or
         * infinite counts as missing, and all that touches its vertex shows grey. They take up UV set 1.
         */
        public Builder values(float... values) {
            perVertex("Values", values, 1);
            hasValues = true;
            uv1 = new float[values.length * 2];
            for (int i = 0; i < values.length; i++) {
                if (Float.isFinite(values[i])) {
                    uv1[i * 2] = values[i];
                } else {
                    uv1[i * 2 + 1] = ColorMap.MISSING;
                }
            }
            return this;
        }

        /** Sets four or eight indices into a {@link JointSkin} for each vertex, with weights that add up to 1. */
        public Builder joints(int[] jointIndices, float[] jointWeights) {
            perVertex("Weights", jointWeights, jointWeights.length == positions.length / 3 * 8 ? 8 : 4);
            if (jointIndices.length != jointWeights.length) {
                throw new IllegalArgumentException("There are " + jointIndices.length + " joint indices but "
                        + jointWeights.length + " weights: give one weight for each index.");
            }
            requireBelow("Joint index", jointIndices, 1 << 16);
            joints = jointIndices;
            weights = jointWeights;
            return this;
        }

        /**
         * Adds a shape that {@link SceneNode#setMorphWeights} blends towards: the x, y and z to add to each vertex's
         * position, normal and tangent. An empty array leaves that attribute as it is.
         */
        public Builder morphTarget(float[] positionOffsets, float[] normalOffsets, float[] tangentOffsets) {
            for (float[] offsets : List.of(positionOffsets, normalOffsets, tangentOffsets)) {
                perVertex("A morph target's offsets", offsets.length == 0 ? positions : offsets, 3);
            }
            morphTargets.add(new MorphTarget(positionOffsets, normalOffsets, tangentOffsets));
            return this;
        }

        /** Sets the vertices of each primitive. By default the vertices are taken in order. */
        public Builder indices(int... values) {
            requireBelow("Index", values, positions.length / 3);
            indices = values;
            return this;
        }

        /**
         * Says which CAD faces the triangles come from, for picks, and where the real edges run, for
         * {@code EdgeStyle.CREASES}. A copy with other positions has neither.
         *
         * @param brepFaces in the order of their triangles, which no two may share
         * @param brepEdges through this geometry's vertices
         */
        public Builder brep(List<BrepFace> brepFaces, List<BrepEdge> brepEdges) {
            faces = List.copyOf(brepFaces);
            edges = List.copyOf(brepEdges);
            return this;
        }

        /** Makes the geometry, which needs a whole number of primitives, and at least one. */
        public Geometry build() {
            int[] order = indices != null
                    ? indices
                    : IntStream.range(0, positions.length / 3).toArray();
            if (order.length == 0 || order.length % primitive.corners != 0) {
                throw new IllegalArgumentException(primitive + " take " + primitive.corners + " vertices each, so "
                        + order.length + " do not make a whole number of them.");
            }
            Breps.require(faces, edges, primitive == Primitive.TRIANGLES ? order.length / 3 : 0, positions.length / 3);
            return new Geometry(this, order, null);
        }

        private float[] perVertex(String what, float[] values, int each) {
            if (values.length != positions.length / 3 * (long) each) {
                throw new IllegalArgumentException(what + " are " + each + " numbers for each of the "
                        + positions.length / 3 + " vertices, but " + values.length + " numbers were given.");
            }
            return values;
        }

        private static void requireBelow(String what, int[] values, int limit) {
            for (int i = 0; i < values.length; i++) {
                if (values[i] < 0 || values[i] >= limit) {
                    throw new IllegalArgumentException(
                            what + " " + values[i] + " at place " + i + " is outside 0 to " + (limit - 1) + ".");
                }
            }
        }
    }
}
