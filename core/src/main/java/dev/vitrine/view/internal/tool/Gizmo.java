package dev.vitrine.view.internal.tool;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.TransformEdit;
import dev.vitrine.view.ViewTool;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Moves, turns and scales the selected nodes. Any thread may call; its monitor is taken before the scene's lock. */
final class Gizmo {
    private List<SceneNode> nodes = List.of();

    /** The middle of the selection in the first node's space, so that it follows that node. */
    private final Vector3d localPivot = new Vector3d();

    private final List<Taken> taken = new ArrayList<>();
    private @Nullable HandleDrag drag;
    private int active = Handles.NONE;

    /** A node as the drag found it. */
    private record Taken(SceneNode node, Matrix4dc before, Matrix4dc parent) {}

    /** Takes a new selection. It visits the vertices, so it is for the picker's thread. */
    void select(List<SceneNode> selected) {
        Set<SceneNode> all = Set.copyOf(selected);
        List<SceneNode> tops = selected.stream()
                .filter(node -> Stream.iterate(node.parent(), Objects::nonNull, SceneNode::parent)
                        .noneMatch(all::contains))
                .toList();
        Bounds3 box = tops.stream().map(SceneNode::bounds).reduce(Bounds3.EMPTY, Bounds3::union);
        var pivot = new Vector3d();
        if (!box.isEmpty()) {
            tops.get(0).worldTransform(new Matrix4d()).invertAffine().transformPosition(box.center(pivot));
        }
        synchronized (this) {
            nodes = tops;
            localPivot.set(pivot.isFinite() ? pivot : pivot.zero());
        }
    }

    static boolean serves(ViewTool tool) {
        return tool == ViewTool.MOVE || tool == ViewTool.ROTATE || tool == ViewTool.SCALE;
    }

    private @Nullable Handles handles(ViewTool tool, Lens lens) {
        if (nodes.isEmpty() || !serves(tool)) {
            return null;
        }
        Matrix4d world = nodes.get(0).worldTransform(new Matrix4d());
        // Scaling along any but the node's own axes would shear it.
        Matrix3d axes = new Matrix3d();
        if (tool == ViewTool.SCALE) {
            Vector3d x = world.getColumn(0, new Vector3d()).normalize();
            Vector3d z =
                    x.cross(world.getColumn(1, new Vector3d()), new Vector3d()).normalize();
            axes.set(x, z.cross(x, new Vector3d()), z);
        }
        return new Handles(
                tool,
                lens,
                world.transformPosition(localPivot, new Vector3d()),
                axes.isFinite() ? axes : new Matrix3d());
    }

    synchronized void draw(Pen pen, ViewTool tool, Lens lens) {
        Handles handles = handles(tool, lens);
        if (handles != null) {
            handles.draw(pen, active);
        }
    }

    /** Returns whether that changes its look. */
    synchronized boolean hover(ViewTool tool, Lens lens, double x, double y) {
        Handles handles = handles(tool, lens);
        int before = active;
        active = drag != null ? active : handles == null ? Handles.NONE : handles.at(x, y);
        return active != before;
    }

    /** Returns whether there was a handle to take. */
    synchronized boolean press(ViewTool tool, Lens lens, double x, double y) {
        Handles handles = handles(tool, lens);
        active = handles == null ? Handles.NONE : handles.at(x, y);
        if (handles == null || active == Handles.NONE) {
            return false;
        }
        drag = new HandleDrag(handles, active, x, y);
        taken.clear();
        for (SceneNode node : nodes) {
            SceneNode parent = node.parent();
            taken.add(new Taken(
                    node,
                    node.transform(new Matrix4d()),
                    parent == null ? new Matrix4d() : parent.worldTransform(new Matrix4d())));
        }
        return true;
    }

    /** Returns whether a handle is held. */
    synchronized boolean move(double x, double y, boolean stepped) {
        if (drag == null) {
            return false;
        }
        Matrix4d change = drag.transform(x, y, stepped);
        for (Taken one : taken) {
            Matrix4d parent = new Matrix4d(one.parent())
                    .translateLocal(drag.handles().pivot().negate(new Vector3d()));
            Matrix4d local =
                    parent.invertAffine(new Matrix4d()).mul(change).mul(parent).mul(one.before());
            if (local.isFinite() && drag.handles().tool() == ViewTool.MOVE) {
                one.node().setPosition(local.m30(), local.m31(), local.m32());
            } else if (local.isFinite()) {
                one.node().setTransform(local);
            }
        }
        return true;
    }

    /** Lets go, and returns what the drag has changed. */
    synchronized List<TransformEdit> release() {
        List<TransformEdit> edits = taken.stream()
                .map(one ->
                        new TransformEdit(one.node(), one.before(), one.node().transform(new Matrix4d())))
                .filter(edit -> !edit.before().equals(edit.after()))
                .toList();
        drag = null;
        taken.clear();
        return edits;
    }

    /** Puts the nodes back, and returns whether a handle was held. */
    synchronized boolean cancel() {
        boolean held = drag != null;
        release().forEach(edit -> edit.node().setTransform(edit.before()));
        return held;
    }
}
