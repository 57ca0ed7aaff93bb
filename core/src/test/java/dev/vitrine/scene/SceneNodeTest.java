package dev.vitrine.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class SceneNodeTest {
    static Geometry triangle() {
        return Geometry.builder(Geometry.Primitive.TRIANGLES, 0, 0, 0, 1, 0, 0, 0, 1, 0)
                .build();
    }

    static Quaterniond anyRotation(Random random) {
        return new Quaterniond().rotationXYZ(random.nextDouble(6), random.nextDouble(6), random.nextDouble(6));
    }

    @Property(tries = 300, seed = "1")
    void keepsAnyAffineMatrix(@ForAll long seed) {
        var random = new Random(seed);
        var matrix = new Matrix4d();
        for (int column = 0; column < 4; column++) {
            boolean empty = random.nextInt(4) == 0;
            for (int row = 0; row < 3; row++) {
                matrix.set(column, row, empty ? 0 : random.nextInt(-4, 5));
            }
        }
        Matrix4d kept =
                new SceneNode("").setTransform(matrix.determineProperties()).transform(new Matrix4d());
        assertThat(kept.get(new double[16])).containsExactly(matrix.get(new double[16]), within(1e-4));
    }

    @Test
    void growsAgainFromAMatrixThatScaledItToNothing() {
        SceneNode node = new SceneNode(triangle(), new PbrMaterial()).setTransform(new Matrix4d().scaling(0));
        assertThat(node.setScale(2, 2, 2).bounds()).isEqualTo(new Bounds3(0, 0, 0, 2, 2, 0));
    }

    @Property(tries = 50, seed = "2")
    void measuresTheBoxAroundEveryVisibleVertex(@ForAll long seed) {
        var random = new Random(seed);
        var root = new SceneNode("root");
        Geometry shared = triangle();
        Bounds3 expected = Bounds3.EMPTY;
        for (int i = 0; i < 40; i++) {
            Quaterniond turn = anyRotation(random);
            var at = new Vector3d(random.nextDouble(5), random.nextDouble(5), random.nextDouble(5));
            boolean visible = i % 5 != 0;
            root.add(new SceneNode(shared, new PbrMaterial())
                    .setRotation(turn)
                    .setPosition(at.x, at.y, at.z)
                    .setVisible(visible));
            for (int corner = 0; visible && corner < 3; corner++) {
                Vector3d p = turn.transform(new Vector3d(corner % 2, corner == 2 ? 1 : 0, 0))
                        .add(at);
                expected = expected.union(new Bounds3(p.x, p.y, p.z, p.x, p.y, p.z));
            }
        }
        assertThat(root.bounds().size(new Vector3d()).distance(expected.size(new Vector3d())))
                .isLessThan(1e-5);
        assertThat(root.bounds().center(new Vector3d()).distance(expected.center(new Vector3d())))
                .isLessThan(1e-5);
    }

    @Test
    void refusesCyclesAndValuesThatAreNotNumbers() {
        var top = new SceneNode("top");
        var below = new SceneNode("below");
        top.add(below);
        assertThatIllegalArgumentException().isThrownBy(() -> below.add(top)).withMessageContaining("top");
        assertThatIllegalArgumentException().isThrownBy(() -> below.add(below));
        assertThatIllegalArgumentException().isThrownBy(() -> top.add(new World().root()));
        assertThatIllegalArgumentException().isThrownBy(() -> top.setPosition(0, Double.NaN, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> top.setScale(1e60, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> top.setRotation(new Quaterniond(0, 0, 0, 0)));
        assertThat(top.subtree()).containsExactly(top, below);
    }

    @Test
    void refusesGeometryWhoseArraysDoNotFit() {
        Geometry.Builder builder = Geometry.builder(Geometry.Primitive.TRIANGLES, new float[9]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.indices(0, 1, 3))
                .withMessageContaining("Index 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.normals(0, 1, 0))
                .withMessageContaining("3 vertices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.indices(0, 1).build());
    }

    @Property(tries = 100, seed = "3")
    void aFramingCameraSeesEveryCorner(@ForAll long seed) {
        var random = new Random(seed);
        double far = random.nextInt(2) * 5e6;
        var box = new Bounds3(far, 0, 0, far + random.nextDouble(9), random.nextDouble(9), random.nextDouble(9));
        double aspect = random.nextDouble(0.3, 3);
        SceneCamera camera = new SceneCamera()
                .lookAt(anyRotation(random).transform(new Vector3d(0, 0, 1)), new Vector3d())
                .frame(box, aspect);
        Matrix4d view = new Matrix4d()
                .perspective(camera.fieldOfView(), aspect, 0.01, 1000)
                .lookAt(camera.position(new Vector3d()), camera.target(new Vector3d()), new Vector3d(0, 1, 0));
        for (int i = 0; i < 8; i++) {
            Vector3d corner =
                    box.size(new Vector3d()).mul(i & 1, (i >> 1) & 1, i >> 2).add(far, 0, 0);
            view.transformProject(corner).absolute();
            assertThat(corner.get(corner.maxComponent())).isLessThan(1);
        }
    }
}
