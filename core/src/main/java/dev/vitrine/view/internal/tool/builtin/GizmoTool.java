package dev.vitrine.view.internal.tool.builtin;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolContext;
import dev.vitrine.view.ToolEvent;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.TransformEdit;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewProjection;
import java.util.List;
import java.util.function.BiConsumer;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Selects, and shows handles that transform the selection about its centre. A subclass says what its handles look like
 * and what dragging one does; it has no state, since the render thread calls it too.
 */
abstract class GizmoTool extends SelectTool {
    /** A handle can be taken from this many logical pixels away. */
    private static final double GRAB = 6;

    private GizmoTarget target = GizmoTarget.NONE;
    private int highlighted = Handles.NONE;
    private @Nullable HandleDrag drag;
    private List<DraggedNode> dragged = List.of();

    /** A node as the drag found it. */
    private record DraggedNode(SceneNode node, Matrix4dc before, Matrix4dc parentToWorld) {
        static DraggedNode of(SceneNode node) {
            SceneNode parent = node.parent();
            return new DraggedNode(
                    node,
                    node.transform(new Matrix4d()),
                    parent == null ? new Matrix4d() : parent.worldTransform(new Matrix4d()));
        }
    }

    private record HandlePainter(GizmoTool tool, GizmoTarget target, int highlighted)
            implements BiConsumer<ToolOverlay, ViewProjection> {
        @Override
        public void accept(ToolOverlay overlay, ViewProjection projection) {
            Handles handles = tool.handles(target, projection);
            if (handles != null) {
                ShapeSink sink = overlay.inPixels()::triangle;
                for (int handle = 0; handle <= Handles.CENTER; handle++) {
                    Rgba color = handle == Handles.CENTER ? Rgba.WHITE : OverlayColors.axis(handle % 3);
                    tool.drawHandle(sink, handles, handle, handle == highlighted ? OverlayColors.ACTIVE : color);
                }
            }
        }
    }

    /** Gives the shapes of one handle, or none if this gizmo lacks it or it is seen edge on. */
    abstract void drawHandle(ShapeSink sink, Handles handles, int handle, Rgba color);

    /** Returns what the drag to this pixel does to positions relative to the pivot; not finite if it does nothing. */
    abstract Matrix4d transform(HandleDrag drag, double x, double y, boolean stepped);

    /** Returns the handles' directions as columns, given the first node's transform: by default, the world's axes. */
    Matrix3d axes(Matrix4dc nodeToWorld) {
        return new Matrix3d();
    }

    void apply(SceneNode node, Matrix4dc local) {
        node.setTransform(local);
    }

    /** Returns {@code null} if nothing is selected, or the pivot is behind the camera. */
    private @Nullable Handles handles(GizmoTarget of, ViewProjection projection) {
        if (of.nodes().isEmpty()) {
            return null;
        }
        Matrix4d toWorld = of.nodes().get(0).worldTransform(new Matrix4d());
        var handles =
                new Handles(projection, toWorld.transformPosition(of.localPivot(), new Vector3d()), axes(toWorld));
        return handles.arm() > 0 ? handles : null;
    }

    private int handleAt(@Nullable Handles handles, ToolEvent event) {
        double scale = event.projection().scale();
        double nearest = GRAB * scale;
        int found = Handles.NONE;
        for (int handle = 0; handles != null && handle <= Handles.CENTER; handle++) {
            var test = new HitTest(event.x(), event.y(), scale);
            drawHandle(test, handles, handle, Rgba.WHITE);
            if (test.distance() <= nearest) {
                nearest = test.distance();
                found = handle;
            }
        }
        return found;
    }

    @Override
    public void activate(ToolContext context) {
        selectionChanged(context);
    }

    @Override
    public void selectionChanged(ToolContext context) {
        context.compute(() -> GizmoTarget.of(context.view().world().selection().nodes()), found -> target = found);
    }

    @Override
    public void hover(ToolEvent event) {
        highlighted = handleAt(handles(target, event.projection()), event);
    }

    @Override
    public void leave(ToolContext context) {
        if (drag == null) {
            highlighted = Handles.NONE;
        }
    }

    @Override
    public void press(ToolEvent event) {
        if (event.button() == ViewInput.Button.LEFT) {
            Handles handles = handles(target, event.projection());
            highlighted = handleAt(handles, event);
            if (handles != null && highlighted != Handles.NONE) {
                drag = new HandleDrag(handles, highlighted, event.x(), event.y());
                dragged = target.nodes().stream().map(DraggedNode::of).toList();
                event.capture();
            }
        }
    }

    @Override
    public void drag(ToolEvent event) {
        HandleDrag held = requireNonNull(drag);
        Matrix4d change =
                transform(held, event.x(), event.y(), event.modifiers().contains(ViewInput.Modifier.CONTROL));
        List<DraggedNode> nodes = dragged;
        Runnable move = () -> nodes.forEach(one -> move(one, held.handles().pivot(), change));
        if (nodes.size() == 1) {
            move.run();
        } else {
            event.context().edit(move);
        }
    }

    private void move(DraggedNode one, Vector3dc pivot, Matrix4dc change) {
        Matrix4d toPivot = new Matrix4d(one.parentToWorld()).translateLocal(pivot.negate(new Vector3d()));
        Matrix4d local =
                toPivot.invertAffine(new Matrix4d()).mul(change).mul(toPivot).mul(one.before());
        if (local.isFinite()) {
            apply(one.node(), local);
        }
    }

    @Override
    public void release(ToolEvent event) {
        event.context().reportEdits(endDrag());
    }

    @Override
    public void cancel(ToolContext context, CancelReason reason) {
        if (reason == CancelReason.FOCUS_LOST) {
            // The user did not ask to undo the drag, so it ends where it is.
            context.reportEdits(endDrag());
        } else {
            endDrag().forEach(edit -> edit.node().setTransform(edit.before()));
        }
    }

    /** Returns what the drag has changed. */
    private List<TransformEdit> endDrag() {
        List<TransformEdit> edits = dragged.stream()
                .map(one ->
                        new TransformEdit(one.node(), one.before(), one.node().transform(new Matrix4d())))
                .filter(edit -> !edit.before().equals(edit.after()))
                .toList();
        drag = null;
        dragged = List.of();
        return edits;
    }

    @Override
    public void draw(ToolOverlay overlay) {
        if (!target.nodes().isEmpty()) {
            overlay.eachFrame(new HandlePainter(this, target, highlighted));
        }
    }
}
