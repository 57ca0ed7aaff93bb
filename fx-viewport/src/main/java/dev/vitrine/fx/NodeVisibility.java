package dev.vitrine.fx;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.transform.Transform;
import javafx.stage.Stage;
import javafx.stage.Window;

/** How much of a node can be seen. */
final class NodeVisibility {
    private NodeVisibility() {}

    /** Returns whether the node and its ancestors are visible, in an open window, and not clipped away. */
    static boolean isShowing(Node node) {
        Scene scene = node.getScene();
        Window window = scene == null ? null : scene.getWindow();
        if (window == null || !window.isShowing() || (window instanceof Stage stage && stage.isIconified())) {
            return false;
        }
        for (Node each = node; each != null; each = each.getParent()) {
            if (!each.isVisible()) {
                return false;
            }
        }
        return hasArea(unclipped(node));
    }

    /** Returns the part of the node that the bounds of its ancestors' clips leave, in the scene's coordinates. */
    static Bounds unclipped(Node node) {
        Bounds part = node.localToScene(node.getLayoutBounds());
        for (Node each = node; each != null; each = each.getParent()) {
            if (each.getClip() != null) {
                part = common(part, each.localToScene(each.getClip().getBoundsInParent()));
            }
        }
        return part;
    }

    static Bounds common(Bounds one, Bounds other) {
        double x = Math.max(one.getMinX(), other.getMinX());
        double y = Math.max(one.getMinY(), other.getMinY());
        return new BoundingBox(
                x, y, Math.min(one.getMaxX(), other.getMaxX()) - x, Math.min(one.getMaxY(), other.getMaxY()) - y);
    }

    private static boolean hasArea(Bounds bounds) {
        return bounds.getWidth() > 0 && bounds.getHeight() > 0;
    }

    static boolean isTranslation(Transform transform) {
        return Math.abs(transform.getMxx() - 1)
                        + Math.abs(transform.getMyy() - 1)
                        + Math.abs(transform.getMxy())
                        + Math.abs(transform.getMyx())
                < 1e-9;
    }
}
