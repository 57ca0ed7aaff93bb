package dev.vitrine.studio.examples.gpucull;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.Cull;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.view.SceneView;
import org.joml.Vector3d;

/**
 * Compute passes cull cells, then the objects in those that are left, pick each object's level of detail, and sort them
 * into rings of distance. One indirect call draws the rings, nearest first. The CPU writes one number a frame.
 */
public final class GpuCull implements SceneRenderer {
    public static final int DEFAULT_PER_CELL = 256;

    /** Into how many rings each level's range is cut, so that hidden pixels fail the depth test unshaded. */
    private static final int RINGS = 8;

    static final int COMMANDS = Species.LEVELS * RINGS * Species.values().length;

    /** The shaders that take objects share them out among this many invocations, however many there are. */
    private static final int INVOCATIONS = 64 * 64;

    final RenderGraph graph = new RenderGraph("gpucull");
    final GraphBuffer written;
    private final GpuBuffer state = GpuBuffer.allocate("State", 16);
    private final float[] values = new float[3];
    private double heldSeconds = Double.NaN;

    /** The latest time of any view: each has a clock of its own, and all must show one scene. */
    private double latestSeconds;

    /** Takes how many objects share a cell, and the samples for each pixel. */
    public GpuCull(Landscape land, int perCell, int samples) {
        var tables = new Tables(land, perCell);
        values[1] = 1;
        values[2] = tables.cellCount;
        long room = Math.max(1, land.things().size());
        GraphBuffer counts = graph.buffer("Counts", 4L * (2 + COMMANDS));
        GraphBuffer seenCells = graph.buffer("SeenCells", 4L * Math.max(1, tables.cellCount));
        GraphBuffer choices = graph.buffer("Choices", 12 * room);
        GraphBuffer commands = graph.buffer("Commands", 20L * COMMANDS);
        GraphBuffer instances = graph.buffer("Instances", 32 * room);

        GraphBuffer zeroed = graph.zero("reset", counts).result(counts);
        ComputePass cells = graph.compute("cull cells").updates(zeroed).writes(seenCells);
        cells.dispatches(dispatch("cells.comp", Math.max(1, tables.cellCount), tables));
        ComputePass objects = graph.compute("cull objects")
                .reads(cells.result(seenCells))
                .updates(cells.result(counts))
                .writes(choices);
        objects.dispatches(dispatch("objects.comp", INVOCATIONS, tables));
        ComputePass count =
                graph.compute("commands").reads(objects.result(counts)).writes(commands);
        count.dispatches(dispatch("commands.comp", 1, tables));
        written = count.result(commands);
        ComputePass sort = graph.compute("sort")
                .reads(objects.result(counts))
                .reads(objects.result(choices))
                .reads(written)
                .writes(instances);
        sort.dispatches(dispatch("sort.comp", INVOCATIONS, tables));

        GraphicsPass draw = graph.graphics("draw")
                .depth(graph.image("depth", ImageSpec.of(TexelFormat.DEPTH).samples(samples)), LoadOp.CLEAR)
                .indirect(written)
                .vertices(sort.result(instances));
        if (samples == 1) {
            draw.color(graph.output(), LoadOp.BACKGROUND);
        } else {
            GraphImage fine =
                    graph.image("samples", ImageSpec.of(TexelFormat.BGRA8).samples(samples));
            draw.color(fine, LoadOp.BACKGROUND).resolve(fine, graph.output());
        }
        DrawNode things = DrawNode.drawIndexedIndirect(commands, COMMANDS)
                .pipeline(GraphicsPipeline.of(shader("thing.vert"), shader("paint.frag"))
                        .cull(Cull.BACK))
                .vertices(
                        VertexLayout.perVertex()
                                .attribute("position", AttributeFormat.FLOAT3)
                                .attribute("normal", AttributeFormat.FLOAT3)
                                .skip(8),
                        tables.vertices)
                .vertices(
                        VertexLayout.perInstance()
                                .attribute("place", AttributeFormat.FLOAT4)
                                .attribute("look", AttributeFormat.FLOAT4),
                        instances)
                .indices(tables.indices);
        Rgba soil = Rgba.ofArgb(Landscape.GROUND);
        DrawNode ground = DrawNode.draw(6)
                .pipeline(GraphicsPipeline.of(shader("ground.vert"), shader("paint.frag")))
                .push("soil", soil.red(), soil.green(), soil.blue())
                .push("side", land.side());
        draw.draws(DrawNode.group(things, ground));
    }

    private DrawNode dispatch(String name, int invocations, Tables tables) {
        return DrawNode.dispatch(
                        shader(name).withDefine("RINGS", RINGS).withDefine("FORMS", Tables.FORMS), invocations, 1, 1)
                .optional()
                .bind("State", state)
                .bind("Things", tables.things)
                .bind("Cells", tables.cells)
                .bind("Levels", tables.levels)
                .bind("Forms", tables.forms);
    }

    private static Shader shader(String name) {
        return Shader.resource(GpuCull.class, "/dev/vitrine/studio/shaders/gpucull/" + name);
    }

    /** When off, every object within its last level's distance is drawn unsimplified, in view or not. Any thread may call. */
    public synchronized void setCulling(boolean on) {
        values[1] = on ? 1 : 0;
    }

    /** Shows this moment, in place of the view's running time. Any thread may call. */
    public synchronized void holdAt(double seconds) {
        heldSeconds = seconds;
    }

    @Override
    public synchronized void render(RenderFrame frame) {
        if (!frame.gpu().supports(GpuFeature.DRAW_INDIRECT_FIRST_INSTANCE)) {
            throw new GpuException(
                    GpuException.Reason.UNAVAILABLE,
                    "gpucull needs drawIndirectFirstInstance, which "
                            + frame.gpu().name() + " lacks.");
        }
        boolean running = Double.isNaN(heldSeconds);
        latestSeconds = Math.max(latestSeconds, frame.seconds());
        values[0] = (float) (running ? latestSeconds : heldSeconds);
        state.write(0, values);
        frame.run(graph);
        if (running) {
            frame.requestFrame();
        }
    }

    /** Makes this the view's renderer, with the sky behind it and the camera at its start. */
    public void showIn(SceneView view) {
        view.changeSettings(settings -> settings.withBackground(Rgba.ofArgb(Landscape.SKY)));
        view.camera()
                .setFieldOfView(Math.toRadians(Landscape.FIELD_OF_VIEW))
                .lookAt(new Vector3d(0, 1, 5), new Vector3d(0, 1, -5));
        view.setRenderer(this);
    }

    public static void show(Showroom room, Landscape.Plan plan, int perCell, boolean culling) {
        var renderer = new GpuCull(Landscape.generate(plan, room.random()), perCell, room.samples());
        renderer.setCulling(culling);
        renderer.showIn(room.open("GPU culling"));
    }
}
