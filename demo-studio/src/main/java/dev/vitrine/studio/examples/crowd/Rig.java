package dev.vitrine.studio.examples.crowd;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** A skeleton as a list with parents first. Bone 0 is added above it, to stand it on the ground and face it along +Z. */
final class Rig {
    /** The floats of one bone's key: a position, a rotation and a scale, each padded to four. */
    static final int KEY_FLOATS = 12;

    private static final int KEYS_A_SECOND = 60;

    final List<SceneNode> bones = new ArrayList<>();
    final List<Matrix4d> rest = new ArrayList<>();
    private final Model model;
    private final List<SceneNode> tips;
    private final double floor;
    private final double scale;

    /** A clip on the spot, as {@code steps + 1} even keys for every bone, and the speed at which its feet push the ground. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Gait(AnimationClip clip, float[] keys, int steps, double speed) {}

    /** Takes the joints below the root, and all nodes above them. */
    Rig(SceneNode root, Predicate<SceneNode> isJoint) {
        var stage = new SceneNode("");
        stage.add(root);
        model = new Model(stage, List.of());
        collect(stage, isJoint);
        tips = bones.stream()
                .filter(bone -> bone.children().stream().noneMatch(bones::contains))
                .toList();
        DoubleSummaryStatistics heights =
                tips.stream().mapToDouble(tip -> place(tip).y).summaryStatistics();
        double height = heights.getMax() - heights.getMin();
        floor = heights.getMin();
        // Figures that are not in metres are brought to a person's size.
        scale = height > 2.3 || (height > 0 && height < 0.7) ? 1.6 / height : 1;
    }

    private void collect(SceneNode node, Predicate<SceneNode> isJoint) {
        if (node.subtree().stream().anyMatch(isJoint)) {
            bones.add(node);
            rest.add(node.worldTransform(new Matrix4d()));
            node.children().forEach(child -> collect(child, isJoint));
        }
    }

    /** Returns the index of the last bone with this name, or -1. */
    int index(String name) {
        return bones.stream().map(SceneNode::name).toList().lastIndexOf(name);
    }

    SceneNode bone(String name) {
        return bones.get(index(name));
    }

    private static Vector3d place(SceneNode node) {
        return node.worldTransform(new Matrix4d()).getTranslation(new Vector3d());
    }

    /** Samples a clip, takes out any travel that it has, and measures its speed by the foot that is on the ground. */
    Gait gait(AnimationClip clip) {
        int steps = (int) Math.max(1, Math.min(3600, Math.round(clip.seconds() * KEYS_A_SECOND)));
        FloatBuffer keys = FloatBuffer.allocate((steps + 1) * bones.size() * KEY_FLOATS);
        List<List<Vector3d>> places = new ArrayList<>();
        Playback playback = model.play(clip);
        for (int key = 0; key <= steps; key++) {
            playback.seek(clip.seconds() * ((double) key / steps));
            for (SceneNode bone : bones) {
                put(keys, bone.position(new Vector3d()), bone.rotation(new Quaterniond()), bone.scale(new Vector3d()));
            }
            places.add(tips.stream().map(Rig::place).toList());
        }
        model.stop();

        Vector3d start = middle(places.get(0));
        Vector3d drift = middle(places.get(steps)).sub(start).mul(1.0 / steps, 0, 1.0 / steps);
        record Contact(double height, Vector3d push) {}
        List<Contact> contacts = new ArrayList<>();
        var centre = new Vector3d();
        for (int key = 0; key < steps; key++) {
            List<Vector3d> now = places.get(key);
            Vector3d foot = Collections.min(now, Comparator.comparingDouble(tip -> tip.y));
            contacts.add(new Contact(
                    foot.y,
                    new Vector3d(foot)
                            .sub(places.get(key + 1).get(now.indexOf(foot)))
                            .add(drift)));
            centre.fma(1.0 / steps, middle(now).fma(-key, drift));
        }
        // A runner is in the air for part of the time, so only the lower half counts.
        contacts.sort(Comparator.comparingDouble(Contact::height));
        List<Contact> planted = contacts.subList(0, (steps + 1) / 2);
        double x = median(planted.stream().mapToDouble(contact -> contact.push().x));
        double z = median(planted.stream().mapToDouble(contact -> contact.push().z));
        centre.y = median(planted.stream().mapToDouble(Contact::height)) - floor;
        double speed = clip.seconds() > 0 ? scale * Math.hypot(x, z) * steps / clip.seconds() : 0;
        var facing = new Quaterniond().rotateY(speed > 0.1 ? -Math.atan2(x, z) : 0);
        for (int key = 0; key <= steps; key++) {
            Vector3d shift = new Vector3d(centre).fma(key, drift).mul(-scale).rotate(facing);
            put(keys.position(key * bones.size() * KEY_FLOATS), shift, facing, new Vector3d(scale));
        }
        return new Gait(clip, keys.array(), steps, speed);
    }

    private static Vector3d middle(List<Vector3d> points) {
        var sum = new Vector3d();
        points.forEach(sum::add);
        return sum.div(points.size());
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static void put(FloatBuffer keys, Vector3d p, Quaterniond q, Vector3d s) {
        DoubleStream.of(p.x, p.y, p.z, 0, q.x, q.y, q.z, q.w, s.x, s.y, s.z, 0)
                .forEach(value -> keys.put((float) value));
    }
}
