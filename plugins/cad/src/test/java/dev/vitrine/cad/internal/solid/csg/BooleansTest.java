package dev.vitrine.cad.internal.solid.csg;

import static dev.vitrine.cad.internal.solid.MeshChecks.FINE;
import static dev.vitrine.cad.internal.solid.MeshChecks.METRES;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertClosed;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertSolid;
import static dev.vitrine.cad.internal.solid.MeshChecks.box;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vitrine.cad.internal.solid.MeshChecks;
import dev.vitrine.cad.internal.solid.ModellingException;
import dev.vitrine.cad.internal.solid.Primitives;
import dev.vitrine.cad.internal.solid.Region;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.cad.internal.solid.SolidMeshBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.junit.jupiter.api.Test;

class BooleansTest {
    private static final Booleans BOOLEANS = new Booleans(METRES);
    private static final SolidMesh WALL = box(0, 0, 0, 5, 0.2, 3);
    private static final double WALL_AREA = 2 * (15 + 1 + 0.6);

    @Test
    void cutsAWindowThatIsFlushOrNearlySo() {
        for (double gap : new double[] {0, 1e-9, -1e-9, 1e-5, -1e-5, -0.1}) {
            SolidMesh cut = BOOLEANS.difference(WALL, List.of(box(1, gap, 1, 2, 0.2 - gap, 2)));
            assertSolid(cut, 2.8, WALL_AREA - 2 + 0.8, 1e-5);
            assertEquals(32, cut.triangleCount());
        }
    }

    @Test
    void cutsDoorsAndOpeningsThatTouchOverlapOrRepeat() {
        SolidMesh door = box(1, 0, 0, 2, 0.2, 2);
        SolidMesh cut =
                BOOLEANS.difference(WALL, List.of(door, door, box(2, 0, 1, 3, 0.2, 2), box(2.5, -1, 1, 4, 1, 2)));
        assertSolid(cut, 3 - 0.8, WALL_AREA - 8 + 0.2 * (9 - 1), 1e-9);
    }

    @Test
    void leavesABodyThatACutterOnlyTouches() {
        SolidMesh cut = BOOLEANS.difference(WALL, List.of(box(1, 0.2, 1, 2, 1, 2)));
        assertSolid(cut, 3, WALL_AREA, 1e-9);
        assertEquals(12, cut.triangleCount());
        assertTrue(BOOLEANS.difference(WALL, List.of(WALL)).isEmpty());
    }

    @Test
    void clipsByHalfSpaces() {
        var slope = new HalfSpace(new Vector3d(0, 0, 3), new Vector3d(-3, 0, -4));
        assertSolid(BOOLEANS.difference(WALL, List.of(slope.around(WALL))), 1.2, 12 + 0.2 * 12, 1e-9);
        var top = new HalfSpace(new Vector3d(0, 0, 2), new Vector3d(0, 0, -1));
        SolidMesh corner = BOOLEANS.bounded(top, Region.rectangle(2, 0.2), new Matrix4d().translation(0, 0, 50), WALL);
        assertSolid(BOOLEANS.difference(WALL, List.of(corner)), 2.6, WALL_AREA - 4, 1e-9);
    }

    @Test
    void keepsStylesAndSmoothNormals() {
        SolidMesh drill = Primitives.cylinder(0.5, 3, FINE)
                .transformed(new Matrix4d().translation(0, 0, -1))
                .styled(2);
        SolidMesh block = box(-1, -1, 0, 1, 1, 1).styled(7);
        SolidMesh cut = BOOLEANS.difference(block, List.of(drill));
        assertSolid(cut, 4 - Math.PI / 4, 16 + Math.PI / 2, 1e-3);
        assertEquals(List.of(7), IntStream.of(cut.styles()).distinct().boxed().toList());
        for (int corner = 0; corner < cut.indices().length; corner++) {
            Vector3d inward = cut.corner(corner, new Vector3d()).mul(-2, -2, 0);
            Vector3d normal = cut.cornerNormal(corner, new Vector3d());
            if (inward.length() < 1.1 && Math.abs(normal.z) < 0.5) {
                assertEquals(0, normal.distance(inward), 1e-3);
            }
        }
        assertEquals(
                List.of(2, 7),
                IntStream.of(BOOLEANS.union(block, drill).styles())
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList());
    }

