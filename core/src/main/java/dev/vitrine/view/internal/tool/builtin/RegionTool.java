package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/**
 * A drag selects the parts in a region, and a click the part under it. With Shift they are added, and with Control or
 * Meta removed. A drag with Alt is left to the camera.
 */
public abstract class RegionTool implements Tool {
    /** The pointer may stray by this many logical pixels in a click. */
    private static final double SLOP = 4;

    /** Where the pointer has been in the present drag. */
    private final List<Vector2dc> path = new ArrayList<>();

    private boolean dragged;
    private Rgba color = Rgba.WHITE;
    private boolean enclosed;

    /** Spans a rectangle between the ends of the drag. */
    public static final class Box extends RegionTool {
        @Override
        List<Vector2dc> outline(List<Vector2dc> path) {
            Vector2dc first = path.get(0);
            Vector2dc last = path.get(path.size() - 1);
            return List.of(first, new Vector2d(last.x(), first.y()), last, new Vector2d(first.x(), last.y()));
        }
    }

    /** Follows the drag, and closes it with a straight line. */
    public static final class Lasso extends RegionTool {
        @Override
        List<Vector2dc> outline(List<Vector2dc> path) {
            return List.copyOf(path);
        }
    }

    private record Band(List<Vector2dc> corners, Rgba color, boolean solid)
            implements BiConsumer<ToolOverlay, ViewProjection> {
        private static final double DASH = 6;

        @Override
        public void accept(ToolOverlay overlay, ViewProjection projection) {
            stroke(overlay.inPixels(), Double.POSITIVE_INFINITY, 3.5, OverlayColors.DARK);
            stroke(overlay.inPixels(), solid ? Double.POSITIVE_INFINITY : DASH * projection.scale(), 2, color);
        }

        private void stroke(ToolOverlay pixels, double dash, double width, Rgba ink) {
            boolean down = true;
            double left = dash;
            var from = new Vector3d(corners.get(corners.size() - 1), 0);
            for (Vector2dc corner : corners) {
                var end = new Vector3d(corner, 0);
                for (double way = from.distance(end); way > 0; ) {
                    double step = Math.min(way, left);
                    Vector3d to = from.lerp(end, step / way, new Vector3d());
                    if (down) {
                        pixels.line(from, to, width, ink);
                    }
                    from = to;
                    way -= step;
                    down ^= step == left;
                    left = step == left ? dash : left - step;
                }
            }
        }
    }

    RegionTool() {}

    abstract List<Vector2dc> outline(List<Vector2dc> path);

    @Override
    public void press(ToolEvent event) {
        if (event.button() == ViewInput.Button.LEFT && !event.modifiers().contains(ViewInput.Modifier.ALT)) {
            event.capture();
            SceneView view = event.context().view();
            color = view.settings().selectionColor().withAlpha(1);
            enclosed = view.tools().regionRule().isEnclosed();
            dragged = false;
            path.add(place(event));
        }
    }

    /** What lies beyond the picture cannot be seen to be taken. */
    private static Vector2dc place(ToolEvent event) {
        ViewProjection picture = event.projection();
        return new Vector2d(
                Math.max(0, Math.min(picture.width(), event.x())), Math.max(0, Math.min(picture.height(), event.y())));
    }

    @Override
    public void drag(ToolEvent event) {
        Vector2dc place = place(event);
        if (!place.equals(path.get(path.size() - 1))) {
            path.add(place);
        }
        dragged |= place.distance(path.get(0)) > SLOP * event.projection().scale();
    }

    @Override
    public void release(ToolEvent event) {
        drag(event);
        SceneView view = event.context().view();
        World world = view.world();
        List<Vector2dc> outline = outline(path);
        path.clear();
        Consumer<List<SceneNode>> select = parts -> event.context().edit(() -> select(world, parts, event.modifiers()));
        if (!dragged) {
            event.pick(pick -> select.accept(pick.map(ViewPick::part).stream().toList()));
        } else if (outline.size() < 3) {
            select.accept(List.of());
        } else {
            event.after(view.tools().pickLasso(outline, view.tools().regionRule()), select);
        }
    }

    private static void select(World world, List<SceneNode> found, Set<ViewInput.Modifier> held) {
        // A part may have left since the frame that showed it.
        List<SceneNode> parts =
                found.stream().filter(part -> part.world() == world).toList();
        NodeSelection selection = world.selection();
        if (held.contains(ViewInput.Modifier.CONTROL) || held.contains(ViewInput.Modifier.META)) {
            Set<SceneNode> gone = Set.copyOf(parts);
            selection.nodes().stream()
                    .filter(node -> gone.contains(node.part()))
                    .forEach(selection::remove);
        } else if (held.contains(ViewInput.Modifier.SHIFT)) {
            parts.forEach(selection::add);
        } else {
            selection.set(parts);
        }
    }

    @Override
    public void cancel(ToolContext context, CancelReason reason) {
        path.clear();
    }

    @Override
    public ToolCursor cursor() {
        return ToolCursor.CROSSHAIR;
    }

    @Override
    public void draw(ToolOverlay overlay) {
        if (dragged && !path.isEmpty()) {
            overlay.eachFrame(new Band(outline(path), color, enclosed));
        }
    }
}
