package dev.vitrine.samples.tool;

import dev.vitrine.document.UndoHistory;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Tool;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolCursor;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Paints values from 0 to 1 on the vertices of an unscaled node. The view makes one call at a time, so it has no locks. */
final class BrushTool implements Tool {
    private final SceneNode node;
    private final Geometry mesh;
    private final UndoHistory history;
    private final double radius;
    private float[] values;
    private float[] beforeStroke = {};
    private boolean painting;
    private Optional<ViewPick> hit = Optional.empty();

    BrushTool(SceneNode node, double radius, UndoHistory history) {
        this.node = node;
        this.radius = radius;
        this.history = history;
        mesh = Objects.requireNonNull(node.geometry(), "the node has no geometry to paint on");
        show(new float[mesh.vertexCount()]);
    }

    @Override
    public void hover(ToolEvent event) {
        aim(event, pick -> {});
    }

    @Override
    public void leave(ToolContext context) {
        hit = Optional.empty();
    }

    @Override
    public void press(ToolEvent event) {
        if (event.button() == ViewInput.Button.LEFT) {
            aim(event, pick -> {
                event.capture(); // A drag that begins beside the mesh is left to the camera.
                painting = true;
                beforeStroke = values;
                paint(pick.localPoint(), pick.localPoint());
            });
        }
    }

    @Override
    public void drag(ToolEvent event) {
        Optional<ViewPick> last = hit;
        aim(event, pick -> paint(last.orElse(pick).localPoint(), pick.localPoint()));
    }

    @Override
    public void release(ToolEvent event) {
        painting = false;
        float[] before = beforeStroke;
        float[] after = values;
        if (!Arrays.equals(before, after)) {
            history.add("Paint", () -> show(before), () -> show(after));
        }
    }

    @Override
    public void cancel(ToolContext context, CancelReason reason) {
        if (painting) {
            painting = false;
            show(beforeStroke);
        }
    }

    @Override
    public boolean key(ToolEvent event, ViewInput.Key key) {
        boolean shortcut = key.down() && !painting && key.modifiers().contains(ViewInput.Modifier.CONTROL);
        return shortcut
                && ((key.key().equals("Z") && history.undo()) || (key.key().equals("Y") && history.redo()));
    }

    @Override
    public ToolCursor cursor() {
        return hit.isPresent() ? ToolCursor.CROSSHAIR : ToolCursor.DEFAULT;
    }

    @Override
    public void draw(ToolOverlay overlay) {
        hit.ifPresent(pick -> overlay.circle(pick.point(), pick.normal(), radius, 2, Rgba.WHITE));
    }

    /** Finds the mesh under the pointer. The next event waits for that, and the UI thread does not. */
    private void aim(ToolEvent event, Consumer<ViewPick> onMesh) {
        event.pick(found -> {
            hit = found.filter(pick -> pick.node() == node);
            hit.ifPresent(onMesh);
        });
    }

    /** Paints along a segment, so that a quick stroke has no gaps: 1 on it, falling to 0 at the radius. */
    private void paint(Vector3dc from, Vector3dc to) {
        float[] painted = values.clone();
        FloatBuffer positions = mesh.positions();
        var vertex = new Vector3d();
        var nearest = new Vector3d(to);
        for (int i = 0; i < painted.length; i++) {
            vertex.set(positions.get(3 * i), positions.get(3 * i + 1), positions.get(3 * i + 2));
            if (!from.equals(to)) {
                Intersectiond.findClosestPointOnLineSegment(
                        from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), vertex.x, vertex.y, vertex.z, nearest);
            }
            painted[i] = Math.max(painted[i], (float) (1 - vertex.distanceSquared(nearest) / (radius * radius)));
        }
        show(painted);
    }

    private void show(float[] next) {
        values = next;
        node.setGeometry(mesh.withValues(next));
    }
}
