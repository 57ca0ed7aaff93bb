package dev.vitrine.view.internal.pick;

import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.internal.Pose;
import dev.vitrine.view.internal.mesh.Posing;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Finds the triangles near a box, as the last frame showed them. For the picker's thread. */
public final class BoxSearch {
    private BoxSearch() {}

    /** Gives each triangle that may reach into the box, in the world's space, as three new corners. */
    public static void forEachTriangle(WorldMirror world, Bounds3 box, Consumer<List<Vector3d>> action) {
        var identity = new Matrix4d();
        List<ShownObject> objects;
        synchronized (world) {
            world.restore();
            objects =
                    world.objects().near((sides, at) -> meets(box, identity, sides, at) ? 0 : Double.POSITIVE_INFINITY);
        }
        for (ShownObject object : objects) {
            if (object.pickable() && object.geometry().primitive() == Geometry.Primitive.TRIANGLES) {
                search(object, box, action);
            }
        }
    }

    private static void search(ShownObject object, Bounds3 box, Consumer<List<Vector3d>> action) {
        Geometry geometry = object.geometry();
        Pose pose = object.pose();
        FloatBuffer positions = pose == null ? geometry.positions() : Posing.positions(geometry, pose);
        IntBuffer indices = geometry.indices();
        RunBoxes boxes = pose == null ? SceneSearch.boxesOf(geometry) : RunBoxes.once(positions, indices, 3);
        IntFunction<Vector3d> corner = index -> {
            int at = indices.get(index) * 3;
            return object.transform()
                    .transformPosition(new Vector3d(positions.get(at), positions.get(at + 1), positions.get(at + 2)));
        };
        boxes.any((sides, at) -> meets(box, object.transform(), sides, at), triangle -> {
            action.accept(List.of(
                    corner.apply(triangle * 3), corner.apply(triangle * 3 + 1), corner.apply(triangle * 3 + 2)));
            return false;
        });
    }

    private static boolean meets(Bounds3 box, Matrix4dc transform, double[] sides, int at) {
        var min = new Vector3d(sides[at], sides[at + 1], sides[at + 2]);
        var max = new Vector3d(sides[at + 3], sides[at + 4], sides[at + 5]);
        transform.transformAab(min, max, min, max);
        return min.x <= box.maxX()
                && max.x >= box.minX()
                && min.y <= box.maxY()
                && max.y >= box.minY()
                && min.z <= box.maxZ()
                && max.z >= box.minZ();
    }
}
