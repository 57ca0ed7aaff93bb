package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class PartSizeTest {
    private static final Geometry BRICK = Geometries.box(1, 2, 3);

    private static SceneNode node(Geometry geometry) {
        return new SceneNode(geometry, new PbrMaterial());
    }

    private static void assertSize(SceneNode node, double area, double volume) {
        PartSize size = PartSize.of(node);
        assertThat(size.area()).isCloseTo(area, withinPercentage(1e-3));
        assertThat(size.volume().orElseThrow()).isCloseTo(volume, withinPercentage(1e-3));
    }

    private static List<Vector3d> turnedInsideOut(List<Vector3d> corners) {
        Collections.reverse(corners);
        return corners;
    }

    @Property(tries = 50, seed = "17")
    void aBrickKeepsItsFiguresWhereverItIsAndHoweverItIsSplitOrMirrored(@ForAll long seed) {
        var random = new Random(seed);
        double[] scale = random.doubles(3, 0.1, 10)
                .map(each -> random.nextBoolean() ? each : -each)
                .toArray();
        List<Vector3d> corners = Solids.corners(BRICK);
        int cut = 3 * random.nextInt(12);
        var part = new SceneNode("part").setScale(scale[0], scale[1], scale[2]);
        part.add(node(Solids.soup(corners.subList(cut, 36))));
        if (cut > 0) {
            // The same triangles, stored mirrored.
            List<Vector3d> mirrored = new ArrayList<>(corners.subList(0, cut));
            mirrored.forEach(corner -> corner.mul(-1, 1, 1));
            part.add(node(Solids.soup(turnedInsideOut(mirrored))).setScale(-1, 1, 1));
        }
        new SceneNode("site")
                .setPosition(random.nextDouble() * 1e7, 0, -5e6)
                .setRotation(new Quaterniond().rotateXYZ(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .add(part);
        double x = Math.abs(scale[0]);
        double y = 2 * Math.abs(scale[1]);
        double z = 3 * Math.abs(scale[2]);
        assertSize(part, 2 * (x * y + y * z + z * x), x * y * z);
    }

    @Test
    void aWasherHasThoseOfItsPolygons() {
        double face = 16 * Math.sin(Math.PI / 16) * (4 - 1);
        assertSize(node(Solids.washer(1, 2, 0.5)), 2 * face + 64 * Math.sin(Math.PI / 32) * 3 * 0.5, face * 0.5);
    }

    @Test
    void theBuiltInRoundSolidsAreClosedAtTheirSeamsAndPoles() {
        Map.of(
                        Geometries.sphere(2),
                        32 * Math.PI / 3,
                        Geometries.cylinder(1, 2),
                        2 * Math.PI,
                        Geometries.cone(1, 3),
                        Math.PI,
                        Geometries.torus(2, 0.5),
                        Math.PI * Math.PI)
                .forEach((solid, volume) -> assertThat(
                                PartSize.of(node(solid)).volume().orElseThrow())
                        .isBetween(volume * 0.97, volume));
    }

    @Test
    void instancesAddUpAndHiddenOnesDoNot() {
        var assembly = new SceneNode("assembly");
        assembly.add(new SceneNode("a", BRICK, new PbrMaterial()));
        assembly.add(
                new SceneNode("b", BRICK, new PbrMaterial()).setScale(-2, 2, 2).setPosition(9, 0, 0));
        assembly.add(new SceneNode("c", BRICK, new PbrMaterial()).setVisible(false));
        assembly.add(node(Geometries.polyline(0, 0, 0, 1, 1, 1)));
        assertSize(assembly, 22 + 88, 6 + 48);
    }

    @Test
    void facesThatArePartsOfTheirOwnCloseTogether() {
        var solid = new SceneNode("solid");
        for (int i = 0; i < 36; i += 6) {
            solid.add(new SceneNode("face", Solids.soup(Solids.corners(BRICK).subList(i, i + 6)), new PbrMaterial()));
        }
        assertSize(solid, 22, 6);
    }

    @Test
    void aSkinIsMeasuredAsPosed() {
        var joint = new SceneNode("joint").setScale(2, 2, 2);
        assertSize(node(Solids.skinned(BRICK)).setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d()))), 88, 48);
    }

    @Test
    void anInwardShellIsACavityOnlyWithinAnother() {
        for (double offset : new double[] {0, 5}) {
            List<Vector3d> corners = turnedInsideOut(Solids.corners(Geometries.box(0.5, 0.5, 0.5)));
            corners.forEach(corner -> corner.add(offset, 0, 0));
            corners.addAll(Solids.corners(BRICK));
            assertSize(node(Solids.soup(corners)), 23.5, offset == 0 ? 5.875 : 6.125);
            assertSize(node(Solids.soup(turnedInsideOut(corners))), 23.5, offset == 0 ? 5.875 : 6.125);
        }
    }

    @Test
    void aTJunctionAndARoundingErrorAreNoHoles() {
        List<Vector3d> corners = Solids.corners(BRICK);
        for (int turn = 0; turn < 3; turn++) {
            Vector3d between = new Vector3d(corners.get(0)).lerp(corners.get(1), 0.3);
            corners.addAll(List.of(between, corners.get(1), corners.get(2)));
            corners.set(1, between);
            Collections.rotate(corners.subList(0, 3), 1);
        }
        corners.get(10).add(2e-6, 0, 0);
        assertSize(node(Solids.soup(corners)), 22, 6);
    }

    @Test
    void whatIsNotClosedHasAnAreaAndNoVolume() {
        List<Vector3d> flipped = Solids.corners(BRICK);
        Collections.swap(flipped, 0, 1);
        List<Vector3d> sheet = Solids.corners(Shapes.square());
        sheet.addAll(turnedInsideOut(Solids.corners(Shapes.square())));
        assertThat(PartSize.of(node(Solids.soup(flipped)))).isEqualTo(new PartSize(22, OptionalDouble.empty(), false));
        assertThat(PartSize.of(node(Solids.soup(sheet)))).isEqualTo(new PartSize(8, OptionalDouble.empty(), false));
        assertThat(PartSize.of(node(Solids.soup(Solids.corners(BRICK).subList(3, 36))))
                        .volume())
                .isEmpty();
        assertThat(PartSize.of(new SceneNode("empty"))).isEqualTo(new PartSize(0, OptionalDouble.empty(), false));

        var assembly = new SceneNode("assembly");
        assembly.add(new SceneNode("solid", BRICK, new PbrMaterial()));
        assembly.add(new SceneNode("sheet", Shapes.square(), new PbrMaterial()));
        assertThat(PartSize.of(assembly)).isEqualTo(new PartSize(26, OptionalDouble.empty(), false));
    }

    @Test
    void badValuesAreRefusedByName() {
        var origin = new Vector3d();
        var x = new Vector3d(1, 0, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PartSize(1, OptionalDouble.of(-2), false))
                .withMessageContaining("-2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ShapeMeasurement.Angle(x, origin, origin))
                .withMessageContaining("vertex");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ShapeMeasurement.Radius(origin, x, new Vector3d(Double.NaN)))
                .withMessageContaining("NaN");
    }
}
