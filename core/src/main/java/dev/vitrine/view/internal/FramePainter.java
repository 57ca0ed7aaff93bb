package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Brings the scene up to a frame's moment and calls the renderer, on the render thread. */
final class FramePainter implements RenderFrame {
    /** Views with a fixed time step all start at this moment, so those that share a world agree on its time. */
    private static final long FIRST_STEP_NANOS = System.nanoTime();

    final Holdings holdings = new Holdings();

    private final ViewState state;
    private final Framing framing;
    private final CameraControls controls;
    private final UpdateLoop updates;
    private final SceneCamera camera = new SceneCamera();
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

    FramePainter(ViewState state, Framing framing, CameraControls controls, UpdateLoop updates) {
        this.state = state;
        this.framing = framing;
        this.controls = controls;
        this.updates = updates;
        world = state.world;
    }

    /** Takes the frame's size, time and settings, and returns its background. */
    float[] begin(int frameWidth, int frameHeight, Finish wanted) {
        finish = wanted;
        rough = false;
        width = frameWidth;
        height = frameHeight;
        long step = state.timeStepNanos;
        long now = step == 0 ? System.nanoTime() : frames > 0 ? nanos + step : FIRST_STEP_NANOS;
        if (frames == 0) {
            firstNanos = now;
            nanos = now;
        }
        holdings.uniforms.setTime((now - firstNanos) / 1e9, Math.max(0, now - nanos) / 1e9, frames++);
        nanos = now;
        wantsAnother = controls.fly(System.nanoTime());
        if (step > 0) {
            updates.catchUp(step, now);
        }
        settings = state.settings();
        holdings.uniforms.setSettings(settings);
        return holdings.uniforms.background();
    }

    /** Submits the frame's graphs. The locks are always taken in this order: renderer, mirror, scene, device. */
    void paint(RenderSurface target) {
        SceneRenderer current = state.renderer;
        if (current != renderer) {
            target.releaseAll();
            renderer = current;
        }
        world = state.world;
        WorldMirror mirror = holdings.mirror(world);
        synchronized (current) {
            synchronized (mirror) {
                takeScene(mirror);
                surface = target;
                try {
                    current.render(this);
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
        double detail = finish == Finish.FINAL ? 0 : settings.detailError();
        moving |= mirror.settle(finish == Finish.DRAFT, finish != Finish.FINAL);
        rough = detail > 0 && mirror.batches().hasLevels();
        unfinished = mirror.unfinished();
        holdings.uniforms.setDetail(detail);
        if (framing.apply(mirror, (double) width / height)) {
            camera.set(state.camera);
        }
        if (moving) {
            wantsAnother = true;
        }
        ViewState.Offset offset = state.offset;
        Bounds3 extent = camera.isOrthographic() ? mirror.objects().blocks().looseBounds() : Bounds3.EMPTY;
        holdings.uniforms.setCamera(camera, width, height, offset.shift(), offset.eye(), extent);
        cameraMoves = frames > 1
                && !(lastPosition.equals(holdings.uniforms.position())
                        && lastProjection.equals(holdings.uniforms.viewProjection()));
        lastPosition.set(holdings.uniforms.position());
        lastProjection.set(holdings.uniforms.viewProjection());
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
        return dest.set(holdings.uniforms.position());
    }

    @Override
    public Vector3d cameraTarget(Vector3d dest) {
        return camera.target(dest);
    }

    @Override
    public Matrix4d viewProjection(Matrix4d dest) {
        return dest.set(holdings.uniforms.viewProjection());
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
