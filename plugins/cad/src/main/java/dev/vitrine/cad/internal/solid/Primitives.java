package dev.vitrine.cad.internal.solid;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The primitives of constructive solid geometry. Each stands on the xy plane, but for the sphere. */
public final class Primitives {
    private static final Vector3dc ORIGIN = new Vector3d();
    private static final Vector3dc Y = new Vector3d(0, 1, 0);
    private static final Matrix4dc Y_TO_Z = new Matrix4d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

    private Primitives() {}

    /** Returns the box between the origin and a point. */
    public static SolidMesh block(double x, double y, double z) {
        return Sweeps.extrude(Profile.of(Region.rectangle(x, y)), new Vector3d(0, 0, z));
    }

    /** Returns a pyramid over the rectangle between the origin and a point. */
    public static SolidMesh pyramid(double x, double y, double height) {
        List<Vector3dc> base = Region.rectangle(x, y).rings().get(0).reversed().ring();
        var apex = new Vector3d(x / 2, y / 2, height);
        var builder = new SolidMeshBuilder();
        builder.polygon(List.of(base), SolidMesh.NO_STYLE);
        for (int i = 0; i < base.size(); i++) {
            builder.triangle(base.get((i + 1) % base.size()), base.get(i), apex, SolidMesh.NO_STYLE);
        }
        return builder.build().outward();
    }

    /** Returns a cylinder about the z axis. */
    public static SolidMesh cylinder(double radius, double height, Fineness fineness) {
        return Sweeps.extrude(Profile.of(Region.disk(radius, 0, fineness)), new Vector3d(0, 0, height));
    }

    /** Returns a cone about the z axis. */
    public static SolidMesh cone(double radius, double height, Fineness fineness) {
        return turned(
                Polyline.through(List.of(ORIGIN, new Vector3d(radius, 0, 0), new Vector3d(0, height, 0))), fineness);
    }

    /** Returns a sphere about the origin. */
    public static SolidMesh sphere(double radius, Fineness fineness) {
        return turned(
                Arcs.arc(ORIGIN, new Vector3d(0, -radius, 0), new Vector3d(radius, 0, 0), Math.PI, fineness), fineness);
    }

    private static SolidMesh turned(Polyline outline, Fineness fineness) {
        return Sweeps.revolve(Profile.of(Region.of(outline)), ORIGIN, Y, 2 * Math.PI, fineness)
                .transformed(Y_TO_Z);
    }
}
