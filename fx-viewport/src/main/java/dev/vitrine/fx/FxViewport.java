package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * A 3D view, drawn by Vulkan, in a JavaFX scene.
 *
 * <pre>{@code
 * var viewport = new FxViewport();
 * viewport.load(Path.of("robot.glb"));
 * stage.setScene(new Scene(new BorderPane(viewport)));
 * }</pre>
 *
 * <p>Left drag orbits, right drag and the wheel zoom, middle or Shift drag pans, W S A D Q Z fly, and F frames the
 * model. Its properties belong to the JavaFX thread, as any node's do; any thread may load, close and use the
 * {@link #view}. Close it when done; one that is dropped is freed when collected.
 */
public final class FxViewport extends Region implements AutoCloseable {
    private static final Color DEFAULT_BACKGROUND = toColor(RenderSettings.DEFAULT.background());

    private final ObjectProperty<@Nullable Color> backgroundColor =
            new SimpleObjectProperty<>(this, "backgroundColor", DEFAULT_BACKGROUND);
    private final ObjectProperty<@Nullable Color> modelColor = new SimpleObjectProperty<>(this, "modelColor");
    private final ObjectProperty<Presentation> presentation =
            new SimpleObjectProperty<>(this, "presentation", Presentation.COMPOSITED);
    private final ReadOnlyObjectWrapper<Presentation> activePresentation =
            new ReadOnlyObjectWrapper<>(this, "activePresentation", Presentation.COMPOSITED);
    private final ReadOnlyStringWrapper fallbackReason = new ReadOnlyStringWrapper(this, "fallbackReason");
    private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper(this, "message");
    private final Picture picture = new Picture(DEFAULT_BACKGROUND);
    private final MessageBox messageBox = new MessageBox(message);
    private final ViewHost host = new ViewHost(Platform::runLater, new News());
    private final NativeSite site = new NativeSite(picture, host, this::report);

    /** Whether a property is being set from the view's settings, and so need not be passed back. */
    private boolean following;

    /** Makes an empty viewport, and returns at once: the device starts in the background. */
    public FxViewport() {
        getStyleClass().add("fx-viewport");
        setFocusTraversable(true);
        getChildren().addAll(picture, messageBox);
        new FxInput(this, picture, host).listen();
        SceneWatch.watch(this, this::pulse, this::refresh);
        backgroundColor.subscribe((old, color) -> change(settings -> settings.withBackground(background())));
        modelColor.subscribe((old, color) -> change(settings -> settings.withModelColor(toRgbaOrNull(color))));
        presentation.subscribe((old, wanted) -> Platform.requestNextPulse());
    }

    /** Returns what lies under the node: its world, camera, settings, renderer, device and updates. */
    public SceneView view() {
        return host.view();
    }

    /**
     * Reads a model in the background, shows it in place of the last one, and frames it. The last call wins, and its
     * future completes on the JavaFX thread. After a failure the current model stays, and the {@link #messageProperty
     * message} says what is wrong.
     */
    public CompletableFuture<Model> load(Path file) {
        return view().load(file);
    }

    /** Reads a file's first clip in the background, and loops it on the model that is shown or being loaded. */
    public CompletableFuture<Playback> loadAnimation(Path file) {
        return view().loadAnimation(file);
    }

    /** The background, shown exactly as given. It may be translucent; {@code null} stands for the default. */
    public ObjectProperty<@Nullable Color> backgroundColorProperty() {
        return backgroundColor;
    }

    public @Nullable Color getBackgroundColor() {
        return backgroundColor.get();
    }

    public void setBackgroundColor(@Nullable Color color) {
        backgroundColor.set(color);
    }

    /** The colour in place of every material's base colour, across loads; {@code null}, the default, for their own. */
    public ObjectProperty<@Nullable Color> modelColorProperty() {
        return modelColor;
    }

    public @Nullable Color getModelColor() {
        return modelColor.get();
    }

    public void setModelColor(@Nullable Color color) {
        modelColor.set(color);
    }

    /** How frames should get on screen; {@code COMPOSITED} by default. It may change at any time. */
    public ObjectProperty<Presentation> presentationProperty() {
        return presentation;
    }

    public Presentation getPresentation() {
        return presentation.get();
    }

    public void setPresentation(Presentation wanted) {
        presentation.set(requireNonNull(wanted));
    }

    /** How frames do get on screen now. */
    public ReadOnlyObjectProperty<Presentation> activePresentationProperty() {
        return activePresentation.getReadOnlyProperty();
    }

    public Presentation getActivePresentation() {
        return activePresentation.get();
    }

    /** A sentence on why frames are composited although {@code NATIVE} is wanted and it is showing; otherwise {@code null}. */
    public ReadOnlyStringProperty fallbackReasonProperty() {
        return fallbackReason.getReadOnlyProperty();
    }

    public @Nullable String getFallbackReason() {
        return fallbackReason.get();
    }

    /** The failure that the viewport shows as text, or {@code null}. */
    public ReadOnlyStringProperty messageProperty() {
        return message.getReadOnlyProperty();
    }

    public @Nullable String getMessage() {
        return message.get();
    }

    /** Stops drawing for good, and frees what it holds in the background. Any thread may call, more than once. */
    @Override
    public void close() {
        view().close();
        picture.close();
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + 640 + snappedRightInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + 480 + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset());
        double height = Math.max(0, getHeight() - snappedTopInset() - snappedBottomInset());
        picture.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
        messageBox.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
    }

    private void pulse() {
        refresh();
        if (picture.showNewest()) {
            site.presentations.composited();
        }
    }

    /** Tells the view where things stand. */
    private void refresh() {
        picture.measure();
        site.followStage();
        host.setShowing(Sight.isShowing(picture));
        host.resize(picture.pixelWidth(), picture.pixelHeight());
        site.presentations.update(getPresentation(), getMessage() != null);
    }

    private void report(Presentation active, @Nullable String reason) {
        activePresentation.set(active);
        fallbackReason.set(reason);
    }

    private void change(UnaryOperator<RenderSettings> change) {
        if (!following) {
            view().changeSettings(change);
        }
    }

    /** Makes the colour properties agree with settings that were changed on the view. */
    private void follow(RenderSettings settings) {
        picture.setPlaceholder(toColor(settings.background()));
        following = true;
        try {
            if (!backgroundColor.isBound()
                    && background().toArgb() != settings.background().toArgb()) {
                setBackgroundColor(toColor(settings.background()));
            }
            Rgba model = settings.modelColor();
            if (!modelColor.isBound() && !Objects.equals(toRgbaOrNull(getModelColor()), model)) {
                setModelColor(model == null ? null : toColor(model));
            }
        } finally {
            following = false;
        }
    }

    private Rgba background() {
        return toRgba(Objects.requireNonNullElse(getBackgroundColor(), DEFAULT_BACKGROUND));
    }

    private static @Nullable Rgba toRgbaOrNull(@Nullable Color color) {
        return color == null ? null : toRgba(color);
    }

    private static Rgba toRgba(Color color) {
        return Rgba.srgb(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity());
    }

    private static Color toColor(Rgba color) {
        int argb = color.toArgb();
        return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, color.alpha());
    }

    private final class News implements ViewListener {
        @Override
        public void showFrame(ByteBuffer pixels, int width, int height) {
            picture.offer(pixels, width, height);
        }

        @Override
        public void showMessage(@Nullable String text) {
            message.set(text);
            Platform.requestNextPulse();
        }

        @Override
        public void windowFailed(String reason) {
            site.presentations.failed(reason);
            refresh();
        }

        @Override
        public void viewChanged() {
            follow(view().settings());
            Platform.requestNextPulse();
        }
    }
}