    @Test
    void takesMeshesThatAreInsideOutOrWoundAtRandom() {
        SolidMesh window = box(1, 0, 1, 2, 0.2, 2);
        var random = new Random(3);
        var mixed = new SolidMeshBuilder();
        for (int t = 0; t < 12; t++) {
            int turn = 1 + random.nextInt(2);
            mixed.triangle(
                    WALL.corner(3 * t, new Vector3d()),
                    WALL.corner(3 * t + turn, new Vector3d()),
                    WALL.corner(3 * t + 3 - turn, new Vector3d()),
                    0);
        }
        for (SolidMesh wall : List.of(WALL.flipped(), mixed.build())) {
            assertSolid(BOOLEANS.difference(wall, List.of(window.flipped())), 2.8, WALL_AREA - 1.2, 1e-9);
        }
    }

    @Test
    void cutsOpenMeshesAndSheets() {
        SolidMesh window = box(1, -1, 1, 2, 1, 2);
        var topless = new SolidMeshBuilder();
        var sheet = new SolidMeshBuilder();
        for (int t = 0; t < 12; t++) {
            Vector3d facing = WALL.areaVector(t, new Vector3d());
            List<Vector3dc> corners = List.of(
                    WALL.corner(3 * t, new Vector3d()),
                    WALL.corner(3 * t + 1, new Vector3d()),
                    WALL.corner(3 * t + 2, new Vector3d()));
            if (facing.z <= 0) {
                topless.polygon(List.of(corners), 0);
            }
            if (facing.y > 0) {
                sheet.polygon(List.of(corners), 0);
            }
        }
        assertEquals(
                WALL_AREA - 1 - 1.2,
                BOOLEANS.difference(topless.build(), List.of(window)).area(),
                1e-9);
        assertEquals(14, BOOLEANS.difference(sheet.build(), List.of(window)).area(), 1e-9);
    }

    @Test
    void cutsEachOfTouchingSolidsAndKeepsVoids() {
        SolidMesh layers = SolidMesh.join(List.of(WALL, box(0, 0.2, 0, 5, 0.4, 3)));
        assertSolid(BOOLEANS.difference(layers, List.of(box(1, 0, 1, 2, 0.4, 2))), 5.6, 2 * (WALL_AREA - 1.2), 1e-9);
        SolidMesh hollow = SolidMesh.join(
                List.of(box(0, 0, 0, 3, 3, 3), box(1, 1, 1, 2, 2, 2).flipped()));
        assertSolid(BOOLEANS.difference(hollow, List.of(box(0, 0, 1.5, 3, 3, 3))), 13, 18 + 18 + 2, 1e-9);
    }

    @Test
    void closesEachOfOverlappingSolids() {
        SolidMesh cross = SolidMesh.join(List.of(box(0, 1, 0, 3, 2, 2), box(1, 0, 0, 2, 3, 2)));
        assertSolid(BOOLEANS.difference(cross, List.of(box(0, 0, 1, 3, 3, 2))), 6, 28, 1e-9);
    }

