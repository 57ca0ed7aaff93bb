package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.TrackData;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AIMeshMorphKey;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;

/** Copies morph targets, and the keys of their weights, out of Assimp. */
final class AssimpMorphs {
    private AssimpMorphs() {}

    /** Adds the targets to a mesh whose vertices are still Assimp's. */
    static void addTargets(AIMesh source, MeshData mesh) {
        boolean relative = source.mMethod() == Assimp.aiMorphingMethod_MORPH_RELATIVE;
        for (AIAnimMesh target : targets(source)) {
            boolean fits = target.mNumVertices() == source.mNumVertices();
            mesh.morphOffsets.add(offsets(fits ? target.mVertices() : null, mesh.positions, relative));
            mesh.morphOffsets.add(offsets(fits ? target.mNormals() : null, mesh.normals, relative));
            mesh.morphOffsets.add(new float[0]);
        }
    }

    static float[] restWeights(AIMesh source, PreparedFile.RestWeights stated) {
        List<AIAnimMesh> targets = targets(source);
        float[] weights = new float[targets.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = stated.of(
                    Structs.text(source.mName()), Structs.text(targets.get(i).mName()), i);
        }
        return weights;
    }

    /** Returns the track of one part of the mesh that {@code channel} morphs. */
    static TrackData track(AIMeshMorphAnim channel, SceneNode part, double ticksPerSecond) {
        int width = part.morphWeights().length;
        float[] times = new float[channel.mNumKeys()];
        float[] values = new float[Math.multiplyExact(times.length, width)];
        System.arraycopy(part.morphWeights(), 0, values, 0, width);
        // In an FBX take that states no span, keys start so far below zero that floats cannot tell them apart.
        double start = Math.min(0, channel.mKeys().get(0).mTime());
        for (int i = 0; i < times.length; i++) {
            AIMeshMorphKey key = channel.mKeys().get(i);
            times[i] = (float) ((key.mTime() - start) / ticksPerSecond);
            // A key may name only the targets that change.
            System.arraycopy(values, Math.max(0, i - 1) * width, values, i * width, width);
            for (int n = 0; n < key.mNumValuesAndWeights(); n++) {
                int target = key.mValues().get(n);
                if (target >= 0 && target < width) {
                    values[i * width + target] = (float) key.mWeights().get(n);
                }
            }
        }
        return new TrackData(
                part,
                AnimationTrack.Channel.MORPH_WEIGHTS,
                AnimationTrack.Interpolation.LINEAR,
                FloatBuffer.wrap(times),
                FloatBuffer.wrap(values));
    }

    private static List<AIAnimMesh> targets(AIMesh source) {
        return Structs.list(source.mAnimMeshes(), AIAnimMesh::create);
    }

    private static float[] offsets(AIVector3D.@Nullable Buffer target, float[] base, boolean relative) {
        float[] offsets = target == null ? new float[0] : Structs.floats(target.address(), base.length);
        for (int i = 0; i < offsets.length; i++) {
            float offset = relative ? offsets[i] : offsets[i] - base[i];
            offsets[i] = Float.isFinite(offset) ? offset : 0;
        }
        return offsets;
    }
}
