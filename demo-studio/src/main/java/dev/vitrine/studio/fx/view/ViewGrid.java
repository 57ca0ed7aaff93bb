package dev.vitrine.studio.fx.view;

import dev.vitrine.document.SceneDocument;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.GroundGrid;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.workspace.StudioPreferences;
import dev.vitrine.studio.workspace.StudioPreferences.Switch;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewControls;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.stage.Stage;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One viewport or four, and those in windows of their own. All show one workspace, with the same aids. */
public final class ViewGrid implements AutoCloseable {
    private static final List<StandardView> SIDES = List.of(StandardView.TOP, StandardView.FRONT, StandardView.RIGHT);
    private static final Set<ViewCommand> IN_MENUS = EnumSet.range(ViewCommand.FRAME, ViewCommand.SHOW_ALL);

    private final Workspace workspace;
    private final StudioPreferences preferences;
    private final FxViewport main;
    private final GridPane grid = new GridPane();
    private final List<FxViewport> sides = new ArrayList<>();
    private final List<FxViewport> all = new ArrayList<>();
    private final List<Stage> windows = new ArrayList<>();
    private FxViewport active;
    private SceneDocument framed;
    private @Nullable Aids aids;
    private boolean stale;
    private boolean boundingBox;

    /** What the views show beyond the scene. Setting it costs a frame, so that is done only when it changes. */
    private record Aids(@Nullable GroundGrid grid, boolean axes, boolean boundingBox, Quality quality) {
        RenderSettings applyTo(RenderSettings settings, boolean side) { // A side view is small, and has its caption.
            return quality.applyTo(settings)
                    .withGrid(grid)
                    .withAxes(axes && !side)
                    .withBoundingBox(boundingBox);
        }
    }

    public ViewGrid(FxViewport main, Workspace workspace, StudioPreferences preferences) {
        this.main = main;
        this.workspace = workspace;
        this.preferences = preferences;
        active = main;
        framed = workspace.document();
        grid.setId("views");
        main.setId("viewport");
        leaveKeysToMenus(main);
        adopt(main);
        arrange();
        workspace.onChange(this::refresh);
    }

    public Node node() {
        return grid;
    }

    /** Returns the viewport of this window that had the focus last, which commands act on. */
    public FxViewport active() {
        return active;
    }

    public boolean showsFour() {
        return !sides.isEmpty();
    }

    public void setFour(boolean on) {
        sides.forEach(this::release);
        sides.clear();
        active = main;
        while (on && sides.size() < SIDES.size()) {
            FxViewport side = another();
            leaveKeysToMenus(side);
            sides.add(side);
        }
        arrange();
        aimSides();
        main.requestFocus();
        workspace.changed();
    }

    /** Shows the scene in a window of its own, with a camera of its own. */
    public void openWindow() {
        FxViewport viewport = another();
        viewport.view().camera().set(active.view().camera());
        var stage = new Stage();
        stage.setTitle("View - Vitrine Studio");
        stage.setOnHidden(event -> {
            windows.remove(stage);
            release(viewport);
        });
        windows.add(stage);
        refresh();
        Stages.show(stage, viewport, new Placement(Placement.Style.CENTRED, 0, 0, 800, 600));
        viewport.requestFocus();
    }

    public boolean showsBoundingBox() {
        return boundingBox;
    }

    public void setBoundingBox(boolean on) {
        boundingBox = on;
        workspace.changed();
    }

    public void setGpu(Gpu gpu) {
        all.forEach(viewport -> viewport.view().setGpu(gpu));
    }

    public FxViewport main() {
        return main;
    }

    public void setPresentation(Presentation presentation) {
        all.forEach(viewport -> viewport.setPresentation(presentation));
        workspace.changed();
    }

    public Quality quality() {
        return Quality.of(preferences.quality());
    }

    public void setQuality(Quality quality) {
        preferences.setQuality(quality.word());
        workspace.changed();
    }

    @Override
    public void close() {
        List.copyOf(windows).forEach(Stage::close);
        all.forEach(FxViewport::close);
    }

    private FxViewport another() {
        var viewport = new FxViewport();
        viewport.setPresentation(main.getPresentation());
        viewport.view().setGpu(main.view().gpu());
        workspace.attach(viewport.view());
        adopt(viewport);
        return viewport;
    }

