package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.internal.stats.Diagnostics;
import dev.vitrine.view.internal.tool.Marks;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Brings the scene up to a frame's moment and calls the renderer, on the render thread. */
final class FramePainter implements SceneFrame {
    /** Views with a fixed time step all start at this moment, so those that share a world agree on its time. */
    private static final long FIRST_STEP_NANOS = System.nanoTime();

    final ViewResources resources = new ViewResources();

    final Diagnostics diagnostics;

    private final ViewState state;
    private final Framing framing;
    private final ViewCore core;
    private final Marks marks;
    private final Runnable redraw;
    private final UpdateLoop updates;
    private final Lens lens = new Lens();
    private final SceneCamera camera = lens.camera;
    private @Nullable Tile tile;
    private World world;
    private RenderSettings settings = RenderSettings.DEFAULT;
    private @Nullable SceneRenderer renderer;
    private @Nullable RenderSurface surface;
    private final Matrix4d lastProjection = new Matrix4d();
    private final Vector3d lastPosition = new Vector3d();
    private Finish finish = Finish.FINAL;
    private boolean cameraMoves;
    private boolean rough;
    private int unfinished;
    private int width;
    private int height;
    private long frames;
    private long firstNanos;
    private long nanos;
    private volatile boolean wantsAnother;

    /** What a frame is for. */
    enum Finish {
        /** For a changing picture on screen: large content arrives over several. */
        DRAFT,
        /** Like a draft, but with all content. */
        WHOLE_DRAFT,
        /** Full detail and smooth edges. */
        FINAL
    }

    /**
     * The picture that an off-screen frame is a part of, and where in it the frame lies.
     *
     * @param follows whether it shows the same moment as the frame before
     */
    record Tile(int wholeWidth, int wholeHeight, int left, int top, boolean follows, RenderSettings settings) {}

    FramePainter(ViewCore core, Framing framing, Marks marks) {
        this.core = core;
        state = core.state();
        this.framing = framing;
        this.marks = marks;
        redraw = core::requestFrame;
        updates = core.updates();
        diagnostics = core.diagnostics();
        world = state.world;
    }

    /** Makes the next frame one off screen, or with {@code null} one for the viewport. */
    void setTile(@Nullable Tile next) {
        tile = next;
    }

    private boolean follows() {
        return tile != null && tile.follows();
    }

    /** Takes the frame's size, time and settings, and returns its background. */
    float[] begin(int frameWidth, int frameHeight, Finish wanted) {
        finish = wanted;
        rough = false;
        width = frameWidth;
        height = frameHeight;
        if (follows()) {
            return resources.uniforms.background();
        }
        long step = state.timeStepNanos;
        long now = step == 0 ? System.nanoTime() : frames > 0 ? nanos + step : FIRST_STEP_NANOS;
        if (frames == 0) {
            firstNanos = now;
            nanos = now;
        }
        resources.uniforms.setTime((now - firstNanos) / 1e9, Math.max(0, now - nanos) / 1e9, frames++);
        nanos = now;
        wantsAnother = core.navigator().advance(System.nanoTime());
        wantsAnother |= core.glide().advance(System.nanoTime());
        if (step > 0) {
            updates.catchUp(step, now);
        }
        settings = tile == null ? state.settings() : tile.settings();
        resources.uniforms.setSettings(settings);
        return resources.uniforms.background();
    }

    /** Submits the frame's graphs. The locks are always taken in this order: renderer, mirror, scene, device. */
    void paint(RenderSurface target) {
        SceneRenderer current = state.renderer;
        if (current != renderer) {
            target.releaseAll();
            renderer = current;
        }
        world = state.world;
        WorldMirror mirror = resources.mirror(world);
        synchronized (current) {
            synchronized (mirror) {
                if (!follows()) {
                    takeScene(mirror);
                }
                aim(mirror);
                diagnostics.sceneTaken(target);
                surface = target;
                try {
                    current.render(this);
                    marks.draw(this, lens, tile == null);
                    if (tile == null) {
                        diagnostics.drawOverlay(this, target);
                    }
                } finally {
                    surface = null;
                }
            }
        }
    }

    private void takeScene(WorldMirror mirror) {
        boolean moving;
        synchronized (state.sceneLock) {
            if (state.timeStepNanos == 0) {
                nanos = System.nanoTime();
            }
            moving = SceneAccess.get().publish(world, nanos);
            moving |= mirror.take(nanos);
            moving |= updates.cameraMotion().apply(camera.set(state.camera), nanos);
        }
        // The edges of simplified triangles would be seen to change.
        boolean exact = finish == Finish.FINAL
                || settings.edges() == EdgeStyle.TRIANGLES
                || settings.edges() == EdgeStyle.WIREFRAME;
        double detail = exact ? 0 : settings.detailError();
        moving |= mirror.settle(finish == Finish.DRAFT, finish != Finish.FINAL);
        rough = detail > 0 && mirror.batches().hasLevels();
        unfinished = mirror.unfinished();
        resources.uniforms.setDetail(detail);
        if (framing.apply(
                mirror, tile == null ? (double) width / height : (double) tile.wholeWidth() / tile.wholeHeight())) {
            camera.set(state.camera);
        }
        if (moving) {
            wantsAnother = true;
        }
    }

    private void aim(WorldMirror mirror) {
        ViewState.Offset offset = state.offset;
        ViewState.Size screen = state.size;
        Bounds3 extent = camera.isOrthographic() ? mirror.objects().blocks().looseBounds() : Bounds3.EMPTY;
        int wholeHeight = tile == null ? height : tile.wholeHeight();
        double scale = tile == null ? state.scale : state.scaleAt(wholeHeight);
        lens.aim(
                tile == null ? width : tile.wholeWidth(),
                wholeHeight,
                Math.max(1, scale),
                offset.shift(),
                offset.eye(),
                extent);
        if (tile == null || screen.isEmpty()) {
            core.picker().shown(lens, settings, mirror);
        }
        if (tile == null) {
            core.picker().prepare(mirror);
        }
        if (tile != null && (tile.wholeWidth() != width || tile.wholeHeight() != height || tile.left() != 0)) {
            lens.crop(tile.left(), tile.top(), width, height);
        }
        resources.uniforms.setLens(lens);
        cameraMoves =
                frames > 1 && !(lastPosition.equals(lens.position()) && lastProjection.equals(lens.viewProjection()));
        lastPosition.set(lens.position());
        lastProjection.set(lens.viewProjection());
    }

    List<PinPlace> pinPlaces() {
        return tile == null ? core.pins().place(lens, world, settings) : List.of();
    }

    /** Returns whether a final frame would look better than the last one. */
    boolean wasRough() {
        return rough;
    }

    int unfinished() {
        return unfinished;
    }

    /** Returns whether something in the last frame was still on its way. */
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
        int count = cameraMoves && finish != Finish.FINAL ? moving : resting;
        rough |= count != resting;
        return count;
    }

    @Override
    public double seconds() {
        return (nanos - firstNanos) / 1e9;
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
        return camera.upAxis();
    }

    @Override
    public Vector3d cameraTarget(Vector3d dest) {
        return camera.target(dest);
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
