package dev.vitrine.view.internal.pick;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.view.internal.mesh.Posing;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Looks through one object's primitives for the first that a ray meets. */
final class ObjectSearch {
    private final RaySpace ray;
    private final ShownObject object;
    private final Geometry.Primitive kind;
    private final FloatBuffer positions;
    private final IntBuffer indices;
    private final Matrix4d toRay;
    private final double thickness;
    private final boolean mirrored;
    private final boolean backsSeen;
    private final int[] vertices;
    private final Vector3d[] corners;
    private final double[] weights = new double[3];

    /** How far along the ray the best so far counts as being. */
    private double rank;

    private int found = -1;
    private final Vector3d point = new Vector3d();
    private boolean fromBehind;

    /**
     * @param open whether the backs of all triangles are drawn
     * @param limit how near a hit must be to be of interest
     */
    ObjectSearch(RaySpace ray, ShownObject object, boolean open, double limit) {
        this.ray = ray;
        this.object = object;
        Geometry geometry = object.geometry();
        kind = geometry.primitive();
        Pose pose = object.pose();
        positions = pose == null ? geometry.positions() : Posing.positions(geometry, pose);
        indices = geometry.indices();
        toRay = ray.from(object.transform());
        thickness = switch (kind) {
            case TRIANGLES -> -1;
            case LINES -> object.material().lineWidth();
            case POINTS -> object.material().pointSize();
        };
        mirrored = object.transform().determinant3x3() < 0;
        backsSeen = open || object.material().isDoubleSided();
        vertices = new int[indices.limit() / geometry.primitiveCount()];
        corners = Stream.generate(Vector3d::new).limit(vertices.length).toArray(Vector3d[]::new);
        rank = limit;
    }

    RunBoxes posedBoxes() {
        return RunBoxes.once(positions, indices, vertices.length);
    }

    /** Returns whether anything was met within the limit. */
    boolean run(RunBoxes boxes) {
        boxes.any((sides, at) -> ray.entry(toRay, sides, at, thickness) < rank, primitive -> {
            test(primitive);
            return false;
        });
        return found >= 0;
    }

    private void load(int primitive) {
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = indices.get(primitive * vertices.length + i);
            int at = vertices[i] * 3;
            toRay.transformPosition(positions.get(at), positions.get(at + 1), positions.get(at + 2), corners[i]);
        }
    }

    private void test(int primitive) {
        load(primitive);
        if (kind == Geometry.Primitive.TRIANGLES) {
            testTriangle(primitive, corners[0], corners[1], corners[2]);
        } else {
            testSegment(primitive, corners[0], corners[corners.length - 1]);
        }
    }

    /** Neighbours work out the same number for the edge that they share, so no ray slips between them. */
    private void testTriangle(int primitive, Vector3d a, Vector3d b, Vector3d c) {
        weights[0] = b.x * c.y - b.y * c.x;
        weights[1] = c.x * a.y - c.y * a.x;
        weights[2] = a.x * b.y - a.y * b.x;
        double area = weights[0] + weights[1] + weights[2];
        if (area == 0 || weights[0] * area < 0 || weights[1] * area < 0 || weights[2] * area < 0) {
            return;
        }
        for (int i = 0; i < 3; i++) {
            weights[i] /= area;
        }
        double distance = weights[0] * a.z + weights[1] * b.z + weights[2] * c.z;
        boolean back = (area > 0) != mirrored;
        // As in vertex.glsl, the inside of a cut solid wins over the outside of one that it touches.
        double counted = back && ray.entrance != null ? distance - 0.1 * ray.pixel(distance) : distance;
        if (counted < rank
                && isKept(distance)
                && (backsSeen || !back)
                && Coverage.opacity(object.geometry(), object.material(), vertices, weights) > 0) {
            rank = counted;
            found = primitive;
            fromBehind = back;
            point.set(0, 0, distance);
        }
    }

    /** A line counts as nearer than it is, the more so the nearer to the ray, so it wins over the surface that it lies on. */
    private void testSegment(int primitive, Vector3d a, Vector3d b) {
        double length = Vector2d.lengthSquared(b.x - a.x, b.y - a.y);
        double part = length == 0 ? 0 : Math.max(0, Math.min(1, (a.x * (a.x - b.x) + a.y * (a.y - b.y)) / length));
        double x = a.x + part * (b.x - a.x);
        double y = a.y + part * (b.y - a.y);
        double z = a.z + part * (b.z - a.z);
        double inside = ray.reach(z, thickness) - Math.sqrt(x * x + y * y);
        if (inside >= 0 && z - inside < rank && isKept(z)) {
            rank = z - inside;
            found = primitive;
            point.set(x, y, z);
        }
    }

    private boolean isKept(double distance) {
        return distance >= ray.start && distance <= ray.end;
    }

    double rank() {
        return rank;
    }

    /** A node that is scaled flat has no inverse, so its origin stands in. */
    private Vector3d toLocal(Vector3d place) {
        Vector3d local = object.transform().invertAffine(new Matrix4d()).transformPosition(place, new Vector3d());
        return local.isFinite() ? local : local.zero();
    }

    /** Describes what was met. With caps, the inside of a solid stands for the face of the cut through which it is seen. */
    Hit hit(boolean caps) {
        load(found);
        SectionPlane cut = ray.entrance;
        if (caps && fromBehind && cut != null && object.material().alphaMode() == PbrMaterial.AlphaMode.OPAQUE) {
            Vector3d place = ray.at(ray.start);
            return new Hit(
                    object.node(),
                    object.geometry(),
                    found,
                    place,
                    toLocal(place),
                    new Vector3d(cut.normalX(), cut.normalY(), cut.normalZ()),
                    place,
                    true);
        }
        var normal = new Vector3d(0, 0, -1);
        if (kind == Geometry.Primitive.TRIANGLES) {
            corners[1]
                    .sub(corners[0], normal)
                    .cross(corners[2].sub(corners[0], new Vector3d()))
                    .normalize();
            normal.mul(normal.z > 0 ? -1 : 1);
        }
        int nearest = 0;
        for (int i = 1; i < corners.length; i++) {
            nearest = corners[i].distanceSquared(point) < corners[nearest].distanceSquared(point) ? i : nearest;
        }
        int at = vertices[nearest] * 3;
        Vector3d place = ray.directionToWorld(point).add(ray.origin);
        return new Hit(
                object.node(),
                object.geometry(),
                found,
                place,
                toLocal(place),
                ray.directionToWorld(normal),
                object.transform()
                        .transformPosition(
                                new Vector3d(positions.get(at), positions.get(at + 1), positions.get(at + 2))),
                false);
    }
}
