package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.TrackData;
import dev.vitrine.asset.internal.assimp.source.Pivots;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.AnimationTrack.Channel;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIQuatKey;
import org.lwjgl.assimp.AIQuaternion;
import org.lwjgl.assimp.AIVectorKey;

/** Copies a clip out of Assimp. */
final class AssimpClips {
    private static final double DEFAULT_TICKS_PER_SECOND = 25;

    /** A clip whose first key comes later than this was cut from a longer take, and is moved to start at zero. */
    private static final float LATEST_START_SECONDS = 0.5f;

    private AssimpClips() {}

    static void read(
            AIAnimation clip,
            String name,
            Map<String, AssimpNode> nodes,
            Map<String, List<SceneNode>> morphing,
            ModelBuilder model) {
        double rate = clip.mTicksPerSecond() > 0 ? clip.mTicksPerSecond() : DEFAULT_TICKS_PER_SECOND;
        var tracks = new ArrayList<TrackData>();
        for (AINodeAnim source : Structs.list(clip.mChannels(), AINodeAnim::create)) {
            AssimpNode node = nodes.get(Structs.text(source.mNodeName()));
            if (node != null) {
                tracks.addAll(tracks(source, node, rate));
            }
        }
        for (AIMeshMorphAnim source : Structs.list(clip.mMorphMeshChannels(), AIMeshMorphAnim::create)) {
            // For FBX, a mesh's number follows the name of its node.
            String owner = Structs.text(source.mName()).replaceFirst("\\*\\d*$", "");
            if (source.mNumKeys() > 0) {
                morphing.getOrDefault(owner, List.of())
                        .forEach(part -> tracks.add(AssimpMorphs.track(source, part, rate)));
            }
        }
        float start = (float)
                tracks.stream().mapToDouble(track -> track.times().get(0)).min().orElse(0);
        if (start < 0 || start > LATEST_START_SECONDS) {
            for (TrackData track : tracks) {
                float[] times = track.times().array();
                for (int i = 0; i < times.length; i++) {
                    times[i] -= start;
                }
            }
        }

        // Assimp's own names for clips that have none.
        boolean unnamed = name.matches("|animation|combinedAnim_\\d+|3DSMasterAnim|Motion");
        TrackData.addClip(model, unnamed ? FileBytes.stem(model.root().name()) : name, tracks);
    }

    private static List<TrackData> tracks(AINodeAnim source, AssimpNode target, double rate) {
        var tracks = new ArrayList<TrackData>();
        addVectors(tracks, target.node(), Channel.POSITION, source.mPositionKeys(), rate);
        addVectors(tracks, target.node(), Channel.SCALE, source.mScalingKeys(), rate);
        AIQuatKey.Buffer keys = source.mRotationKeys();
        if (keys != null && keys.hasRemaining()) {
            TrackData track = track(target.node(), Channel.ROTATION, keys.remaining(), 4);
            for (AIQuatKey key : keys) {
                AIQuaternion value = key.mValue();
                track.times().put((float) (key.mTime() / rate));
                track.values().put(value.x()).put(value.y()).put(value.z()).put(value.w());
            }
            tracks.add(track);
        }
        Pivots pivots = target.stated().pivots;
        return pivots == null || tracks.size() < 3
                ? tracks
                : PivotTracks.apply(pivots, tracks.get(0), tracks.get(1), tracks.get(2));
    }

    private static void addVectors(
            List<TrackData> tracks, SceneNode node, Channel channel, AIVectorKey.@Nullable Buffer keys, double rate) {
        if (keys != null && keys.hasRemaining()) {
            TrackData track = track(node, channel, keys.remaining(), 3);
            for (AIVectorKey key : keys) {
                track.times().put((float) (key.mTime() / rate));
                track.values()
                        .put(key.mValue().x())
                        .put(key.mValue().y())
                        .put(key.mValue().z());
            }
            tracks.add(track);
        }
    }

    private static TrackData track(SceneNode node, Channel channel, int keys, int width) {
        return new TrackData(
                node,
                channel,
                AnimationTrack.Interpolation.LINEAR,
                FloatBuffer.allocate(keys),
                FloatBuffer.allocate(keys * width));
    }
}
