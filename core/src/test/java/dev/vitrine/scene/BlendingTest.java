package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.AnimationTrack.Channel;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class BlendingTest {
    private final SceneNode hand = new SceneNode("hand").setPosition(-4, 0, 0);
    private final Model model = new Model(new SceneNode("model").add(hand), List.of());
    private final World world = new World();

    private AnimationClip clip(Channel channel, float seconds, float... values) {
        return new AnimationClip(
                "clip",
                List.of(new AnimationTrack(
                        hand, channel, AnimationTrack.Interpolation.LINEAR, new float[] {0, seconds}, values)));
    }

    private double xAt(double seconds) {
        model.playback().advance(world, (long) (seconds * 1e9));
        return hand.position(new Vector3d()).x;
    }

    @Test
    void aMixKeepsItsClipsInStep() {
        Playback mix = model.mix(
                        clip(Channel.POSITION, 2, 0, 0, 0, 8, 0, 0),
                        clip(Channel.POSITION, 10, 0, 0, 0, 0, 16, 0),
                        0.25)
                .seek(1);
        assertThat(hand.position(new Vector3d())).isEqualTo(new Vector3d(3, 2, 0));
        mix.setMix(1);
        assertThat(hand.position(new Vector3d())).isEqualTo(new Vector3d(0, 8, 0));
        model.stop();
        assertThat(hand.position(new Vector3d())).isEqualTo(new Vector3d(-4, 0, 0));
    }

    @Test
    void whatOneClipLeavesAloneMixesWithTheRestPose() {
        model.mix(clip(Channel.ROTATION, 1, 0, 1, 0, 1, 0, 1, 0, 1), clip(Channel.MORPH_WEIGHTS, 1, 1, 1), 1 / 3.0)
                .seek(0.2)
                .seek(0.4);
        assertThat(Math.toDegrees(hand.rotation(new Quaterniond()).angle())).isCloseTo(60, within(1e-3));
        assertThat(hand.morphWeights()).containsExactly(new float[] {1 / 3f}, within(1e-6f));
    }

    @Test
    void theEarlierClipRunsOnWhileItFadesOut() {
        world.add(model.root());
        model.play(clip(Channel.POSITION, 8, 0, 0, 0, 8, 0, 0)).seek(2);
        model.play(clip(Channel.SCALE, 1, 3, 3, 3, 3, 3, 3), 1);
        assertThat(new double[] {xAt(0), xAt(0.5), hand.scale(new Vector3d()).x, xAt(1.25)})
                .containsExactly(new double[] {2, (2.5 - 4) / 2, 2, -4}, within(1e-6));
    }

    @Test
    void aFirstClipFadesInFromTheRestPose() {
        world.add(model.root());
        model.play(clip(Channel.POSITION, 1, 4, 0, 0, 4, 0, 0), 2);
        assertThat(new double[] {xAt(0), xAt(0.5)}).containsExactly(new double[] {-4, -2}, within(1e-6));
    }
}
