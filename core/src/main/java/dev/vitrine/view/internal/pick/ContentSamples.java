package dev.vitrine.view.internal.pick;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.SceneNode;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Where a node's content shows. Content answers rays alone, so it is sampled on a grid. */
final class ContentSamples {
    /** The most rays along each side of a grid. */
    private static final int SIDE = 48;

    final SceneNode node;

    private final Lens lens;
    private final RenderSettings settings;
    private final ContentSearch.Target target;
    private final ViewVolume world;
    private final ScreenShape box = new ScreenShape();
    private final boolean kept;

    ContentSamples(ContentSearch.Target target, Lens lens, RenderSettings settings, ViewVolume world) {
        this.lens = lens;
        this.settings = settings;
        this.world = world;
        this.target = target;
        node = target.node();
        kept = world.projectBox(target.sides(), 0, box);
    }

    boolean touches(Outline outline) {
        return isWhollyInside(outline) || anyInside(outline, cell -> true);
    }

    boolean leaves(Outline outline) {
        return kept
                && !isWhollyInside(outline)
                && (box.reachesBehind
                        || any(
                                box.minX,
                                box.minY,
                                box.maxX,
                                box.maxY,
                                (x, y) -> !outline.contains(x, y),
                                cell -> true));
    }

    private boolean isWhollyInside(Outline outline) {
        return kept && !box.isCut && outline.side(box) == Outline.Side.INSIDE;
    }

    /** Returns whether a test holds for a cell of the grid in which the content shows, and stops at the first. */
    boolean anyInside(Outline outline, Predicate<ScreenShape> test) {
        return kept
                && any(
                        Math.max(box.minX, outline.minX),
                        Math.max(box.minY, outline.minY),
                        Math.min(box.maxX, outline.maxX),
                        Math.min(box.maxY, outline.maxY),
                        outline::contains,
                        test);
    }

    private boolean any(
            double left,
            double top,
            double right,
            double bottom,
            BiPredicate<Double, Double> wanted,
            Predicate<ScreenShape> test) {
        int columns = (int) Math.min(SIDE, Math.ceil(right - left));
        int rows = (int) Math.min(SIDE, Math.ceil(bottom - top));
        double width = (right - left) / columns;
        double height = (bottom - top) / rows;
        var cell = new ScreenShape();
        for (int i = 0; columns > 0 && rows > 0 && i < columns * rows; i++) {
            int row = i / columns;
            double x = left + (i % columns + 0.5) * width;
            double y = top + (row + 0.5) * height;
            ContentHit hit = wanted.test(x, y) ? hitAt(x, y) : null;
            if (hit != null) {
                Vector4d place = world.toPixels.transform(new Vector4d(hit.point(), 1));
                cell.clear();
                cell.add(x - width / 2, y - height / 2, place.z / place.w);
                cell.add(x + width / 2, y + height / 2, place.z / place.w);
                cell.toRectangle();
                if (test.test(cell)) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable ContentHit hitAt(double x, double y) {
        var ray = new RaySpace(lens, x, y, settings.sections());
        return new ContentSearch(ray, ray.from(new Matrix4d()), target, 0).run(settings.showsSectionCaps());
    }
}
