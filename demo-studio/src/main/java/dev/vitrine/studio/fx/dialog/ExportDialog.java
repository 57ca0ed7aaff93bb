package dev.vitrine.studio.fx.dialog;

import atlantafx.base.theme.Styles;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.studio.workspace.StudioFiles;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Saves a view's picture at any size. It remembers its choices for the next one. */
public final class ExportDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    private static final int LONGEST_SIDE = 16_384;
    private static final String AS_VIEW = "As the view";
    private static final String TWICE = "Twice the view";

    private final Window owner;
    private final Workspace workspace;
    private final FilePrompts prompts;
    private String size = AS_VIEW;
    private boolean transparent;
    private boolean aids;

    public ExportDialog(Window owner, Workspace workspace, FilePrompts prompts) {
        this.owner = owner;
        this.workspace = workspace;
        this.prompts = prompts;
    }

    public void show(FxViewport viewport) {
        var shown = new Size((int) Math.round(viewport.getWidth() * owner.getOutputScaleX()), (int)
                Math.round(viewport.getHeight() * owner.getOutputScaleY()));
        var sizes = new ComboBox<String>();
        sizes.setId("export-size");
        sizes.getItems().addAll(List.of(AS_VIEW, TWICE, "1280 × 720", "1920 × 1080", "3840 × 2160", "2048 × 2048"));
        sizes.setEditable(true);
        sizes.setValue(size);
        sizes.setMaxWidth(Double.MAX_VALUE);
        var label = new Label("Size");
        label.setLabelFor(sizes);
        var pixels = new Label();
        pixels.getStyleClass().add(Styles.TEXT_MUTED);
        var clear = new CheckBox("Transparent background");
        clear.setSelected(transparent);
        var withAids = new CheckBox("With the grid, the axes and the selection");
        withAids.setSelected(aids);
        var content = new VBox(12, new VBox(6, label, sizes, pixels), clear, withAids);
        content.setPrefWidth(320);
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Export Picture", content, ButtonType.CANCEL, EXPORT);
        sizes.getEditor().textProperty().subscribe(text -> {
            Optional<Size> parsed = parse(text, shown);
            pixels.setText(parsed.map(each -> each.width + " × " + each.height + " pixels")
                    .orElse("Type a size such as 800x600, up to " + LONGEST_SIDE + "."));
            dialog.getDialogPane().lookupButton(EXPORT).setDisable(parsed.isEmpty());
        });
        if (dialog.showAndWait().filter(EXPORT::equals).isPresent()) {
            size = sizes.getEditor().getText();
            transparent = clear.isSelected();
            aids = withAids.isSelected();
            parse(size, shown).ifPresent(chosen -> prompts.target("Save Picture", "PNG pictures", "png")
                    .ifPresent(file -> export(viewport.view(), chosen, file)));
        }
    }

    /** In pixels. */
    private record Size(int width, int height) {}

    private static Optional<Size> parse(String text, Size view) {
        Matcher typed =
                Pattern.compile("\\s*(\\d{1,5})\\s*[xX×*]\\s*(\\d{1,5})\\s*").matcher(text);
        int factor = text.equals(AS_VIEW) ? 1 : text.equals(TWICE) ? 2 : 0;
        return Optional.of(
                        typed.matches()
                                ? new Size(Integer.parseInt(typed.group(1)), Integer.parseInt(typed.group(2)))
                                : new Size(factor * view.width(), factor * view.height()))
                .filter(size ->
                        Math.min(size.width, size.height) > 0 && Math.max(size.width, size.height) <= LONGEST_SIDE);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the workspace.
    private void export(SceneView view, Size chosen, Path file) {
        boolean clear = transparent;
        boolean bare = !aids;
        workspace.setRemark("Exporting " + file.getFileName() + "…");
        view.snapshot(chosen.width, chosen.height, settings -> {
                    RenderSettings backed =
                            clear ? settings.withBackground(Rgba.TRANSPARENT).withSkybox(false) : settings;
                    return bare
                            ? backed.withGrid(null)
                                    .withAxes(false)
                                    .withBoundingBox(false)
                                    .withSelectionColor(
                                            settings.selectionColor().withAlpha(0))
                            : backed;
                })
                .thenAcceptAsync(picture -> {
                    try {
                        picture.savePng(file);
                    } catch (IOException e) {
                        throw new UncheckedIOException(StudioFiles.reason(e), e);
                    }
                })
                .whenCompleteAsync(
                        (done, failure) -> {
                            if (failure == null) {
                                workspace.setRemark("Exported " + file.getFileName());
                            } else {
                                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                                workspace.setFailure("Cannot export " + file + ": " + cause.getMessage());
                            }
                        },
                        Platform::runLater);
    }
}
