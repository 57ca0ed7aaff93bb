package dev.vitrine.studio.fx.view;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.Shading;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.storage.StudioPreferences.Switch;
import dev.vitrine.studio.workspace.Cameras;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewDiagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The ways of looking at a scene, for the menus, the tool bar and the inspector alike. None of them is an edit. */
public final class ViewOptions {
    public final Choice<Shading> shading;
    public final Choice<EdgeStyle> edges;
    public final Choice<UpAxis> up;
    public final Choice<LengthUnit> unit;
    public final Choice<Quality> quality;
    public final Choice<Presentation> presentation;
    public final Choice<ViewDiagnostics.Overlay> statistics;
    public final Command grid;
    public final Command axes;
    public final Command boundingBox;
    public final Command occlusion;
    public final Command orthographic;
    public final Command frame;
    public final Command resetCamera;
    public final Command fourViews;
    public final List<Command> sides = new ArrayList<>();

    public ViewOptions(Workspace workspace, ViewGrid views, Toggles toggles) {
        Supplier<SceneView> view = () -> views.active().view();
        shading = Choice.of(
                "Shading",
                Shading.values(),
                ViewOptions::name,
                () -> workspace.display().shading(),
                next -> workspace.changeDisplay(old -> old.withShading(next)));
        edges = Choice.of(
                "Edges",
                EdgeStyle.values(),
                Choice::word,
                () -> workspace.display().edges(),
                next -> workspace.changeDisplay(old -> old.withEdges(next)));
        unit = Choice.of(
                "Unit",
                LengthUnit.values(),
                ViewOptions::name,
                () -> workspace.display().unit(),
                next -> workspace.changeDisplay(old -> old.withUnit(next)));
        up = Choice.of("Up axis", UpAxis.values(), Choice::word, workspace::up, workspace::setUp);
        quality = Choice.of("Quality", Quality.values(), Choice::word, views::quality, views::setQuality);
        presentation = Choice.of(
                "Presentation",
                Presentation.values(),
                Choice::word,
                views.main()::getPresentation,
                views::setPresentation);
        ViewDiagnostics diagnostics = views.main().view().diagnostics();
        statistics =
                Choice.of("Statistics", ViewDiagnostics.Overlay.values(), Choice::word, diagnostics::overlay, next -> {
                    diagnostics.setOverlay(next);
                    workspace.changed();
                });
        grid = toggles.of("Grid", "G", Switch.GRID);
        axes = toggles.of("Axes", "X", Switch.AXES);
        boundingBox = new Command("Bounding Box", "B", () -> views.setBoundingBox(!views.showsBoundingBox()))
                .checkedWhen(views::showsBoundingBox);
        occlusion = new Command(
                        "Ambient Occlusion",
                        "Shift+O",
                        () -> workspace.changeDisplay(old -> old.withAmbientOcclusion(!old.ambientOcclusion())))
                .checkedWhen(() -> workspace.display().ambientOcclusion());
        orthographic = new Command("Orthographic", "O", () -> {
                    view.get().controls().perform(ViewCommand.TOGGLE_ORTHOGRAPHIC);
                    workspace.changed();
                })
                .checkedWhen(() -> view.get().camera().isOrthographic());
        frame = new Command("Frame", "F", () -> view.get().controls().perform(ViewCommand.FRAME));
        resetCamera = new Command("Reset Camera", "0", () -> {
            Cameras.reset(view.get(), workspace.scene().roughBounds());
            workspace.changed();
        });
        fourViews = new Command("Four Views", "Shortcut+4", () -> views.setFour(!views.showsFour()))
                .checkedWhen(views::showsFour);
        for (StandardView side : StandardView.values()) {
            sides.add(new Command(Choice.word(side), String.valueOf(sides.size() + 1), () -> view.get()
                    .controls()
                    .lookFrom(side)));
        }
    }

    /** Makes the commands that switch preferences. */
    public interface Toggles {
        Command of(String name, String keys, Switch which);
    }

    private static String name(Shading shading) {
        return switch (shading) {
            case PBR -> "Shaded";
            case UNLIT -> "Base colour";
            case UVS -> "UVs";
            case METALLIC -> "Metalness";
            default -> Choice.word(shading);
        };
    }

    private static String name(LengthUnit unit) {
        return Choice.word(unit).replace("eter", "etre");
    }
}
