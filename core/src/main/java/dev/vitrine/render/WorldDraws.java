package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.BrepEdgeList;
import dev.vitrine.render.internal.BucketList;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.render.internal.CullRound;
import dev.vitrine.render.internal.DrawConditions;
import dev.vitrine.render.internal.EnvironmentMaps;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.SurfaceList;
import dev.vitrine.render.internal.TriangleList;
import dev.vitrine.render.internal.WorldPasses;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.texture.TextureData;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A frame's world as draw nodes, for a graph of one's own. It adds compute passes that skin and cull; its nodes then
 * draw each material's objects with one indirect call, with equal geometry instanced. Their fragment shaders include
 * {@code <vitrine/surface.glsl>}. Use it within one renderer, and call {@link #update} before running the graph.
 */
public final class WorldDraws {
    /** The usual vertex shader. One's own includes {@code <vitrine/vertex.glsl>}. */
    public static final Shader VERTEX_SHADER = BuiltIn.shader("world/surface.vert");

    private static final GraphicsPipeline DEPTH_ONLY = GraphicsPipeline.of(BuiltIn.shader("world/depth.vert"));

    private final Vector3d eye = new Vector3d();
    private final WorldPasses passes;
    private final List<BucketList> lists = new ArrayList<>();
    private final List<BrepEdgeList> edgeLists = new ArrayList<>();
    private final Set<SurfaceList.Kind> kinds = EnumSet.noneOf(SurfaceList.Kind.class);
    private final List<DrawNode> litNodes = new ArrayList<>();
    private final WorldMirror.Dependent dependent = this::dropOutdated;

    /** Held while the nodes change: a mirror may have them dropped while a view of another world updates them. */
    private final Object updating = new Object();

    private @Nullable WorldMirror mirror;
    private @Nullable DrawConditions conditions;
    private EnvironmentMaps environment = EnvironmentMaps.of(null);
    private @Nullable TextureData panorama;
    private long revision = -1;
    private boolean transmission;
    private boolean transparency;
    private boolean selection;

    /** Chooses how surfaces are drawn. It is asked on the render thread, and again when a material has changed. */
    @FunctionalInterface
    public interface Pipelines {
        /** Takes a material, and one of the geometries that it is drawn on: all have its primitive and attributes. */
        GraphicsPipeline of(PbrMaterial material, Geometry geometry);
    }

    /** Adds its compute passes to a graph, in whose passes alone its nodes can be drawn. */
    public WorldDraws(RenderGraph graph) {
        passes = new WorldPasses(graph);
    }

    /**
     * Returns a node that draws the opaque surfaces in a pass, and declares what it reads there. Each material sets the
     * pipeline's topology and culling. With no {@link #transparent} node, blended ones are cut out at half opacity.
     */
    public DrawNode opaque(GraphicsPass pass, GraphicsPipeline pipeline) {
        return opaque(pass, (material, geometry) -> pipeline);
    }

    /** Like {@link #opaque(GraphicsPass, GraphicsPipeline)}, asking for each material's pipeline when it has changed. */
    public DrawNode opaque(GraphicsPass pass, Pipelines pipelines) {
        return add(pass, pipelines, SurfaceList.Kind.OPAQUE);
    }

    /** Returns a node that draws the surfaces that light passes through, such as glass, which {@link #opaque} then leaves out. */
    public DrawNode transmissive(GraphicsPass pass, Pipelines pipelines) {
        return add(pass, pipelines, SurfaceList.Kind.TRANSMISSIVE);
    }

    /** Returns a node that draws the blended surfaces, in no particular order. */
    public DrawNode transparent(GraphicsPass pass, Pipelines pipelines) {
        return add(pass, pipelines, SurfaceList.Kind.TRANSPARENT);
    }

    /** Returns a node that draws the selected objects of every material, hidden ones too. */
    public DrawNode selected(GraphicsPass pass, Pipelines pipelines) {
        return add(pass, pipelines, SurfaceList.Kind.SELECTED);
    }

    /** Returns a node that draws the objects of every material, whatever other nodes draw. */
    public DrawNode all(GraphicsPass pass, Pipelines pipelines) {
        return add(pass, pipelines, SurfaceList.Kind.ALL);
    }

    /**
     * Returns a node that draws the {@link Geometry#edges real edges} of CAD solids, one logical pixel wide and blended over
     * their faces. The shader gets the camera-relative position at location 0, and gives premultiplied colours.
     */
    public DrawNode edges(Shader fragment) {
        var list = new BrepEdgeList(fragment);
        edgeLists.add(list);
        return lit(list.root());
    }

    /** Returns a node that runs a shader, which includes {@code <vitrine/triangles.glsl>}, once for each triangle. */
    public DrawNode triangles(ComputePass pass, Shader shader) {
        DrawNode all = DrawNode.group();
        for (CullRound round : passes.rounds()) {
            passes.declare(pass, round);
            all.add(add(new TriangleList(passes, round, shader)));
        }
        return all;
    }

    /**
     * Returns a node that draws the depth of the opaque triangles that have no holes. Before {@link #opaque}, it spares
     * the shading of what is hidden.
     */
    public DrawNode depth(GraphicsPass pass) {
        return add(pass, (material, geometry) -> DEPTH_ONLY, SurfaceList.Kind.SOLID);
    }

    /**
     * Turns on occlusion culling. The nodes made so far then leave out what was hidden in the last frame; the node
     * returned draws the opaque surfaces that have come out since, and nodes made later draw all that is not hidden.
     *
     * @param depth what the nodes made so far have drawn, at the output's size
     * @param samples those of {@code depth}
     */
    public DrawNode disoccluded(GraphicsPass pass, GraphImage depth, int samples, Pipelines pipelines) {
        CullRound late = passes.addLateRound(depth, samples);
        passes.declare(pass, late);
        return add(new SurfaceList(passes, late, pipelines, SurfaceList.Kind.OPAQUE));
    }

    /** Returns a node above {@code child} that binds the lights and the environment for {@code <vitrine/lighting.glsl>}. */
    public DrawNode lit(DrawNode child) {
        DrawNode node = DrawNode.group(child).optional();
        litNodes.add(node);
        revision = -1;
        return node;
    }

    /**
     * Sets how far outside the camera's view an object is still drawn, in the world's units: 0 by default, or infinite.
     *
     * @throws IllegalArgumentException if it is below 0 or not a number
     */
    public WorldDraws setCullMargin(double distance) {
        if (!(distance >= 0)) {
            throw new IllegalArgumentException("A margin must be 0 or above, not " + distance + ".");
        }
        passes.setMargin(distance);
        return this;
    }

    /** Sets whether back faces are drawn whatever the material says, as for shadows; off by default. */
    public WorldDraws setDoubleSided(boolean on) {
        passes.setDoubleSided(on);
        invalidate();
        return this;
    }

    /** Brings the passes and nodes up to date with the frame's world. With no change there, it does next to nothing. */
    public void update(RenderFrame frame) {
        WorldMirror current = SceneFrame.of(frame).mirror();
        if (panorama != frame.settings().environment()) {
            environment = EnvironmentMaps.of(frame.settings().environment());
            panorama = frame.settings().environment();
        }
        environment.prepare(frame);
        synchronized (updating) {
            if (current == mirror && current.revision() == revision && conditions != null && conditions.holdIn(frame)) {
                return;
            }
            revision = -1;
            try {
                describe(current, frame);
            } catch (RuntimeException | Error e) {
                clear();
                throw e;
            }
        }
        current.addDependent(dependent);
    }

    private void dropOutdated(WorldMirror source) {
        synchronized (updating) {
            if (source == mirror && (source.revision() != revision || !source.isViewed())) {
                clear();
                mirror = source.isViewed() ? source : null;
            }
        }
    }

    private void clear() {
        revision = -1;
        lists.forEach(BucketList::clear);
        edgeLists.forEach(BrepEdgeList::clear);
        passes.clear();
    }

    private void describe(WorldMirror current, RenderFrame frame) {
        DrawConditions now = DrawConditions.of(frame, kinds);
        passes.update(current, now);
        lists.forEach(list -> list.update(current, now));
        edgeLists.forEach(list -> list.update(current.objects()));
        for (DrawNode node : litNodes) {
            environment.bind(node);
            node.bind("Lights", current.lights().buffer())
                    .bind("FirstLights", current.lights().buffer())
                    .constant("FEW_LIGHTS", Math.min(5, current.lights().count()))
                    .constant("DIRECTIONAL_LIGHTS", current.lights().directionalMask())
                    .constant("HAS_AMBIENT", now.ambient())
                    .constant("SECTIONS", now.sections())
                    .constant("TONE_MAPPING", DrawConditions.code(now.toneMapping()));
        }
        transparency = current.scene().hasTransparency(frame.settings());
        transmission = current.scene().hasTransmission();
        selection = current.scene().hasSelectedGeometry();
        mirror = current;
        conditions = now;
        revision = current.revision();
    }

    /** Makes the next {@link #update} ask for all pipelines again. */
    public void invalidate() {
        synchronized (updating) {
            revision = -1;
            lists.forEach(BucketList::invalidate);
        }
    }

    /** Returns whether a {@link #transparent} node has anything to draw, as of the last update. */
    public boolean hasTransparency() {
        return transparency;
    }

    /** Returns whether a {@link #selected} node has anything to draw, as of the last update. */
    public boolean hasSelection() {
        return selection;
    }

    /** Returns whether any material lets light through, as of the last update. */
    public boolean hasTransmission() {
        return transmission;
    }

    /**
     * Returns whether a depth pre-pass with {@link #depth} is likely to pay: in a scene of up to 300,000 triangles with an
     * overdraw of three or more, when the frame's camera is inside it.
     */
    public boolean depthFirstPays(RenderFrame frame) {
        return SceneFrame.of(frame).mirror().scene().suitsDepthPrepass(frame.cameraPosition(eye));
    }

    /** Returns whether {@link #disoccluded} is likely to pay; see {@link FrameScene#suitsOcclusionCulling}. */
    public boolean occlusionPays() {
        return mirror != null && mirror.scene().suitsOcclusionCulling();
    }

    /** Returns how many lights the world has, as of the last update. */
    public int lightCount() {
        return mirror == null ? 0 : mirror.lights().count();
    }

    /**
     * Returns one of the lights that shaders have, and stores where it is in the world and where it shines.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to below {@link #lightCount}
     */
    public SceneLight light(int index, Vector3d position, Vector3d direction) {
        Objects.checkIndex(index, lightCount());
        return requireNonNull(mirror).lights().get(index, position, direction);
    }

    /** Returns a box around all that the world of the last update shows, as posed. After a change it visits every object. */
    public Bounds3 bounds() {
        return mirror == null ? Bounds3.EMPTY : mirror.scene().bounds();
    }

    private DrawNode add(GraphicsPass pass, Pipelines pipelines, SurfaceList.Kind kind) {
        kinds.add(kind);
        DrawNode all = DrawNode.group();
        for (CullRound round : passes.rounds()) {
            passes.declare(pass, round);
            all.add(add(new SurfaceList(passes, round, pipelines, kind)));
        }
        return all;
    }

    private DrawNode add(BucketList list) {
        lists.add(list);
        return lit(list.root());
    }
}
