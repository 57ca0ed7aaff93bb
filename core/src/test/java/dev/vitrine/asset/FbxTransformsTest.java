package dev.vitrine.asset;

import static dev.vitrine.asset.FbxScene.choice;
import static dev.vitrine.asset.FbxScene.property;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of an FBX node's transform, at rest, under a skin and in a clip. */
class FbxTransformsTest {
    private static final List<String> PARTS = List.of(
            "Lcl Translation",
            "RotationOffset",
            "RotationPivot",
            "PreRotation",
            "Lcl Rotation",
            "PostRotation",
            "ScalingOffset",
            "ScalingPivot",
            "Lcl Scaling",
            "GeometricTranslation",
            "GeometricRotation",
            "GeometricScaling");

    /** A node with every part, and its matrices as the FBX SDK's manual multiplies them. */
    private record Parts(List<Vector3d> values) {
        static Parts random(Random random) {
            return new Parts(PARTS.stream()
                    .map(name -> new Vector3d(random.doubles(3).toArray())
                            .mul(name.endsWith("Rotation") ? 50 : 2)
                            .add(0.5, 0.5, 0.5))
                    .toList());
        }

        FbxItem[] properties() {
            return IntStream.range(0, PARTS.size())
                    .mapToObj(i -> property(PARTS.get(i), values.get(i).x, values.get(i).y, values.get(i).z))
                    .toArray(FbxItem[]::new);
        }

        Matrix4d local(Vector3d turn) {
            return new Matrix4d()
                    .translate(values.get(0))
                    .translate(values.get(1))
                    .translate(values.get(2))
                    .mul(euler(values.get(3)))
                    .mul(euler(turn))
                    .mul(euler(values.get(5)).invert())
                    .translate(values.get(2).negate(new Vector3d()))
                    .translate(values.get(6))
                    .translate(values.get(7))
                    .scale(values.get(8))
                    .translate(values.get(7).negate(new Vector3d()));
        }

        Matrix4d local() {
            return local(values.get(4));
        }

        Matrix4d geometric() {
            return new Matrix4d()
                    .translate(values.get(9))
                    .mul(euler(values.get(10)))
                    .scale(values.get(11));
        }

        private static Matrix4d euler(Vector3d degrees) {
            return new Matrix4d().rotateZYX(degrees.mul(Math.PI / 180, new Vector3d()));
        }
    }

    private static void assertTriangles(Model model, double tolerance, Matrix4d... places) {
        var low = new Vector3d(Double.MAX_VALUE);
        var high = new Vector3d(-Double.MAX_VALUE);
        for (Matrix4d place : places) {
            for (Vector3d corner : List.of(new Vector3d(), new Vector3d(1, 0, 0), new Vector3d(0, 1, 0))) {
                low.min(place.transformPosition(corner));
                high.max(corner);
            }
        }
        Bounds3 box = model.root().bounds();
        assertThat(new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()})
                .containsExactly(new double[] {low.x, low.y, low.z, high.x, high.y, high.z}, within(tolerance));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aGeometricTransformMovesItsOwnMeshAndNotTheChildren(int seed) throws IOException {
        var random = new Random(seed);
        Parts outer = Parts.random(random);
        Parts inner = Parts.random(random);
        var scene = new FbxScene();
        long parent = scene.node(0, "parent", outer.properties());
        scene.triangle(parent);
        scene.triangle(scene.node(parent, "child", inner.properties()));
        Model model = scene.load(seed % 2 == 0);
        assertTriangles(
                model,
                1e-4,
                outer.local().mul(outer.geometric()),
                outer.local().mul(inner.local()).mul(inner.geometric()));
        assertThat(Models.node(model, "child").parent()).isEqualTo(Models.node(model, "parent"));
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aClipTurnsANodeAboutItsPivot(int seed) throws IOException {
        Parts parts = Parts.random(new Random(seed));
        var scene = new FbxScene();
        long door = scene.node(0, "door", parts.properties());
        scene.triangle(door);
        scene.animate(door, "Lcl Rotation", new double[] {0, 0, 0}, new double[] {0, 120, 0});
        Model model = scene.load(seed % 2 == 0);
        Playback playback = model.play(model.clips().get(0));
        for (double time : new double[] {0, 0.31, 0.5, 0.99}) {
            playback.seek(time);
            assertTriangles(
                    model, 2e-3, parts.local(new Vector3d(0, 120 * time, 0)).mul(parts.geometric()));
        }
    }

    /** The joint has moved by 7 along X since it was bound, and has a geometric transform of its own. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSkinKeepsTheGeometricTransformOfItsMeshAlone(int seed) throws IOException {
        var random = new Random(seed);
        Parts outer = Parts.random(random);
        Parts inner = Parts.random(random);
        var scene = new FbxScene();
        long mesh = scene.triangle(scene.node(scene.node(0, "group", outer.properties()), "body", inner.properties()));
        long joint =
                scene.node(0, "joint", property("Lcl Translation", 7, 3, 0), property("GeometricTranslation", 0, 0, 9));
        var bound = new Matrix4d().translation(0, 3, 0);
        Matrix4d body = outer.local().mul(inner.local());
        scene.connect(
                joint,
                scene.add(
                        scene.add(mesh, "Deformer", "", "Skin"),
                        "Deformer",
                        "",
                        "Cluster",
                        new FbxItem("Indexes", new int[] {0, 1, 2}),
                        new FbxItem("Weights", new double[] {1, 1, 1}),
                        new FbxItem(
                                "Transform",
                                bound.invert(new Matrix4d()).mul(body).get(new double[16])),
                        new FbxItem("TransformLink", bound.get(new double[16]))));
        assertTriangles(
                scene.load(seed % 2 == 0),
                1e-3,
                new Matrix4d().translation(7, 0, 0).mul(body).mul(inner.geometric()));
    }

    @Test
    void theOrderOfRotationHolds() throws IOException {
        var scene = new FbxScene();
        scene.triangle(scene.node(0, "part", choice("RotationOrder", 4), property("Lcl Rotation", 90, 90, 90)));
        double quarter = Math.PI / 2;
        assertTriangles(
                scene.load(false),
                1e-6,
                new Matrix4d().rotateY(quarter).rotateX(quarter).rotateZ(quarter));
    }
}
