package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.scene.World;
import dev.vitrine.view.internal.sink.Tile;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The frame being drawn, as renderers see it. A view uses one for all its frames, on its render thread. */
final class ViewFrame implements SceneFrame {
    final Lens lens = new Lens();
    final FrameClock clock = new FrameClock();

    private final ViewState state;
    private final ViewResources resources;
    private final Runnable redraw;
    private World world;
    private RenderSettings settings = RenderSettings.DEFAULT;
    private FrameQuality quality = FrameQuality.FINAL;
    private @Nullable Tile tile;
    private @Nullable RenderSurface surface;
    private int width;
    private int height;
    private boolean cameraMoves;
    private boolean rough;
    private volatile boolean wantsAnother;

    ViewFrame(ViewState state, ViewResources resources, Runnable redraw) {
        this.state = state;
        this.resources = resources;
        this.redraw = redraw;
        world = state.world;
    }

    /** Starts a frame for the viewport, or with a tile one off screen. */
    void begin(ViewState.Size size, FrameQuality wanted, @Nullable Tile part) {
        width = size.width();
        height = size.height();
        quality = wanted;
        tile = part;
        rough = false;
        if (advances()) {
            wantsAnother = false;
        }
    }

    /** Returns whether it shows a later moment than the frame before, as all do but a picture's further tiles. */
    boolean advances() {
        return tile == null || !tile.sameMoment();
    }

    @Nullable
    Tile tile() {
        return tile;
    }

    boolean isOnScreen() {
        return tile == null;
    }

    /** Returns the width of the picture, of which the frame may be a tile. */
    int wholeWidth() {
        return tile == null ? width : tile.wholeWidth();
    }

    int wholeHeight() {
        return tile == null ? height : tile.wholeHeight();
    }

    FrameQuality quality() {
        return quality;
    }

    /** Takes the settings, once the updates that may change them have run. */
    void takeSettings() {
        settings = tile == null ? state.settings() : tile.settings();
    }

    void takeWorld() {
        world = state.world;
    }

    void setCameraMoves(boolean moves) {
        cameraMoves = moves;
    }

    /** Lets graphs run on a surface, or with {@code null} no longer. */
    void setSurface(@Nullable RenderSurface target) {
        surface = target;
    }

    void markRough() {
        rough = true;
    }

    /** Returns whether a final frame would look better than this one. */
    boolean isRough() {
        return rough;
    }

    /** Returns whether something in this frame was still on its way. */
    boolean wantsAnother() {
        return wantsAnother;
    }

    @Override
    public WorldMirror mirror() {
        return resources.mirror(world);
    }

    @Override
    public Runnable redraw() {
        return redraw;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public Gpu gpu() {
        return requireNonNull(state.runningGpu);
    }

    @Override
    public World world() {
        return world;
    }

    @Override
    public RenderSettings settings() {
        return settings;
    }

    @Override
    public int samples() {
        int resting = gpu().nearestSampleCount(settings.samples());
        int moving = settings.movingSamples() > 0
                ? gpu().nearestSampleCount(settings.movingSamples())
                : gpu().kind() == Gpu.Kind.SOFTWARE ? 1 : resting;
        int count = cameraMoves && quality != FrameQuality.FINAL ? moving : resting;
        rough |= count != resting;
        return count;
    }

    @Override
    public double seconds() {
        return clock.seconds();
    }

    @Override
    public Vector3d cameraPosition(Vector3d dest) {
        return dest.set(lens.position());
    }

    @Override
    public double pixelSize() {
        return lens.pixelSize();
    }

    @Override
    public double scale() {
        return lens.scale();
    }

    @Override
    public UpAxis upAxis() {
        return lens.camera.upAxis();
    }

    @Override
    public Vector3d cameraTarget(Vector3d dest) {
        return lens.camera.target(dest);
    }

    @Override
    public Matrix4d viewProjection(Matrix4d dest) {
        return dest.set(lens.viewProjection());
    }

    @Override
    public void run(RenderGraph graph) {
        surface().run(graph);
    }

    @Override
    public void runOnce(RenderGraph graph) {
        surface().runOnce(graph);
    }

    @Override
    public void release(RenderGraph graph) {
        surface().release(graph);
    }

    @Override
    public void requestFrame() {
        wantsAnother = true;
    }

    private RenderSurface surface() {
        if (surface == null) {
            throw new IllegalStateException("A frame can be used only within SceneRenderer.render.");
        }
        return surface;
    }
}
