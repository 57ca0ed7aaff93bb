package dev.vitrine.view.internal.pick;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.PlacedContent;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Finds whether an opaque surface lies between the camera and a point. Lines, points and glass hide nothing. */
public final class LineOfSight {
    /** A point this many logical pixels behind a surface counts as on it: a curved face's triangles stray from it. */
    private static final double SLACK = 3;

    private LineOfSight() {}

    /** Leaves out one node and all beneath it, if one is given. */
    public static boolean isBlocked(
            WorldMirror world, Lens lens, RenderSettings settings, Vector3dc point, @Nullable SceneNode ignored) {
        if (settings.edges() == EdgeStyle.WIREFRAME) {
            return false;
        }
        Vector3d pixel = lens.project(point, new Vector3d());
        var ray = new RaySpace(lens, pixel.x, pixel.y, settings.sections());
        double limit = point.sub(ray.origin, new Vector3d()).dot(ray.direction) - SLACK * lens.scale() * pixel.z;
        Matrix4d toRay = ray.from(new Matrix4d());
        synchronized (world) {
            world.restore();
            for (ShownObject object : world.objects().near((sides, at) -> {
                double entry = ray.entry(toRay, sides, at, -1);
                return entry < limit ? entry : Double.POSITIVE_INFINITY;
            })) {
                if (isOpaque(object) && !isWithin(object.node(), ignored)) {
                    var search = new ObjectSearch(ray, object, SceneSearch.drawsBacks(settings), limit);
                    if (search.run(
                            object.pose() == null ? SceneSearch.boxesOf(object.geometry()) : search.posedBoxes())) {
                        return true;
                    }
                }
            }
            for (PlacedContent placed : world.scene().contents()) {
                var search = new ContentSearch(ray, toRay, new ContentSearch.Target(placed), -1);
                ContentHit hit = search.nearest < limit && !isWithin(placed.node(), ignored)
                        ? search.run(settings.showsSectionCaps())
                        : null;
                if (hit != null && hit.point().distance(ray.origin) < limit) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isOpaque(ShownObject object) {
        return object.geometry().primitive() == Geometry.Primitive.TRIANGLES
                && object.opacity() >= Coverage.OPAQUE
                && Coverage.canHide(object);
    }

    private static boolean isWithin(SceneNode node, @Nullable SceneNode top) {
        for (SceneNode above = node; above != null && top != null; above = above.parent()) {
            if (above == top) {
                return true;
            }
        }
        return false;
    }
}
