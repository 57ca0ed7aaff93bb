package dev.vitrine.fx;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.ViewTools;
import dev.vitrine.view.host.AccessibleDescription;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelModel;
import dev.vitrine.view.host.PinAnchor;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.PixelFrame;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.joml.Vector3dc;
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
 * model; {@link dev.vitrine.view.ViewControls} has the rest. Its properties belong to the JavaFX thread, as any node's
 * do, and follow what is changed on the {@link #view} unless they are bound. Any thread may load, close and use the view.
 * Close it when done; one that is dropped is freed when collected.
 *
 * <p>Its style class is {@code fx-viewport}. Beside a region's CSS properties it has one for each {@link
 * RenderSetting}, such as {@code -vitrine-tone-mapping}. The name of a colour ends in {@code -color}, as in {@code
 * -vitrine-background-color}.
 */
public final class FxViewport extends Region implements AutoCloseable {
    private final ObjectProperty<ViewTool> tool = new SimpleObjectProperty<>(this, "tool", ViewTool.NONE);
    private final BooleanProperty controlsEnabled = new SimpleBooleanProperty(this, "controlsEnabled", true);
    private final ObjectProperty<Presentation> presentation =
            new SimpleObjectProperty<>(this, "presentation", Presentation.COMPOSITED);
    private final ObjectProperty<@Nullable EventHandler<? super FxPickEvent>> onPickClicked =
            new SimpleObjectProperty<>(this, "onPickClicked");
    private final ReadOnlyObjectWrapper<Presentation> activePresentation =
            new ReadOnlyObjectWrapper<>(this, "activePresentation", Presentation.COMPOSITED);
    private final ReadOnlyStringWrapper fallbackReason = new ReadOnlyStringWrapper(this, "fallbackReason");
    private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper(this, "message");
    private final ReadOnlyObjectWrapper<@Nullable Model> model = new ReadOnlyObjectWrapper<>(this, "model");
    private final ReadOnlyObjectWrapper<@Nullable ViewPick> hoveredPick =
            new ReadOnlyObjectWrapper<>(this, "hoveredPick");
    private final ObservableList<SceneNode> selected = FXCollections.observableArrayList();
    private final ObservableList<SceneNode> selectedNodes = FXCollections.unmodifiableObservableList(selected);
    private final Picture picture = new Picture(ViewColors.toColor(RenderSettings.DEFAULT.background()));
    private final MessageBox messageBox = new MessageBox(message);
    private final ViewHost host = new ViewHost(Platform::runLater, new News());
    private final NativeSite site = new NativeSite(picture, host, this::report);
    private final PinLayer pins = new PinLayer(host);
    private final ViewLinks links = new ViewLinks();
    private final ViewColors colors = new ViewColors(this, host.view(), links);
    final ViewStyles styles = new ViewStyles(host.view(), colors);
    final PanelModel.Source panels = new PanelModel.Source(host.view());
    private boolean followsHover;

    /** Makes an empty viewport, and returns at once: the device starts in the background. */
    public FxViewport() {
        getStyleClass().add("fx-viewport");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleRoleDescription(Messages.get("viewport.role"));
        getChildren().addAll(picture, pins, messageBox);
        new FxInput(this, picture, host).listen();
        SceneWatch.watch(this, this::pulse, this::refresh);
        ViewTools tools = view().tools();
        links.link(tool, tools::tool, next -> tools.setTool(Objects.requireNonNullElse(next, ViewTool.NONE)));
        links.link(controlsEnabled, view().controls()::isEnabled, view().controls()::setEnabled);
        presentation.subscribe((old, wanted) -> Platform.requestNextPulse());
        onPickClicked.subscribe((old, handler) -> setEventHandler(FxPickEvent.PICK_CLICKED, handler));
        tools.addClickListener(click -> fireEvent(new FxPickEvent(click, picture.fromPixels(click.x(), click.y()))));
        tools.addSelectionListener(selected::setAll);
        InvalidationListener narrator = changed -> notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        Stream.of(message, model, selected).forEach(told -> told.addListener(narrator));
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

    /**
     * Finds, in the background, what the picture shows at a place in this node's coordinates, such as a mouse event's. The
     * future completes on the JavaFX thread, and is empty for the background.
     */
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        Point2D at = picture.toPixels(x, y);
        return host.pick(at.getX(), at.getY());
    }

