package dev.vitrine.view.internal.pick;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.mirror.PlacedContent;
import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Geometry;
import dev.vitrine.view.ViewPick;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Finds the first thing in a world that a ray meets: among its geometry, and then among its other content. */
final class SceneSearch {
    /** Boxes are searched for lines and points up to this many logical pixels thick. */
    private static final double THICKEST = 64;

    /** Geometry is immutable, so views share its boxes. */
    private static final Map<Geometry, RunBoxes> BOXES = Collections.synchronizedMap(new WeakHashMap<>());

    private SceneSearch() {}

    /** Returns a geometry's boxes, which it makes on first use. */
    static RunBoxes boxesOf(Geometry geometry) {
        RunBoxes boxes = BOXES.get(geometry);
        if (boxes == null) {
            IntBuffer indices = geometry.indices();
            boxes = RunBoxes.lasting(geometry.positions(), indices, indices.limit() / geometry.primitiveCount());
            BOXES.put(geometry, boxes);
        }
        return boxes;
    }

    /** Returns the objects that can be picked, of those whose boxes pass a test, in a list that may be changed. */
    static List<ShownObject> objects(WorldMirror world, ShownObject.BoxTest test) {
        List<ShownObject> objects;
        synchronized (world) {
            world.restore();
            objects = world.objects().near(test);
        }
        objects.removeIf(object -> !object.pickable() || !Coverage.canBeSeen(object));
        return objects;
    }

    /** Returns the content that can be picked. Hold the world's lock from a call of {@link #objects} on. */
    static Stream<ContentSearch.Target> contents(WorldMirror world) {
        return world.scene().contents().stream().filter(PlacedContent::pickable).map(ContentSearch.Target::new);
    }

    static boolean drawsBacks(RenderSettings settings) {
        return !settings.sections().isEmpty() || settings.edges() == EdgeStyle.WIREFRAME;
    }

    static Optional<ViewPick> search(WorldMirror world, RaySpace ray, RenderSettings settings) {
        Matrix4d toRay = ray.from(new Matrix4d());
        List<ShownObject> objects;
        List<ContentSearch> contents = new ArrayList<>();
        // Frames are kept out only while boxes are visited; primitives and content are immutable.
        synchronized (world) {
            objects = objects(world, (sides, at) -> ray.entry(toRay, sides, at, THICKEST));
            contents(world).forEach(target -> contents.add(new ContentSearch(ray, toRay, target, THICKEST)));
        }
        ObjectSearch object = nearest(objects, ray, settings);
        ViewPick best = object == null ? null : object.hit(settings.showsSectionCaps());
        double limit = object == null ? Double.POSITIVE_INFINITY : object.rank();
        contents.sort(Comparator.comparingDouble(search -> search.nearest));
        for (ContentSearch search : contents) {
            ContentHit hit = search.nearest < limit ? search.run(settings.showsSectionCaps()) : null;
            double distance = hit == null
                    ? limit
                    : hit.point().sub(ray.origin, new Vector3d()).dot(ray.direction);
            if (distance < limit) {
                best = hit;
                limit = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    private static @Nullable ObjectSearch nearest(List<ShownObject> candidates, RaySpace ray, RenderSettings settings) {
        candidates.sort(Comparator.comparingDouble(ShownObject::nearest));
        boolean open = drawsBacks(settings);
        ObjectSearch best = null;
        for (ShownObject object : candidates) {
            double limit = best == null ? Double.POSITIVE_INFINITY : best.rank();
            if (object.nearest() >= limit) {
                break;
            }
            var search = new ObjectSearch(ray, object, open, limit);
            RunBoxes boxes = object.pose() == null ? boxesOf(object.geometry()) : search.posedBoxes();
            if (search.run(boxes)) {
                best = search;
            }
        }
        return best;
    }
}
