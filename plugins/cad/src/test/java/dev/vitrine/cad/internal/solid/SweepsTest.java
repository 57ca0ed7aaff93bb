package dev.vitrine.cad.internal.solid;

import static dev.vitrine.cad.internal.solid.MeshChecks.FINE;
import static dev.vitrine.cad.internal.solid.MeshChecks.METRES;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertBounds;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertClosed;
import static dev.vitrine.cad.internal.solid.MeshChecks.assertSolid;
import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class SweepsTest {
    private static final Vector3dc Y = new Vector3d(0, 1, 0);
    private static final Vector3dc Z = new Vector3d(0, 0, 1);

    @Test
    void primitivesHaveTheirMeasures() {
        assertSolid(Primitives.block(1, 2, 3), 6, 22, 1e-12);
        assertEquals(12, Primitives.block(1, 2, 3).triangleCount());
        assertSolid(Primitives.pyramid(6, 6, 4), 48, 96, 1e-12);
        assertSolid(Primitives.cylinder(1, 2, FINE), 2 * PI, 6 * PI, 1e-3);
        assertSolid(Primitives.cone(0.3, 0.4, FINE), 0.012 * PI, 0.24 * PI, 1e-3);
        assertBounds(Primitives.cone(0.3, 0.4, METRES), 1e-9, -0.3, -0.3, 0, 0.3, 0.3, 0.4);
    }

    @Test
    void aSphereHasItsExactNormalsAlsoWhenMirrored() {
        SolidMesh sphere = Primitives.sphere(1, METRES).transformed(new Matrix4d().scaling(-1, 1, 1));
        assertSolid(sphere, 4 * PI / 3, 4 * PI, 0.01);
        for (int i = 0; i < sphere.normals().length; i++) {
            assertEquals(sphere.positions()[i], sphere.normals()[i], 1e-3);
        }
    }

    @Test
    void revolvesOnEitherSideOfTheAxisAndEitherWay() {
        for (double side : new double[] {-2, 2}) {
            Profile disk = Profile.of(Region.disk(0.1, 0, METRES).transformed(new Matrix4d().translation(side, 0, 0)));
            for (double angle : new double[] {-1, 1, 2 * PI}) {
                double path = 2 * Math.abs(angle);
                double ends = angle > 6 ? 0 : 0.02 * PI;
                assertSolid(
                        Sweeps.revolve(disk, new Vector3d(), Y, angle, METRES),
                        0.01 * PI * path,
                        0.2 * PI * path + ends,
                        0.015);
            }
        }
    }

    @Test
    void loftsBetweenOutlinesOfUnlikeCorners() {
        Region square = Region.rectangle(2, 2);
        Region split = Region.of(path(0, 0, 0, 0.5, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0));
        assertSolid(Sweeps.extrude(Profile.of(square), Profile.of(split), Z), 4, 16, 1e-6);
    }

    /** A centred profile sweeps out its area times the length of the path, whatever the corners. */
    @Test
    void mitresKeepTheVolume() {
        var random = new Random(5);
        double area = Region.disk(0.05, 0, METRES).rings().get(0).signedArea() * 0.75;
        for (int round = 0; round < 20; round++) {
            var points = new ArrayList<Vector3dc>();
            for (int i = 0; i < 6; i++) {
                points.add(new Vector3d(i, random.nextDouble(), random.nextDouble()));
            }
            Polyline path = Polyline.through(points);
            SolidMesh pipe = PathSweeps.disk(path, 0.05, 0.025, METRES);
            assertClosed(pipe);
            assertEquals(area * path.length(), pipe.volume(), 1e-9);
        }
    }

    @Test
    void aClosedPathMakesAFrameWithNoEnds() {
        Polyline loop = path(0, 0, 0, 3, 0, 0, 3, 3, 0, 0, 3, 0, 0, 0, 0);
        SolidMesh frame = PathSweeps.along(Profile.of(Region.rectangle(2, 1)), loop, node -> Z);
        assertSolid(frame, 2 * 16, 2 * 16 + 2 * 20 + 2 * 12, 1e-12);
        assertBounds(frame, 1e-12, -1, -1, 0, 4, 4, 2);
    }

    @Test
    void triangulatesRingsThatCross() {
        var builder = new SolidMeshBuilder();
        builder.polygon(
                List.of(path(0, 0, 0, 2, 2, 0, 2, 0, 0, 0, 2, 0, 0, 0, 0).ring()), 0);
        assertEquals(2, builder.build().area(), 1e-12);
    }

    @Test
    void smoothsFacetsButNotCreases() {
        SolidMesh cylinder = Creases.smooth(Primitives.cylinder(1, 3, METRES), Math.toRadians(30));
        for (int corner = 0; corner < cylinder.indices().length; corner++) {
            Vector3d facing = cylinder.areaVector(corner / 3, new Vector3d()).normalize();
            Vector3d expected = Math.abs(facing.z) > 0.5
                    ? facing
                    : cylinder.corner(corner, new Vector3d()).mul(1, 1, 0);
            assertEquals(0, cylinder.cornerNormal(corner, new Vector3d()).distance(expected), 1e-3);
        }
    }

    private static Polyline path(double... xyz) {
        return Polyline.through(IntStream.range(0, xyz.length / 3)
                .mapToObj(i -> new Vector3d(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toList());
    }
}
