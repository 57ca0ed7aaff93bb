package dev.vitrine.studio.fx.view;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.fx.control.Choice;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.workspace.StudioPreferences.Switch;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewDiagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways of looking at a scene, for the menus, the tool bar and the inspector alike. None of them is an edit. */
public final class ViewOptions {
    /** The choices whose constants' names would puzzle. */
    private static final Map<Enum<?>, String> NAMES = Map.of(
            Shading.PBR,
            "Shaded",
            Shading.UNLIT,
            "Base colour",
            Shading.UVS,
            "UVs",
            Shading.METALLIC,
            "Metalness",
            ToneMapping.ACES,
            "ACES",
            LengthUnit.US_SURVEY_FOOT,
            "US survey foot");

    public final Choice<Shading> shading;
    public final Choice<EdgeStyle> edges;
    public final Choice<UpAxis> up;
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

    private final Workspace workspace;

    public ViewOptions(Workspace workspace, ViewGrid views, Toggles toggles) {
        Supplier<SceneView> view = () -> views.active().view();
        this.workspace = workspace;
        shading = choiceOf(RenderSetting.SHADING);
        edges = choiceOf(RenderSetting.EDGES);
        up = Choice.of(
                "Up axis",
                UpAxis.values(),
                Choice::word,
                () -> workspace.document().upAxis(),
                axis -> workspace.document().setUpAxis(axis));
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
                        () -> workspace.set(
                                RenderSetting.AMBIENT_OCCLUSION,
                                !workspace.mainView().settings().showsAmbientOcclusion()))
                .checkedWhen(() -> workspace.mainView().settings().showsAmbientOcclusion());
        orthographic = new Command("Orthographic", "O", () -> {
                    view.get().controls().perform(ViewCommand.TOGGLE_ORTHOGRAPHIC);
                    workspace.changed();
                })
                .checkedWhen(() -> view.get().camera().isOrthographic());
        frame = new Command("Zoom to Fit", "F", () -> view.get().controls().perform(ViewCommand.FRAME));
        resetCamera = new Command("Reset Camera", "0", () -> {
            workspace.document().resetCamera(view.get());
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

    /** Offers the choices of a setting of the document. */
    public <T> Choice<T> choiceOf(RenderSetting<T> setting) {
        Map<String, T> options = Choice.texts(
                setting.choices(),
                value -> setting.equals(RenderSetting.DISPLAY_UNIT) && value.equals(LengthUnit.NONE)
                        ? "Automatic"
                        : name((Enum<?>) value));
        return new Choice<>(
                setting.label(),
                () -> options,
                () -> workspace.mainView().settings().get(setting),
                next -> {
                    workspace.document().endAdjustment();
                    workspace.set(setting, next);
                });
    }

    /** Returns the command for a setting that the studio keeps apart from its documents, if it is one. */
    public @Nullable Command toggleOf(RenderSetting<?> setting) {
        return setting.equals(RenderSetting.AXES)
                ? axes
                : setting.equals(RenderSetting.BOUNDING_BOX) ? boundingBox : null;
    }

    /** Returns what a setting's value is called on screen. */
    public static String name(Enum<?> choice) {
        return NAMES.getOrDefault(choice, Choice.word(choice).replace("eter", "etre"));
    }
}