    /** Returns where the picture shows a point of the world, in this node's coordinates; empty if it is behind the camera. */
    public Optional<Point2D> project(Vector3dc point) {
        return view().tools().project(point).map(pixel -> picture.fromPixels(pixel.x(), pixel.y()));
    }

    /** Draws a picture of this many pixels in the background, without what is pinned. It completes on the JavaFX thread. */
    public CompletableFuture<Image> snapshot(int width, int height) {
        return snapshot(width, height, UnaryOperator.identity());
    }

    /** Takes a snapshot with settings that are changed for it alone, as in {@code s -> s.withBackground(Rgba.TRANSPARENT)}. */
    public CompletableFuture<Image> snapshot(int width, int height, UnaryOperator<RenderSettings> change) {
        return host.snapshot(width, height, change, Picture::toImage);
    }

    /** Pins a node's middle to a point of the world; see {@link #pin(Node, SceneNode, Vector3dc, double, double)}. */
    public void pin(Node content, Vector3dc point) {
        pin(content, null, point);
    }

    /** Pins a node's middle to a point of a part; see {@link #pin(Node, SceneNode, Vector3dc, double, double)}. */
    public void pin(Node content, @Nullable SceneNode part, Vector3dc point) {
        pins.pin(content, part, point, PinAnchor.MIDDLE);
    }

    /**
     * Shows a node over the picture, at its preferred size, and keeps it on a point. It is hidden while the point is out of
     * the picture or cut away, or the part is not shown; what lies in front does not hide it. Pinning it again moves it, and
     * giving it another parent unpins it. While anything is pinned, frames are composited.
     *
     * @param part what the point moves with, and in whose space it is; {@code null} for the world
     * @param anchorX the place in the node that lies on the point: 0 for its left edge, 1 for its right
     * @param anchorY likewise 0 for its top edge, 1 for its bottom
     */
    public void pin(Node content, @Nullable SceneNode part, Vector3dc point, double anchorX, double anchorY) {
        pins.pin(content, part, point, new PinAnchor(anchorX, anchorY));
    }

    /** Takes a node away, if it is pinned here. */
    public void unpin(Node content) {
        pins.unpin(content);
    }

    /** The model that was last loaded, or set on the view; or {@code null}. */
    public ReadOnlyObjectProperty<@Nullable Model> modelProperty() {
        return model.getReadOnlyProperty();
    }

    public @Nullable Model getModel() {
        return model.get();
    }

    /** The background, shown exactly as given. It may be translucent; {@code null} stands for the default. */
    public ObjectProperty<@Nullable Color> backgroundColorProperty() {
        return colors.get(RenderSetting.BACKGROUND);
    }

    public @Nullable Color getBackgroundColor() {
        return backgroundColorProperty().get();
    }

    public void setBackgroundColor(@Nullable Color color) {
        links.set(backgroundColorProperty(), color);
    }

    /** The colour in place of every material's base colour, across loads; {@code null}, the default, for their own. */
    public ObjectProperty<@Nullable Color> modelColorProperty() {
        return colors.get(RenderSetting.MODEL_COLOR);
    }

    public @Nullable Color getModelColor() {
        return modelColorProperty().get();
    }

    public void setModelColor(@Nullable Color color) {
        links.set(modelColorProperty(), color);
    }

    /** The colour of the selection's outline and of measurements; {@code null} stands for the default. */
    public ObjectProperty<@Nullable Color> selectionColorProperty() {
        return colors.get(RenderSetting.SELECTION_COLOR);
    }

    public @Nullable Color getSelectionColor() {
        return selectionColorProperty().get();
    }

    public void setSelectionColor(@Nullable Color color) {
        links.set(selectionColorProperty(), color);
    }

