package dev.vitrine.view.internal.tool;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.StandardView;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.ViewLabel.Corner;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.overlay.OverlaySheet;
import dev.vitrine.view.internal.overlay.ViewCube;
import java.util.Objects;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The axes and, beneath them, the view cube, in the top right corner. A click on either turns the camera. */
final class CornerWidgets {
    /** Each has a square of this side, in logical pixels, with the sheet's margin around it. */
    private static final double SIDE = 90;

    private static final double PITCH = 100;
    private static final double INSET = 55;

    private final AxisWidget axes = new AxisWidget();
    private volatile @Nullable Vector3dc hoveredCell;

    private static Vector2d cubeCenter(Lens lens, RenderSettings settings) {
        double down = INSET + (settings.showsAxes() ? PITCH : 0);
        return new Vector2d(lens.width() - INSET * lens.scale(), down * lens.scale()).round();
    }

    private static @Nullable Vector3dc cellAt(Lens lens, RenderSettings settings, double x, double y) {
        return settings.showsViewCube() ? ViewCube.directionAt(lens, cubeCenter(lens, settings), x, y) : null;
    }

    /** Returns the direction from which a click there asks to look. */
    static @Nullable Vector3dc directionAt(Lens lens, RenderSettings settings, double x, double y) {
        StandardView side = settings.showsAxes() ? AxisWidget.sideAt(lens, x, y) : null;
        return side == null ? cellAt(lens, settings, x, y) : side.direction(lens.camera.upAxis(), new Vector3d());
    }

    /** Turns a view's camera about its target, smoothly, to look from a direction. */
    static void lookFrom(ViewCore core, Vector3dc direction) {
        SceneCamera goal = new SceneCamera().set(core.state().camera);
        for (StandardView side : StandardView.values()) {
            if (side.direction(goal.upAxis(), new Vector3d()).distance(direction) < 0.5) {
                core.transition().lookFrom(side);
                return;
            }
        }
        Vector3d target = goal.target(new Vector3d());
        double distance = goal.position(new Vector3d()).distance(target);
        core.transition()
                .start(goal.setRoll(0)
                        .lookAt(direction.normalize(distance, new Vector3d()).add(target), target));
    }

    /** Returns whether that changes their look. */
    boolean hover(Lens lens, RenderSettings settings, double x, double y) {
        Vector3dc before = hoveredCell;
        hoveredCell = cellAt(lens, settings, x, y);
        return (settings.showsAxes() && axes.hover(lens, x, y)) || !Objects.equals(before, hoveredCell);
    }

    static void takeRoom(OverlaySheet sheet, RenderSettings settings) {
        for (int count = (settings.showsAxes() ? 1 : 0) + (settings.showsViewCube() ? 1 : 0); count > 0; count--) {
            sheet.stack(Corner.TOP_RIGHT, sheet.pixels(SIDE), sheet.pixels(SIDE));
        }
    }

    void draw(OverlaySheet sheet, ToolOverlay pixels, RenderSettings settings, boolean live) {
        if (settings.showsAxes()) {
            axes.draw(pixels, sheet.lens, live);
        }
        if (settings.showsViewCube()) {
            ViewCube.draw(sheet, cubeCenter(sheet.lens, settings), live ? hoveredCell : null);
        }
    }
}
