package dev.vitrine.asset.internal.assimp;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memFloatBuffer;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.Tangents;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.AIVertexWeight;

/** Copies a mesh out of Assimp. */
final class AssimpMeshes {
    private static final int MAX_INFLUENCES = 8;

    /** From here on, floats lie a centimetre apart. */
    private static final double FAR = 100_000;

    private AssimpMeshes() {}

    /** Returns the mesh, with its colours if it is {@code colored}, unless it has nothing to draw. */
    static Optional<MeshData> read(
            AIMesh source, boolean colored, PbrMaterial material, PreparedFile file, ModelBuilder model) {
        int count = Limits.require(source.mNumVertices(), Limits.ELEMENTS, "vertices in a mesh");
        if (count == 0) {
            return Optional.empty();
        }
        MeshData mesh = shape(source);
        AIVector3D.Buffer normals = source.mNormals();
        if (normals != null && !file.overSmoothed) {
            mesh.normals = Structs.floats(normals.address(), count * 3);
        }
        mesh.uv0 = uvs(source.mTextureCoords(0), count);
        mesh.uv1 = uvs(source.mTextureCoords(1), count);
        // Assimp may have guessed the set from a digit in its name.
        if (mesh.uv1.length == 0
                && Stream.of(PbrMaterial.Slot.values())
                        .map(material::texture)
                        .anyMatch(map -> map != null && map.uvSet() == 1)) {
            mesh.uv1 = mesh.uv0.clone();
        }
        AIColor4D.Buffer colors = source.mColors(0);
        if (colors != null && colored) {
            mesh.colors = Structs.floats(colors.address(), count * 4);
            takeFromBytes(mesh.colors);
            mesh.decodeSrgbColors();
        }
        if (source.mNumBones() > 0) {
            addWeights(source, mesh, file.omissions);
        }
        AssimpMorphs.addTargets(source, mesh);
        mesh.dropNonFinite(model);
        Normals.complete(mesh);
        MaterialTexture normalMap = material.texture(PbrMaterial.Slot.NORMAL);
        Tangents.complete(mesh, normalMap == null ? -1 : normalMap.uvSet());
        return mesh.indices.length == 0 ? Optional.empty() : Optional.of(mesh);
    }

    static boolean isAllBlack(AIMesh source) {
        FloatBuffer colors = memFloatBuffer(requireNonNull(source.mColors(0)).address(), source.mNumVertices() * 4);
        return IntStream.range(0, colors.limit()).allMatch(i -> i % 4 == 3 || colors.get(i) == 0);
    }

    static MeshData.Placed build(MeshData mesh, ModelBuilder model) {
        MeshData.Placed placed = mesh.buildNearZero();
        Bounds3 bounds = placed.geometry().bounds();
        double distance = bounds.center(new Vector3d()).add(placed.origin()).length();
        if (distance > FAR && Math.ulp((float) distance) > bounds.radius() / 100) {
            model.warn(
                    "Parts lie so far from the origin that they have lost detail; export it nearer, or as OBJ or PLY.");
        }
        return placed;
    }

    /** Some programs write colours from 0 to 255 as well as from 0 to 1. */
    private static void takeFromBytes(float[] colors) {
        if (IntStream.range(0, colors.length).anyMatch(i -> colors[i] > 2)
                && IntStream.range(0, colors.length).allMatch(i -> colors[i] == (int) colors[i])) {
            for (int i = 0; i < colors.length; i++) {
                colors[i] /= i % 4 == 3 ? 1 : 255;
            }
        }
    }

    /** Returns the positions and indices. A mesh with no faces is a point cloud. */
    static MeshData shape(AIMesh source) {
        int count = source.mNumVertices();
        float[] positions = Structs.floats(source.mVertices().address(), count * 3);
        int faceCount = Limits.require(source.mNumFaces(), Limits.ELEMENTS, "faces in a mesh");
        if (faceCount == 0) {
            return new MeshData(Geometry.Primitive.POINTS, positions, MeshData.sequentialIndices(count));
        }
        long faces = source.mFaces().address();
        int corners = Math.max(1, Math.min(3, AIFace.nmNumIndices(faces)));
        int[] indices = new int[faceCount * corners];
        int filled = 0;
        for (long face = faces; face < faces + (long) faceCount * AIFace.SIZEOF; face += AIFace.SIZEOF) {
            long first = memGetAddress(face + AIFace.MINDICES);
            for (int i = 0; i < corners && AIFace.nmNumIndices(face) == corners; i++) {
                indices[filled++] = Objects.checkIndex(memGetInt(first + 4L * i), count);
            }
        }
        Geometry.Primitive primitive = corners == 3
                ? Geometry.Primitive.TRIANGLES
                : corners == 2 ? Geometry.Primitive.LINES : Geometry.Primitive.POINTS;
        return new MeshData(primitive, positions, filled == indices.length ? indices : Arrays.copyOf(indices, filled));
    }

    static boolean hasUnweightedVertex(AIMesh source) {
        var weighted = new BitSet();
        forEachWeight(source, (bone, weight) -> weighted.set(weight.mVertexId()));
        return weighted.cardinality() < source.mNumVertices();
    }

    private static float[] uvs(AIVector3D.@Nullable Buffer source, int count) {
        if (source == null) {
            return new float[0];
        }
        FloatBuffer values = memFloatBuffer(source.address(), count * 3);
        float[] uvs = new float[count * 2];
        for (int i = 0; i < count; i++) {
            uvs[i * 2] = values.get(i * 3);
            uvs[i * 2 + 1] = 1 - values.get(i * 3 + 1);
        }
        return uvs;
    }

    /** Keeps each vertex's strongest weights. */
    private static void addWeights(AIMesh source, MeshData mesh, Omissions omissions) {
        int[] counts = new int[mesh.vertexCount()];
        forEachWeight(source, (bone, weight) -> counts[weight.mVertexId()]++);
        int each = Arrays.stream(counts).anyMatch(count -> count > 4) ? MAX_INFLUENCES : 4;
        omissions.add(
                "Vertices with more than eight joints follow their strongest eight",
                Arrays.stream(counts).filter(count -> count > MAX_INFLUENCES).count());
        mesh.joints = new int[counts.length * each];
        mesh.weights = new float[counts.length * each];
        forEachWeight(source, (bone, weight) -> {
            int first = weight.mVertexId() * each;
            int weakest = first;
            for (int i = first; i < first + each; i++) {
                weakest = mesh.weights[i] < mesh.weights[weakest] ? i : weakest;
            }
            if (weight.mWeight() > mesh.weights[weakest]) {
                mesh.joints[weakest] = bone;
                mesh.weights[weakest] = weight.mWeight();
            }
        });
        mesh.normalizeWeights(source.mNumBones());
    }

    private static void forEachWeight(AIMesh source, BiConsumer<Integer, AIVertexWeight> action) {
        List<AIBone> bones = Structs.list(source.mBones(), AIBone::create);
        for (int bone = 0; bone < bones.size(); bone++) {
            for (int i = 0; i < bones.get(bone).mNumWeights(); i++) {
                AIVertexWeight weight =
                        requireNonNull(bones.get(bone).mWeights()).get(i);
                if (weight.mWeight() > 0) {
                    action.accept(bone, weight);
                }
            }
        }
    }
}
