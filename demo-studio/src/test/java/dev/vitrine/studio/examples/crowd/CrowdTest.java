package dev.vitrine.studio.examples.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.examples.Readback;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class CrowdTest {
    private static final Cast CAST = Cast.generate();

    @Test
    void thereAreThreeBodiesWithTheirJointsLevelsSkinsOutfitsAndClips() {
        assertThat(CAST.figures()).hasSize(3).allSatisfy(figure -> {
            assertThat(figure.rig().bone("root").subtree()).hasSize(53);
            assertThat(figure.skins()).hasSize(3);
            assertThat(figure.gaits()).hasSize(4);
            assertThat(figure.outfits()).hasSize(3).allSatisfy(levels -> {
                int[] wanted = {27_000, 3100, 1500};
                for (int i = 0; i < 3; i++) {
                    assertThat(levels.get(i).indices().length / 3).isBetween(wanted[i] * 9 / 10, wanted[i] * 11 / 10);
                }
            });
        });
    }

    /** Poses a skeleton of its own with the scene's playback. */
    private static Model posed(int body, AnimationClip clip, double seconds) {
        var model = new Model(Anatomy.skeleton(Anatomy.BUILDS.get(body)), List.of());
        model.play(clip).seek(seconds);
        return model;
    }

    private static Vector3d joint(Model model, String name) {
        SceneNode joint = model.root().subtree().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
        return joint.worldTransform(new Matrix4d()).getTranslation(new Vector3d());
    }

    @Test
    void aPlantedFootStaysWhereItIsAtTheGaitsSpeed() {
        for (int body = 0; body < 3; body++) {
            for (Rig.Gait gait : CAST.figures().get(body).gaits()) {
                Vector3d landed = joint(posed(body, gait.clip(), 0), "left ball");
                assertThat(gait.speed()).isBetween(0.6, 2.6);
                for (int i = 1; i <= 7; i++) {
                    double seconds = 0.05 * i * gait.clip().seconds();
                    Vector3d now = joint(posed(body, gait.clip(), seconds), "left ball");
                    assertThat(now.add(0, 0, gait.speed() * seconds).distance(landed))
                            .isLessThan(0.003);
                }
            }
        }
    }

    @Test
    void aWalkerGoesTheWayThatTheyFaceAtTheirSpeed() {
        for (double radius : new double[] {8, -8}) {
            var walker = new Walker(0, 0, 1, 0, 1.05, 3, 4, radius, 2);
            double heading = walker.heading(5, 1.2);
            Vector3d step =
                    walker.place(walker.heading(5.001, 1.2), new Vector3d()).sub(walker.place(heading, new Vector3d()));
            assertThat(step.mul(1000).distance(new Vector3d(0, 0, 1.26).rotateY(heading)))
                    .isLessThan(0.001);
        }
    }

    @ParameterizedTest
    @CsvSource({"llvmpipe", "swiftshader"})
    void theGpusPoseIsTheCpus(String driver) {
        var walker = new Walker(1, 0, 1, 2, 1, 0, 0, 8, 0.7);
        var crowd = new Crowd(CAST, List.of(new Walker(0, 0, 1, 3, 1, 0, 0, 8, 0), walker), 1);
        Readback.attach(crowd.graph, crowd.posed);
        crowd.moveTo(0.61);
        TextureData words;
        try (var view = new SceneView()) {
            view.setGpu(Gpu.select(driver));
            view.setRenderer(frame -> frame.run(crowd.graph));
            words = view.snapshot(64, 64).join();
        }

        Rig rig = CAST.figures().get(1).rig();
        Rig.Gait gait = CAST.figures().get(1).gaits().get(2);
        Model cpu = posed(1, gait.clip(), 0.7 + 0.61);
        double heading = 0.7 + 0.61 * gait.speed() / 8;
        Vector3d pelvis = onGpu(words, rig, rig.index("pelvis"));
        assertThat(pelvis.y).isCloseTo(joint(cpu, "pelvis").y, within(0.002));
        assertThat(Math.hypot(pelvis.x, pelvis.z)).isLessThan(0.2);
        for (int bone = 1; bone < rig.bones.size(); bone++) {
            String name = rig.bones.get(bone).name();
            Vector3d expected = joint(cpu, name).sub(joint(cpu, "pelvis")).rotateY(heading);
            assertThat(onGpu(words, rig, bone).sub(pelvis).distance(expected))
                    .as(name)
                    .isLessThan(0.002);
        }
    }

    /** Returns where the second person's matrix takes a joint's place at rest. */
    private static Vector3d onGpu(TextureData words, Rig rig, int bone) {
        double[] rows = new double[16];
        Arrays.setAll(rows, i -> Float.intBitsToFloat(Readback.word(words, 12 * (rig.bones.size() + bone) + i % 12)));
        return new Matrix4d()
                .set(rows)
                .transpose()
                .transformPosition(rig.rest.get(bone).getTranslation(new Vector3d()));
    }

    @Test
    void anIncompleteSetOfRealPeopleMakesDo() throws IOException {
        Cast cast = PeopleFolder.read(TestFiles.corpus("people"), notice -> {});

        assertThat(cast.figures().stream().map(figure -> figure.outfits().get(0).size()))
                .containsExactly(2, 3);
        assertThat(cast.figures()).allSatisfy(figure -> {
            assertThat(figure.skins()).hasSize(2);
            assertThat(figure.gaits()).hasSize(4).allSatisfy(gait -> assertThat(gait.speed())
                    .isBetween(0.5, 5.0));
        });
    }
}
