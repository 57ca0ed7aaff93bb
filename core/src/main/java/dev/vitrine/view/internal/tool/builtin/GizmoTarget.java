package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneNode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What a gizmo acts on.
 *
 * @param nodes the selected nodes that are not below another selected one
 * @param localPivot the centre of their bounds in the first node's space, so that it follows that node
 */
record GizmoTarget(List<SceneNode> nodes, Vector3dc localPivot) {
    static final GizmoTarget NONE = new GizmoTarget(List.of(), new Vector3d());

    /** It visits the vertices, so it is not for the UI thread. */
    static GizmoTarget of(List<SceneNode> selected) {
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
        return new GizmoTarget(tops, pivot.isFinite() ? pivot : pivot.zero());
    }
}