    /** Cubes of a grid are counted apart from the code under test; the boxes are then turned, moved and shaken. */
    @Test
    void agreesWithCountedCubes() {
        var random = new Random(16);
        for (int round = 0; round < Integer.getInteger("rounds", 60); round++) {
            Matrix4d placement = round % 3 == 0 ? new Matrix4d() : randomPlacement(random, 100);
            double shake = round % 2 == 0 ? 0 : 1e-5;
            var filled = new HashSet<Vector3i>();
            var meshes = new ArrayList<SolidMesh>();
            for (int i = 0; i < 6; i++) {
                var low =
                        i == 0 ? new Vector3i() : new Vector3i(random.nextInt(4), random.nextInt(4), random.nextInt(4));
                var high = i == 0
                        ? new Vector3i(4)
                        : new Vector3i(low).add(1 + random.nextInt(3), 1 + random.nextInt(3), 1 + random.nextInt(3));
                for (int cube = 0; cube < 64; cube++) {
                    var at = new Vector3i(cube % 4, cube / 4 % 4, cube / 16);
                    if (i == 0) {
                        filled.add(at);
                    } else if (new Vector3i(at)
                            .max(low)
                            .min(new Vector3i(high).sub(1, 1, 1))
                            .equals(at)) {
                        filled.remove(at);
                    }
                }
                Matrix4d shaken = new Matrix4d(placement)
                        .translate(
                                shake * random.nextDouble(), shake * random.nextDouble(), shake * random.nextDouble())
                        .rotateZ(shake * random.nextDouble() / 10);
                meshes.add(box(low.x, low.y, low.z, high.x, high.y, high.z).transformed(shaken));
            }
            long sides = filled.stream()
                    .mapToLong(at -> IntStream.range(0, 6)
                            .filter(side -> !filled.contains(new Vector3i()
                                    .setComponent(side / 2, side % 2 * 2 - 1)
                                    .add(at)))
                            .count())
                    .sum();
            assertSolid(BOOLEANS.difference(meshes.get(0), meshes.subList(1, 6)), filled.size(), (double) sides, 1e-4);
        }
    }

    @Test
    void volumesOfRandomSolidsAddUp() {
        var random = new Random(61);
        for (int round = 0; round < Integer.getInteger("rounds", 12); round++) {
            SolidMesh a = randomSolid(random);
            SolidMesh b = randomSolid(random);
            SolidMesh both = BOOLEANS.intersection(a, b);
            SolidMesh either = BOOLEANS.union(a, b);
            SolidMesh onlyA = BOOLEANS.difference(a, List.of(b));
            List.of(both, either, onlyA).forEach(MeshChecks::assertClosed);
            assertEquals(a.volume(), both.volume() + onlyA.volume(), 1e-4);
            assertEquals(a.volume() + b.volume(), both.volume() + either.volume(), 1e-4);
            assertEquals(a.area() + b.area(), both.area() + either.area(), 1e-3);
            SolidMesh again = BOOLEANS.difference(onlyA, List.of(b));
            assertClosed(again);
            assertEquals(onlyA.area(), again.area(), 1e-3);
        }
    }

    @Test
    void refusesMoreWorkThanItsBound() {
        var slots = new ArrayList<SolidMesh>();
        for (int i = 0; i < 1500; i++) {
            slots.add(box(i + 0.2, -1, 0.5, i + 0.4, 1501, 2));
            slots.add(box(-1, i + 0.2, 0.5, 1501, i + 0.4, 2));
        }
        var failure =
                assertThrows(ModellingException.class, () -> BOOLEANS.difference(box(0, 0, 0, 1500, 1500, 1), slots));
        assertEquals("a Boolean operation is too complex", failure.getMessage());
    }

    private static SolidMesh randomSolid(Random random) {
        double size = 0.3 + random.nextDouble() / 4;
        SolidMesh solid =
                switch (random.nextInt(5)) {
                    case 0 -> Primitives.block(2 * size, 0.7, 0.5);
                    case 1 -> Primitives.cylinder(size, 1, METRES);
                    case 2 -> Primitives.cone(size, 1, METRES);
                    case 3 -> Primitives.pyramid(1, 2 * size, 1);
                    default -> Primitives.sphere(size / 2, METRES);
                };
        return solid.transformed(randomPlacement(random, 0.3));
    }

    private static Matrix4d randomPlacement(Random random, double reach) {
        return new Matrix4d()
                .translation(reach * random.nextDouble(), reach * random.nextDouble(), reach * random.nextDouble())
                .rotateXYZ(7 * random.nextDouble(), 7 * random.nextDouble(), 7 * random.nextDouble());
    }
}
