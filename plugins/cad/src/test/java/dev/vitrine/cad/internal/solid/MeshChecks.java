package dev.vitrine.cad.internal.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vitrine.cad.MeshTolerance;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** What the tests of solids ask of a mesh. */
public final class MeshChecks {
    /** The default fineness of a model in metres. */
    public static final Fineness METRES = new Fineness(MeshTolerance.DEFAULT, 1);

    /** So fine that curved shapes are within a thousandth of their exact measures. */
    public static final Fineness FINE = new Fineness(new MeshTolerance(1e-4, Math.toRadians(3)), 1);

    private MeshChecks() {}

    /** Returns the box between two corners. */
    public static SolidMesh box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return Primitives.block(x1 - x0, y1 - y0, z1 - z0).transformed(new Matrix4d().translation(x0, y0, z0));
    }

    /** Checks that a mesh is closed, is shaded from outside, and has a volume and an area to a relative error. */
    public static void assertSolid(SolidMesh mesh, double volume, double area, double error) {
        assertClosed(mesh);
        assertEquals(volume, mesh.volume(), error * volume, "volume");
        assertEquals(area, mesh.area(), error * area, "area");
        for (int corner = 0; corner < mesh.indices().length; corner++) {
            Vector3d facing = mesh.areaVector(corner / 3, new Vector3d()).normalize();
            assertTrue(mesh.cornerNormal(corner, new Vector3d()).dot(facing) > 0.9, "normal at corner " + corner);
        }
    }

    /** Checks that each edge is run as often one way as the other. */
    public static void assertClosed(SolidMesh mesh) {
        var welder = new PointWelder(1e-11);
        var balance = new HashMap<List<Integer>, Integer>();
        for (int corner = 0; corner < mesh.indices().length; corner++) {
            int from = welder.add(mesh.corner(corner, new Vector3d()));
            int to = welder.add(mesh.corner(corner % 3 == 2 ? corner - 2 : corner + 1, new Vector3d()));
            balance.merge(List.of(Math.min(from, to), Math.max(from, to)), Integer.compare(from, to), Integer::sum);
        }
        assertEquals(0, balance.values().stream().filter(sum -> sum != 0).count(), "open edges");
    }

    /** Checks the least and the greatest x, y and z. */
    public static void assertBounds(SolidMesh mesh, double error, double... expected) {
        for (int axis = 0; axis < 3; axis++) {
            int offset = axis;
            var range = IntStream.of(mesh.indices())
                    .mapToDouble(v -> mesh.positions()[3 * v + offset])
                    .summaryStatistics();
            assertEquals(expected[axis], range.getMin(), error, "least of axis " + axis);
            assertEquals(expected[3 + axis], range.getMax(), error, "greatest of axis " + axis);
        }
    }
}