    /** The colour of edges, where the view's settings show them; {@code null} stands for the default. */
    public ObjectProperty<@Nullable Color> edgeColorProperty() {
        return colors.get(RenderSetting.EDGE_COLOR);
    }

    public @Nullable Color getEdgeColor() {
        return edgeColorProperty().get();
    }

    public void setEdgeColor(@Nullable Color color) {
        links.set(edgeColorProperty(), color);
    }

    /** What the left button does, apart from moving the camera; {@code NONE} by default. */
    public ObjectProperty<ViewTool> toolProperty() {
        return tool;
    }

    public ViewTool getTool() {
        return tool.get();
    }

    public void setTool(ViewTool next) {
        links.set(tool, requireNonNull(next));
        if (next == ViewTool.NONE && getTool() == next) {
            // The property also reads NONE while a custom tool is active, and so may not have changed.
            view().tools().setTool(next);
        }
    }

    /** Whether input moves the camera; it does by default. */
    public BooleanProperty controlsEnabledProperty() {
        return controlsEnabled;
    }

    public boolean isControlsEnabled() {
        return controlsEnabled.get();
    }

    public void setControlsEnabled(boolean on) {
        links.set(controlsEnabled, on);
    }

    /** The handler for {@link FxPickEvent#PICK_CLICKED}. */
    public ObjectProperty<@Nullable EventHandler<? super FxPickEvent>> onPickClickedProperty() {
        return onPickClicked;
    }

    public @Nullable EventHandler<? super FxPickEvent> getOnPickClicked() {
        return onPickClicked.get();
    }

    public void setOnPickClicked(@Nullable EventHandler<? super FxPickEvent> handler) {
        onPickClicked.set(handler);
    }

    /**
     * What lay under the pointer when it last moved with no button held, or {@code null}. Since that takes a pick for each
     * move, the viewport follows it only from the first use of this property on.
     */
    public ReadOnlyObjectProperty<@Nullable ViewPick> hoveredPickProperty() {
        if (!followsHover) {
            followsHover = true;
            view().tools().addHoverListener(pick -> hoveredPick.set(pick.orElse(null)));
        }
        return hoveredPick.getReadOnlyProperty();
    }

    public @Nullable ViewPick getHoveredPick() {
        return hoveredPickProperty().get();
    }

    /** Returns a list that follows the world's selection, a moment later. Change it through {@code view().world().selection()}. */
    public ObservableList<SceneNode> getSelectedNodes() {
        return selectedNodes;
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

    /** Returns the CSS properties of this class and those above it. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return ViewStyles.CSS;
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return getClassCssMetaData();
    }

    /** Unless an accessible text has been set, the text tells of the message, the model and the selection. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT && getAccessibleText() == null
                ? AccessibleDescription.describe(getMessage(), getModel(), selected)
                : super.queryAccessibleAttribute(attribute, parameters);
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
        pins.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
        messageBox.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
    }

    private void pulse() {
        refresh();
        if (picture.showNewest()) {
            site.presentations.composited();
        }
        PixelFrame<?> frame = picture.shown();
        if (frame != null) {
            pins.place(frame, picture);
        }
    }

    /** Tells the view where things stand. */
    private void refresh() {
        picture.measure();
        site.followStage();
        host.setShowing(NodeVisibility.isShowing(picture));
        host.setScale(picture.scale());
        host.resize(picture.pixelWidth(), picture.pixelHeight());
        site.presentations.update(getPresentation(), getMessage() != null);
    }

    private void report(Presentation active, @Nullable String reason) {
        activePresentation.set(active);
        fallbackReason.set(reason);
    }

    private final class News implements ViewListener {
        @Override
        public void showFrame(ByteBuffer pixels, int width, int height) {
            picture.offer(pixels, width, height);
        }

        @Override
        public void placePins(List<PinPlace> places) {
            picture.placePins(places);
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
            picture.setPlaceholder(ViewColors.toColor(view().settings().background()));
            links.follow();
            model.set(view().model());
            panels.viewChanged();
            Platform.requestNextPulse();
        }
    }
}
