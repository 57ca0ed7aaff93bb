package dev.vitrine.fx;

import dev.vitrine.view.host.Messages;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.jspecify.annotations.Nullable;

/** What JavaFX does to a node that it could not do to a native window. */
final class Obstacles {
    /** Neighbours that are snapped to pixels can overlap by less than this. */
    private static final double SLACK = 1;

    private Obstacles() {}

    /** Returns the first, to complete "because"; or {@code null}. The node is showing. */
    static @Nullable String of(Node node) {
        Scene scene = node.getScene();
        if (!(scene.getWindow() instanceof Stage stage)) {
            return Messages.get("fallback.noStage");
        }
        if (stage.getStyle() == StageStyle.TRANSPARENT) {
            return Messages.get("fallback.transparentStage");
        }
        if (!NodeVisibility.isTranslation(node.getLocalToSceneTransform())) {
            return Messages.get("fallback.transformed");
        }
        if (stage.getRenderScaleX() != stage.getOutputScaleX() || stage.getRenderScaleY() != stage.getOutputScaleY()) {
            return Messages.get("fallback.renderScale");
        }
        Bounds area = NodeVisibility.unclipped(node);
        for (Node each = node; each != null; each = each.getParent()) {
            if (each.getOpacity() < 1 || each.getEffect() != null || each.getBlendMode() != null) {
                return Messages.get("fallback.effect");
            }
            if (each.getClip() != null && !isPlainRectangle(each.getClip())) {
                return Messages.get("fallback.clip");
            }
            if (each.getParent() == null ? !each.equals(scene.getRoot()) : isCovered(each, area)) {
                return each.getParent() == null ? Messages.get("fallback.subScene") : Messages.get("fallback.covered");
            }
        }
        return null;
    }

    private static boolean isPlainRectangle(Node clip) {
        return clip instanceof Rectangle rectangle
                && rectangle.getArcWidth() * rectangle.getArcHeight() == 0
                && NodeVisibility.isTranslation(clip.getLocalToParentTransform());
    }

    /** Returns whether a sibling that is drawn later paints in the area. */
    private static boolean isCovered(Node node, Bounds area) {
        List<Node> siblings = node.getParent().getChildrenUnmodifiable();
        boolean later = false;
        for (Node sibling : siblings) {
            boolean above = sibling.getViewOrder() == node.getViewOrder()
                    ? later
                    : sibling.getViewOrder() < node.getViewOrder();
            if (above && paintsIn(sibling, area)) {
                return true;
            }
            later |= sibling.equals(node);
        }
        return false;
    }

    /** A region counts by its layout bounds, so that a neighbour's focus ring or shadow changes nothing. */
    private static boolean paintsIn(Node node, Bounds area) {
        if (!node.isVisible() || node.getOpacity() == 0) {
            return false;
        }
        Bounds shared = NodeVisibility.common(area, node.localToScene(node.getBoundsInLocal()));
        if (!isOverlap(shared)) {
            return false;
        }
        if (!(node instanceof Parent parent)) {
            return true;
        }
        if (parent instanceof Region region
                && hasPaint(region)
                && isOverlap(NodeVisibility.common(shared, region.localToScene(region.getLayoutBounds())))) {
            return true;
        }
        return parent.getChildrenUnmodifiable().stream().anyMatch(child -> paintsIn(child, shared));
    }

    private static boolean isOverlap(Bounds shared) {
        return shared.getWidth() >= SLACK && shared.getHeight() >= SLACK;
    }

    private static boolean hasPaint(Region region) {
        var background = region.getBackground();
        return (region.getBorder() != null && !region.getBorder().isEmpty())
                || (background != null
                        && (!background.getImages().isEmpty()
                                || background.getFills().stream()
                                        .anyMatch(fill ->
                                                !(fill.getFill() instanceof Color color && color.getOpacity() == 0))));
    }
}
