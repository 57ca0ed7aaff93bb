package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.AnimationTrack.Channel;
import dev.vitrine.scene.AnimationTrack.Interpolation;
import dev.vitrine.scene.internal.SceneAccess;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaybackTest {
    private final SceneNode hand = new SceneNode("Left_Hand").setPosition(-1, 0, 0);
    private final Model model = new Model(new SceneNode("model").add(hand), List.of());

    private static AnimationClip clip(SceneNode node, Channel channel, Interpolation interpolation, float... values) {
        return new AnimationClip(
                "clip", List.of(new AnimationTrack(node, channel, interpolation, new float[] {0, 2}, values)));
    }

    private static AnimationClip slide(SceneNode node, Interpolation interpolation) {
        return clip(node, Channel.POSITION, interpolation, 0, 0, 0, 8, 0, 0);
    }

    private double x() {
        return hand.position(new Vector3d()).x;
    }

    @ParameterizedTest
    @CsvSource({"LINEAR,0.5,2", "LINEAR,2,8", "LINEAR,2.5,2", "LINEAR,-0.5,6", "STEP,1.9,0", "STEP,2,8"})
    void goesFromKeyToKeyAndWrapsAround(Interpolation interpolation, double time, double expected) {
        model.play(slide(hand, interpolation)).seek(time);
        assertThat(x()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void followsACubicThroughItsTangents() {
        // x = t³ has the value 8 and the slope 12 at t = 2.
        model.play(clip(
                        hand,
                        Channel.POSITION,
                        Interpolation.CUBIC,
                        9,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        12,
                        0,
                        0,
                        8,
                        0,
                        0,
                        9,
                        0,
                        0))
                .seek(1.5);
        assertThat(x()).isCloseTo(3.375, within(1e-6));
    }

    @Test
    void turnsTheShortWayAtASteadyRate() {
        float half = (float) Math.sqrt(0.5);
        model.play(clip(hand, Channel.ROTATION, Interpolation.LINEAR, 0, 0, 0, 1, 0, 0, -half, -half))
                .seek(0.5);
        Vector3d turned = hand.rotation(new Quaterniond()).transform(new Vector3d(1, 0, 0));
        assertThat(Math.toDegrees(Math.atan2(turned.y, turned.x))).isCloseTo(22.5, within(1e-3));
    }

    @Test
    void blendsMorphWeightsAndRestoresThem() {
        hand.setMorphWeights(0.125f);
        model.play(clip(hand, Channel.MORPH_WEIGHTS, Interpolation.LINEAR, 0, 1, 1, 0))
                .seek(0.5);
        assertThat(hand.morphWeights()).containsExactly(0.25f, 0.75f);
        model.stop();
        assertThat(hand.morphWeights()).containsExactly(0.125f);
    }

    @Test
    void findsJointsByNameAndRestoresTheRestPose() {
        model.play(slide(new SceneNode("rig:lefthand"), Interpolation.LINEAR)).seek(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.play(slide(new SceneNode("tail"), Interpolation.LINEAR)))
                .withMessageContaining("does not fit");
        assertThat(x()).isEqualTo(4);
        model.stop();
        assertThat(x()).isEqualTo(-1);
    }

    @Test
    void runsWithTheFramesUntilPaused() {
        var world = new World();
        Playback playback = model.play(slide(hand, Interpolation.LINEAR)).setSpeed(2);
        world.add(model.root());
        assertThat(SceneAccess.get().publish(world, 1_000_000_000)).isTrue();
        SceneAccess.get().publish(world, 1_250_000_000);
        assertThat(x()).isEqualTo(2);
        playback.pause();
        assertThat(SceneAccess.get().publish(world, 1_500_000_000)).isFalse();
        assertThat(x()).isEqualTo(2);
    }
}
