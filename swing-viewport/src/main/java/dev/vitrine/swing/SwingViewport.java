package dev.vitrine.swing;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewClick;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import dev.vitrine.view.host.AccessibleDescription;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.host.PanelModel;
import dev.vitrine.view.host.PinAnchor;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.beans.BeanProperty;
import java.beans.JavaBean;
import java.beans.PropertyChangeListener;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingContainer;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A 3D view, drawn by Vulkan, in a Swing window.
 *
 * <pre>{@code
 * var viewport = new SwingViewport();
 * viewport.load(Path.of("robot.glb"));
 * frame.add(viewport);
 * }</pre>
 *
 * <p>Left drag orbits, right drag and the wheel zoom, middle or Shift drag pans, W S A D Q Z fly, and F frames the
 * model; {@link dev.vitrine.view.ViewControls} has the rest. Its action map has an action under each {@link ViewCommand},
 * so {@code getInputMap().put(stroke, ViewCommand.FRAME)} binds a key.
 *
 * <p>Its properties are bound, belong to the event dispatch thread, and follow what is changed on the {@link #view}. Any
 * thread may load, close and use the view. Close it when done; one that is dropped is freed when collected. It cannot be
 * serialised.
 */
@JavaBean(
        description = "A 3D view, drawn by Vulkan.",
        defaultProperty = "backgroundColor",
        defaultEventSet = "swingPick")
@SwingContainer(false)
@SuppressWarnings("serial")
public final class SwingViewport extends JComponent implements Accessible, AutoCloseable {
    private static final String HOVERED_PICK = "hoveredPick";

    private final Picture picture = new Picture(this);
    private final ViewHost host = new ViewHost(EventQueue::invokeLater, new ViewCallbacks());
    private final NativeSite site = new NativeSite(this, picture, host, this::report);
    private final WindowWatch watch = new WindowWatch(this, this::refresh);
    private final PinLayer pins = new PinLayer(this, picture, host);
    private final KeyCommands keys = new KeyCommands(this, host.view().controls());
    private final ViewProperties properties = new ViewProperties(host.view(), this::changed);
    final PanelModel.Source panels = new PanelModel.Source(host.view());
    private final Runnable showNewest = this::showNewest;
    private Presentation presentation = Presentation.COMPOSITED;
    private Presentation activePresentation = Presentation.COMPOSITED;
    private @Nullable String fallbackReason;
    private @Nullable String message;
    private @Nullable ViewPick hoveredPick;
    private List<SceneNode> selectedNodes = List.of();
    private boolean followsHover;
    private boolean presentationDue;

    /** Makes an empty viewport, and returns at once: the device starts in the background. */
    public SwingViewport() {
        setOpaque(true);
        setFocusable(true);
        keys.install();
        new SwingInput(this, picture, host, keys).listen();
        watch.listen();
        addPropertyChangeListener("backgroundColor", event -> {
            setOpaque(getBackgroundColor().getAlpha() == 255);
            repaint();
        });
        view().tools().addClickListener(this::clicked);
        view().tools().addSelectionListener(nodes -> {
            List<SceneNode> old = selectedNodes;
            selectedNodes = nodes;
            changed("selectedNodes", old, nodes);
        });
    }

    /** Returns what lies under the component: its world, camera, settings, renderer, device and updates. */
    public SceneView view() {
        return host.view();
    }

    /**
     * Reads a model in the background, shows it in place of the last one, and frames it. The last call wins, and its
     * future completes on the event dispatch thread. After a failure the current model stays, and the {@link
     * #getMessage message} says what is wrong.
     */
    public CompletableFuture<Model> load(Path file) {
        return view().load(file);
    }

    /** Reads a file's first clip in the background, and loops it on the model that is shown or being loaded. */
    public CompletableFuture<Playback> loadAnimation(Path file) {
        return view().loadAnimation(file);
    }

    /**
     * Finds, in the background, what the picture shows at a place in this component's coordinates, such as a mouse event's.
     * The future completes on the event dispatch thread, and is empty for the background.
     */
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        Point2D at = picture.toPixels(x, y);
        return host.pick(at.getX(), at.getY());
    }

    /** Returns where the picture shows a point of the world, in this component's coordinates; empty if it is behind the camera. */
    public Optional<Point2D> project(Vector3dc point) {
        return view().tools().project(point).map(pixel -> picture.fromPixels(pixel.x(), pixel.y()));
    }

    /**
     * Draws a {@code TYPE_INT_ARGB} picture of this many pixels in the background, without what is pinned. It completes on
     * the event dispatch thread.
     */
    public CompletableFuture<BufferedImage> snapshot(int width, int height) {
        return snapshot(width, height, UnaryOperator.identity());
    }

    /** Takes a snapshot with settings that are changed for it alone, as in {@code s -> s.withBackground(Rgba.TRANSPARENT)}. */
    public CompletableFuture<BufferedImage> snapshot(int width, int height, UnaryOperator<RenderSettings> change) {
        return host.snapshot(width, height, change, Picture::toImage);
    }

    /** Pins a component's middle to a point of the world; see {@link #pin(Component, SceneNode, Vector3dc, double, double)}. */
    public void pin(Component content, Vector3dc point) {
        pin(content, null, point);
    }

    /** Pins a component's middle to a point of a part; see {@link #pin(Component, SceneNode, Vector3dc, double, double)}. */
    public void pin(Component content, @Nullable SceneNode part, Vector3dc point) {
        pins.pin(content, part, point, PinAnchor.MIDDLE);
    }

    /**
     * Shows a component over the picture, at its preferred size, and keeps it on a point. It is hidden while the point is out
     * of the picture or cut away, or the part is not shown; what lies in front does not hide it. Pinning it again moves it,
     * and giving it another parent unpins it. While anything is pinned, frames are composited.
     *
     * @param part what the point moves with, and in whose space it is; {@code null} for the world
     * @param anchorX the place in the component that lies on the point: 0 for its left edge, 1 for its right
     * @param anchorY likewise 0 for its top edge, 1 for its bottom
     */
    public void pin(Component content, @Nullable SceneNode part, Vector3dc point, double anchorX, double anchorY) {
        pins.pin(content, part, point, new PinAnchor(anchorX, anchorY));
    }

    /** Takes a component away, if it is pinned here. */
    public void unpin(Component content) {
        pins.unpin(content);
    }

    /** Returns the model that was last loaded, or set on the view; or {@code null}. */
    public @Nullable Model getModel() {
        return view().model();
    }

    /** Returns the background of the picture. */
    public Color getBackgroundColor() {
        return requireNonNull(properties.color(RenderSetting.BACKGROUND));
    }

    /** Sets the background, shown exactly as given. It may be translucent; {@code null} stands for the default. */
    @BeanProperty(preferred = true, description = "The background of the picture.")
    public void setBackgroundColor(@Nullable Color color) {
        properties.setColor(RenderSetting.BACKGROUND, color);
    }

    /** Returns the colour in place of every material's base colour, or {@code null}. */
    public @Nullable Color getModelColor() {
        return properties.color(RenderSetting.MODEL_COLOR);
    }

    /** Sets a colour in place of every material's base colour, across loads; {@code null} gives them their own. */
    @BeanProperty(preferred = true, description = "The colour in place of every material's base colour.")
    public void setModelColor(@Nullable Color color) {
        properties.setColor(RenderSetting.MODEL_COLOR, color);
    }

    /** Returns the colour of the selection's outline and of measurements. */
    public Color getSelectionColor() {
        return requireNonNull(properties.color(RenderSetting.SELECTION_COLOR));
    }

    /** Sets the colour of the selection's outline and of measurements; {@code null} stands for the default. */
    @BeanProperty(preferred = true, description = "The colour of the selection's outline and of measurements.")
    public void setSelectionColor(@Nullable Color color) {
        properties.setColor(RenderSetting.SELECTION_COLOR, color);
    }

    /** Returns the colour of edges. */
    public Color getEdgeColor() {
        return requireNonNull(properties.color(RenderSetting.EDGE_COLOR));
    }

    /** Sets the colour of edges, where the view's settings show them; {@code null} stands for the default. */
    @BeanProperty(preferred = true, description = "The colour of edges.")
    public void setEdgeColor(@Nullable Color color) {
        properties.setColor(RenderSetting.EDGE_COLOR, color);
    }

    /** Returns what the left button does, apart from moving the camera. */
    public ViewTool getTool() {
        return view().tools().tool();
    }

    /** Sets what the left button does, apart from moving the camera; {@code NONE} by default. */
    @BeanProperty(preferred = true, description = "What the left button does, apart from moving the camera.")
    public void setTool(ViewTool tool) {
        view().tools().setTool(tool);
        properties.follow();
    }

    /** Returns whether input moves the camera. */
    public boolean isControlsEnabled() {
        return view().controls().isEnabled();
    }

    /** Sets whether input moves the camera; it does by default. */
    @BeanProperty(description = "Whether input moves the camera.")
    public void setControlsEnabled(boolean on) {
        view().controls().setEnabled(on);
        properties.follow();
    }

    /** Returns the world's selection, which this follows a moment later. Change it through {@code view().world().selection()}. */
    public List<SceneNode> getSelectedNodes() {
        return selectedNodes;
    }

    /**
     * Returns what lay under the pointer when it last moved with no button held, or {@code null}. Since that takes a pick
     * for each move, the viewport follows it only once this has been called, or a listener for it has been added.
     */
    public @Nullable ViewPick getHoveredPick() {
        followHover();
        return hoveredPick;
    }

    @Override
    public void addPropertyChangeListener(PropertyChangeListener listener) {
        super.addPropertyChangeListener(listener);
        followHover();
    }

    @Override
    public void addPropertyChangeListener(String property, PropertyChangeListener listener) {
        super.addPropertyChangeListener(property, listener);
        if (HOVERED_PICK.equals(property)) {
            followHover();
        }
    }

    private void followHover() {
        if (!followsHover) {
            followsHover = true;
            view().tools().addHoverListener(pick -> {
                ViewPick old = hoveredPick;
                hoveredPick = pick.orElse(null);
                changed(HOVERED_PICK, old, hoveredPick);
            });
        }
    }

    /** Has the listener told of each click, and what it hit. */
    public void addSwingPickListener(SwingPickListener listener) {
        listenerList.add(SwingPickListener.class, listener);
    }

    /** Removes the listener, if it has been added. */
    public void removeSwingPickListener(SwingPickListener listener) {
        listenerList.remove(SwingPickListener.class, listener);
    }

    /** Returns the listeners for clicks. */
    @BeanProperty(bound = false)
    public SwingPickListener[] getSwingPickListeners() {
        return listenerList.getListeners(SwingPickListener.class);
    }

    private void clicked(ViewClick click) {
        Point2D at = picture.fromPixels(click.x(), click.y());
        var event =
                new SwingPickEvent(this, click, new Point((int) Math.round(at.getX()), (int) Math.round(at.getY())));
        for (SwingPickListener listener : getSwingPickListeners()) {
            listener.pickClicked(event);
        }
    }

    /** Returns how frames should get on screen. */
    public Presentation getPresentation() {
        return presentation;
    }

    /** Sets how frames should get on screen; {@code COMPOSITED} by default. It may change at any time. */
    @BeanProperty(description = "How frames should get on screen.")
    public void setPresentation(Presentation wanted) {
        Presentation old = presentation;
        presentation = requireNonNull(wanted);
        updatePresentationSoon();
        changed("presentation", old, wanted);
    }

    /** Returns how frames do get on screen now. */
    public Presentation getActivePresentation() {
        return activePresentation;
    }

    /** Returns a sentence on why frames are composited although {@code NATIVE} is wanted and it is showing; otherwise {@code null}. */
    public @Nullable String getFallbackReason() {
        return fallbackReason;
    }

    /** Returns the failure that the viewport shows as text, or {@code null}. */
    public @Nullable String getMessage() {
        return message;
    }

    /** Stops drawing for good, and frees what it holds in the background. Any thread may call, more than once. */
    @Override
    public void close() {
        view().close();
        picture.close();
    }

    /** Returns 640 by 480 and the insets, unless a size has been set. */
    @Override
    public Dimension getPreferredSize() {
        Insets insets = getInsets();
        return isPreferredSizeSet()
                ? super.getPreferredSize()
                : new Dimension(insets.left + 640 + insets.right, insets.top + 480 + insets.bottom);
    }

    /** Returns no size, unless one has been set, so that a split pane can shrink it. */
    @Override
    public Dimension getMinimumSize() {
        return isMinimumSizeSet() ? super.getMinimumSize() : new Dimension();
    }

    @Override
    public void doLayout() {
        super.doLayout();
        site.layOut();
        pins.place();
    }

    /** Returns a canvas that describes the message, the model and the selection, unless a description has been set. */
    @Override
    @BeanProperty(bound = false, expert = true)
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new Narrator();
        }
        return accessibleContext;
    }

    /** Leaves a key to the application if its command has nothing to do, as Escape has with no selection. */
    @Override
    protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
        ViewCommand command = keys.command(stroke, condition);
        return command == null
                ? super.processKeyBinding(stroke, event, condition, pressed)
                : isEnabled() && !keys.wasOffered(event, condition) && host.press(command);
    }

    /** Lets go of a native window before AWT destroys it. */
    @Override
    public void removeNotify() {
        site.presentations.drop();
        super.removeNotify();
    }

    /** Returns false, since controls that are added to it may overlap. */
    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (!isPaintingForPrint()) {
            picture.followScale(((Graphics2D) graphics).getTransform());
            host.setScale(picture.scale());
            host.resize(picture.pixelWidth(), picture.pixelHeight());
            updatePresentationSoon();
        }
        picture.paint((Graphics2D) graphics, getBackgroundColor());
    }

    @Override
    protected void paintChildren(Graphics graphics) {
        super.paintChildren(graphics);
        if (message != null) {
            MessagePlate.paint((Graphics2D) graphics, message, picture.area());
        }
    }

    /** Adds a child of which the application's layout manager, if it has given one, is not to hear. */
    static void addUnmanaged(JComponent viewport, Component child) {
        LayoutManager layout = viewport.getLayout();
        viewport.setLayout(null);
        viewport.add(child);
        viewport.setLayout(layout);
    }

    /** Tells the view where things stand. */
    private void refresh() {
        GraphicsConfiguration screen = picture.followScreen();
        if (screen != null) {
            host.setDisplayRate(screen.getDevice().getDisplayMode().getRefreshRate());
        }
        host.resize(picture.pixelWidth(), picture.pixelHeight());
        host.setScale(picture.scale());
        host.setShowing(WindowWatch.canBeSeen(this));
        updatePresentationSoon();
    }

    /** Later, since a native window adds a child, which must not happen while AWT walks the hierarchy. */
    private void updatePresentationSoon() {
        if (!presentationDue && (presentation == Presentation.NATIVE || watch.watchesOthers() || site.isOpen())) {
            presentationDue = true;
            EventQueue.invokeLater(this::updatePresentation);
        }
    }

    private void updatePresentation() {
        presentationDue = false;
        watch.watchOthers(presentation == Presentation.NATIVE && isDisplayable());
        site.followCanvas();
        site.presentations.update(presentation, message != null);
    }

    private void report(Presentation active, @Nullable String reason) {
        Presentation oldActive = activePresentation;
        String oldReason = fallbackReason;
        activePresentation = active;
        fallbackReason = reason;
        changed("activePresentation", oldActive, active);
        changed("fallbackReason", oldReason, reason);
    }

    private void showNewest() {
        if (picture.takeNewest()) {
            site.presentations.composited();
            pins.place();
            repaint();
        }
    }

    /** Swing itself would tell of a change from {@code null} to {@code null}. */
    private void changed(String property, @Nullable Object old, @Nullable Object now) {
        if (!Objects.equals(old, now)) {
            firePropertyChange(property, old, now);
            if (accessibleContext instanceof Narrator narrator) {
                narrator.follow();
            }
        }
    }

    private final class Narrator extends AccessibleJComponent {
        private String told = getAccessibleDescription();

        @Override
        public AccessibleRole getAccessibleRole() {
            return AccessibleRole.CANVAS;
        }

        @Override
        public String getAccessibleName() {
            return Objects.requireNonNullElse(super.getAccessibleName(), Messages.get("viewport.role"));
        }

        @Override
        public String getAccessibleDescription() {
            return accessibleDescription != null
                    ? accessibleDescription
                    : AccessibleDescription.describe(message, getModel(), selectedNodes);
        }

        void follow() {
            String old = told;
            told = getAccessibleDescription();
            firePropertyChange(ACCESSIBLE_DESCRIPTION_PROPERTY, old, told);
        }
    }

    private final class ViewCallbacks implements ViewListener {
        @Override
        public void showFrame(ByteBuffer pixels, int width, int height) {
            if (picture.offer(pixels, width, height)) {
                EventQueue.invokeLater(showNewest);
            }
        }

        @Override
        public void placePins(List<PinPlace> places) {
            picture.placePins(places);
        }

        @Override
        public void showMessage(@Nullable String text) {
            String old = message;
            message = text;
            repaint();
            updatePresentationSoon();
            changed("message", old, text);
        }

        @Override
        public void windowFailed(String reason) {
            site.presentations.failed(reason);
            updatePresentationSoon();
        }

        @Override
        public void viewChanged() {
            properties.follow();
            keys.follow();
            panels.viewChanged();
            updatePresentationSoon();
        }
    }
}