    private void adopt(FxViewport viewport) {
        all.add(viewport);
        viewport.setMinSize(0, 0);
        stale = true;
    }

    /** The menus show the state that these keys change, so they must see them. */
    private void leaveKeysToMenus(FxViewport viewport) {
        ViewControls controls = viewport.view().controls();
        controls.keys().forEach((key, command) -> {
            if (IN_MENUS.contains(command) || key.equals("F4")) {
                controls.bindKey(key, null);
            }
        });
        viewport.focusedProperty().subscribe((was, focused) -> {
            if (focused && !viewport.equals(active)) {
                active = viewport;
                workspace.changed();
            }
        });
    }

    private void release(FxViewport viewport) {
        all.remove(viewport);
        workspace.detach(viewport.view());
        viewport.close();
    }

    private void arrange() {
        int across = showsFour() ? 2 : 1;
        grid.getChildren().removeIf(child -> !child.equals(main));
        grid.getColumnConstraints().clear();
        grid.getRowConstraints().clear();
        for (int i = 0; i < across; i++) {
            var column = new ColumnConstraints();
            column.setPercentWidth(100.0 / across);
            grid.getColumnConstraints().add(column);
            var row = new RowConstraints();
            row.setPercentHeight(100.0 / across);
            grid.getRowConstraints().add(row);
        }
        if (grid.getChildren().isEmpty()) {
            grid.add(main, 0, 0);
        }
        for (int i = 1; i <= sides.size(); i++) {
            grid.add(sides.get(i - 1), i % 2, i / 2);
            grid.add(caption(sides.get(i - 1).view()), i % 2, i / 2);
        }
    }

    /** Names the side that a view looks from, for as long as it does. */
    private static Label caption(SceneView view) {
        var caption = new Label();
        caption.getStyleClass().add("caption");
        caption.setMouseTransparent(true);
        caption.visibleProperty().bind(caption.textProperty().isNotEmpty());
        GridPane.setValignment(caption, VPos.TOP);
        GridPane.setMargin(caption, new Insets(8));
        view.addFrameListener(frame -> {
            SceneCamera camera = view.camera();
            Vector3d back = camera.position(new Vector3d())
                    .sub(camera.target(new Vector3d()))
                    .normalize();
            String name = Stream.of(StandardView.values())
                    .filter(side ->
                            side.direction(camera.upAxis(), new Vector3d()).dot(back) > 0.9999)
                    .map(Choice::word)
                    .findFirst()
                    .orElse("");
            Platform.runLater(() -> caption.setText(name));
        });
        return caption;
    }

    private void aimSides() {
        for (int i = 0; i < sides.size(); i++) {
            SceneView view = sides.get(i).view();
            view.camera().setOrthographic(true).lookFrom(SIDES.get(i));
            view.frameAll();
        }
    }

    private void refresh() {
        Bounds3 box = workspace.document().restBounds();
        if (!framed.equals(workspace.document())) {
            framed = workspace.document();
            all.stream()
                    .filter(viewport -> !viewport.equals(main))
                    .forEach(viewport -> framed.resetCamera(viewport.view()));
            aimSides();
            stale = true;
        }
        double ground = box.isEmpty() ? 0 : framed.upAxis() == UpAxis.Y ? box.minY() : box.minZ();
        var next = new Aids(
                preferences.isOn(Switch.GRID) ? GroundGrid.DEFAULT.withHeight(ground) : null,
                preferences.isOn(Switch.AXES),
                boundingBox,
                quality());
        Aids old = aids;
        if (stale || !next.equals(old)) {
            stale = false;
            aids = next;
            if (old != null) {
                overrule(old.applyTo(RenderSettings.DEFAULT, false), next.applyTo(RenderSettings.DEFAULT, false));
            }
            for (FxViewport viewport : all) {
                boolean side = sides.contains(viewport);
                viewport.view().changeSettings(settings -> framed.settings().applyTo(next.applyTo(settings, side)));
            }
        }
    }

    /** What the user has just switched must show, although the document has a value of its own for it. */
    private void overrule(RenderSettings before, RenderSettings after) {
        for (RenderSetting<?> setting : RenderSetting.all()) {
            if (framed.settings().has(setting) && !Objects.equals(before.get(setting), after.get(setting))) {
                framed.settings().reset(setting);
            }
        }
    }
}
