package dev.vitrine.studio.fx.panel;

import dev.vitrine.document.NodeEdits;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.fx.control.Glyph;
import dev.vitrine.studio.fx.control.Sheet;
import dev.vitrine.studio.fx.control.VectorEditor;
import dev.vitrine.studio.workspace.EulerAngles;
import dev.vitrine.studio.workspace.SelectionEdits;
import dev.vitrine.studio.workspace.Workspace;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The position, rotation and scale of the one selected node, in its parent's space. */
final class TransformSheet {
    private final Workspace workspace;
    private final SelectionEdits edits;

    /** Several sets of angles make one rotation; those last typed stay for as long as they are right. */
    private Vector3dc angles = new Vector3d();

    TransformSheet(Workspace workspace) {
        this.workspace = workspace;
        edits = new SelectionEdits(workspace);
    }

    Sheet sheet() {
        return new Sheet("Transform")
                .shownWhen(() -> edits.targets().size() == 1)
                .action(
                        Glyph.UNDO,
                        "Reset Transform",
                        () -> nodes().isTransformEdited(node()),
                        () -> nodes().setTransform(node(), null))
                .add(
                        "Position",
                        "Relative to its parent, in the model's own unit",
                        new VectorEditor(),
                        () -> node().position(new Vector3d()),
                        position -> nodes().setTransform(
                                        node(), node().transform(new Matrix4d()).setTranslation(position)))
                .add("Rotation", "Degrees about X, then Y, then Z", new VectorEditor(), this::angles, typed -> {
                    angles = typed;
                    compose(EulerAngles.toRotation(typed), node().scale(new Vector3d()));
                })
                .add(
                        "Scale",
                        "Along its own axes",
                        new VectorEditor(),
                        () -> node().scale(new Vector3d()),
                        scale -> compose(node().rotation(new Quaterniond()), scale));
    }

    private NodeEdits nodes() {
        return workspace.document().nodes();
    }

    private SceneNode node() {
        return edits.targets().get(0);
    }

    private Vector3dc angles() {
        Quaterniond actual = node().rotation(new Quaterniond());
        if (Math.abs(EulerAngles.toRotation(angles).dot(actual)) < 1 - 1e-12) {
            angles = EulerAngles.of(actual);
        }
        return angles;
    }

    /** A scale of nothing is passed over, since the rotation would be lost with it. */
    private void compose(Quaterniondc rotation, Vector3dc scale) {
        if (Math.abs(scale.get(scale.minComponent())) > 1e-15) {
            nodes().setTransform(
                            node(),
                            new Matrix4d().translationRotateScale(node().position(new Vector3d()), rotation, scale));
        }
        workspace.changed();
    }
}
