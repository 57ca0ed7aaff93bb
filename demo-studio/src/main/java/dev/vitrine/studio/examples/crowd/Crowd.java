package dev.vitrine.studio.examples.crowd;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.Cull;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.LodDraws;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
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
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The CPU says only where each person is, and how far through their clip. A compute pass turns the clips' keys into
 * joint matrices, and {@link LodDraws} culls, picks levels of detail and draws everyone by one indirect call.
 */
public final class Crowd implements SceneRenderer {
    /** The height of the middle of the sphere that holds a person, and its radius. */
    private static final double MIDDLE = 0.9;

    private static final double RADIUS = 1.4;
    private static final double[] DISTANCES = {5, 16};
    private static final int PERSON_FLOATS = 8;
    private static final int MATRIX_BYTES = 48;

    /** The largest storage buffer that every device binds. */
    private static final long MOST_BYTES = 1 << 27;

    final RenderGraph graph = new RenderGraph("crowd");
    final GraphBuffer posed;
    private final Cast cast;
    private final List<Walker> walkers;
    private final LodDraws draws;
    private final GpuBuffer people;
    private final float[] values;
    private final int[] firstKind;
    private final Vector3d place = new Vector3d();

    /** The latest time of any view: each has a clock of its own, and all must show one scene. */
    private double latestSeconds;

    Crowd(Cast cast, List<Walker> walkers, int samples) {
        this.cast = cast;
        this.walkers = walkers;
        int stride = cast.figures().stream()
                .mapToInt(figure -> figure.rig().bones.size())
                .max()
                .orElseThrow();
        long bytes = (long) walkers.size() * stride * MATRIX_BYTES;
        if (bytes > MOST_BYTES) {
            throw new IllegalArgumentException(
                    "The crowd is too big: a device's buffer is only sure to hold the poses of "
                            + MOST_BYTES / stride / MATRIX_BYTES + " of these people, not " + walkers.size() + ".");
        }
        values = new float[walkers.size() * PERSON_FLOATS];
        people = GpuBuffer.ofFloats("People", values);
        firstKind = new int[cast.figures().size()];

        GraphBuffer poses = graph.buffer("Poses", bytes);
        ComputePass pose = graph.compute("pose").writes(poses);
        pose.dispatches(DrawNode.dispatch(shader("pose.comp"), walkers.size(), 1, 1)
                .bind("People", people)
                .bind("Bones", bones(stride))
                .bind("Keys", keys())
                .push("stride", stride));
        posed = pose.result(poses);

        GraphicsPass pass = graph.graphics("draw")
                .reads(posed)
                .depth(graph.image("depth", ImageSpec.of(TexelFormat.DEPTH).samples(samples)), LoadOp.CLEAR);
        if (samples == 1) {
            pass.color(graph.output(), LoadOp.BACKGROUND);
        } else {
            GraphImage fine =
                    graph.image("samples", ImageSpec.of(TexelFormat.BGRA8).samples(samples));
            pass.color(fine, LoadOp.BACKGROUND).resolve(fine, graph.output());
        }
        DrawNode everyone = DrawNode.group()
                .pipeline(GraphicsPipeline.of(shader("person.vert"), shader("person.frag"))
                        .cull(Cull.BACK))
                .bind("People", people)
                .bind("skins", GpuImage.of("skins", ImageShape.ARRAY, cast.layers()), Sampling.REPEAT)
                .push("stride", stride)
                .push("middle", MIDDLE);
        draws = new LodDraws("people", walkers.size(), meshes(everyone));
        DrawNode ground = DrawNode.draw(6)
                .pipeline(GraphicsPipeline.of(shader("ground.vert"), shader("ground.frag")))
                .push("side", Walker.SQUARE + 4);
        pass.draws(DrawNode.group(everyone.add(draws.drawIn(graph, pass)), ground));
    }

    /** For each bone of each figure: three rows of its inverse bind matrix, and its parent. */
    private GpuBuffer bones(int stride) {
        FloatBuffer bones = FloatBuffer.allocate(cast.figures().size() * stride * 16);
        for (int figure = 0; figure < cast.figures().size(); figure++) {
            Rig rig = cast.figures().get(figure).rig();
            for (int bone = 0; bone < rig.bones.size(); bone++) {
                float[] rows =
                        new Matrix4d(rig.rest.get(bone)).invert().transpose().get(new float[16]);
                rows[12] = rig.bones.indexOf(rig.bones.get(bone).parent());
                bones.put((figure * stride + bone) * 16, rows);
            }
        }
        for (int i = 0; i < walkers.size(); i++) {
            Walker walker = walkers.get(i);
            values[i * PERSON_FLOATS + 2] = walker.skin();
            values[i * PERSON_FLOATS + 3] = (float) walker.figure() * stride;
            values[i * PERSON_FLOATS + 4] =
                    cast.figures().get(walker.figure()).rig().bones.size();
        }
        return GpuBuffer.ofFloats("Bones", bones.array());
    }

    private GpuBuffer keys() {
        List<Rig.Gait> gaits = cast.figures().stream()
                .flatMap(figure -> figure.gaits().stream())
                .toList();
        FloatBuffer keys = FloatBuffer.allocate(
                gaits.stream().mapToInt(gait -> gait.keys().length).sum());
        Map<Rig.Gait, Integer> starts = new HashMap<>();
        for (Rig.Gait gait : gaits) {
            starts.put(gait, keys.position() / Rig.KEY_FLOATS);
            keys.put(gait.keys());
        }
        for (int i = 0; i < walkers.size(); i++) {
            values[i * PERSON_FLOATS + 5] = Objects.requireNonNull(starts.get(gait(walkers.get(i))));
        }
        return GpuBuffer.ofFloats("Keys", keys.array());
    }

    /** Gives the node all meshes in two buffers, and returns a kind for each outfit of each figure. */
    private List<LodDraws.Kind> meshes(DrawNode node) {
        List<LodDraws.Kind> kinds = new ArrayList<>();
        List<float[]> vertices = new ArrayList<>();
        IntStream.Builder indices = IntStream.builder();
        int firstIndex = 0;
        for (int figure = 0; figure < firstKind.length; figure++) {
            firstKind[figure] = kinds.size();
            for (List<Skinned> outfit : cast.figures().get(figure).outfits()) {
                List<LodDraws.Level> levels = new ArrayList<>();
                for (Skinned mesh : outfit) {
                    int[] own = mesh.indices();
                    // A body that lacks levels keeps the far ones' distances.
                    int level = DISTANCES.length + 1 - outfit.size() + levels.size();
                    double distance = level < DISTANCES.length ? DISTANCES[level] : Double.POSITIVE_INFINITY;
                    levels.add(new LodDraws.Level(firstIndex, own.length, vertices.size(), distance));
                    Arrays.stream(own).forEach(indices);
                    firstIndex += own.length;
                    vertices.addAll(mesh.vertices());
                }
                kinds.add(new LodDraws.Kind(RADIUS, levels));
            }
        }
        FloatBuffer all = FloatBuffer.allocate(vertices.size() * Skinned.FLOATS);
        vertices.forEach(all::put);
        VertexLayout layout = VertexLayout.perVertex()
                .attribute("position", AttributeFormat.FLOAT3)
                .attribute("normal", AttributeFormat.FLOAT3)
                .attribute("uv", AttributeFormat.FLOAT2)
                .attribute("joints", AttributeFormat.FLOAT4)
                .attribute("weights", AttributeFormat.FLOAT4)
                .attribute("tint", AttributeFormat.FLOAT4);
        node.vertices(layout, GpuBuffer.ofFloats("vertices", all.array()))
                .indices(GpuBuffer.ofInts("indices", indices.build().toArray()));
        return kinds;
    }

    private Rig.Gait gait(Walker walker) {
        return cast.figures().get(walker.figure()).gaits().get(walker.gait());
    }

    private static Shader shader(String name) {
        return Shader.resource(Crowd.class, "/dev/vitrine/studio/shaders/crowd/" + name);
    }

    @Override
    public synchronized void render(RenderFrame frame) {
        latestSeconds = Math.max(latestSeconds, frame.seconds());
        moveTo(latestSeconds);
        frame.run(graph);
        frame.requestFrame();
    }

    void moveTo(double seconds) {
        for (int i = 0; i < walkers.size(); i++) {
            Walker walker = walkers.get(i);
            Rig.Gait gait = gait(walker);
            double heading = walker.heading(seconds, gait.speed());
            double phase =
                    (walker.head() + seconds) / Math.max(1e-6, gait.clip().seconds()) % 1;
            values[i * PERSON_FLOATS] = (float) heading;
            values[i * PERSON_FLOATS + 1] =
                    Math.min((float) (phase * gait.steps()), Math.nextDown((float) gait.steps()));
            walker.place(heading, place).y = MIDDLE * walker.size();
            draws.set(i, firstKind[walker.figure()] + walker.outfit(), place, walker.size());
        }
        people.write(0, values);
    }

    /** Shows generated people, or those in a folder. {@code notices} hears of files that are left out. */
    public static void show(Showroom room, int count, @Nullable Path folder, Consumer<String> notices)
            throws IOException {
        Cast cast = folder == null ? Cast.generate() : PeopleFolder.read(folder, notices);
        List<Walker> walkers = Stream.generate(() -> Walker.random(cast, room.random()))
                .limit(count)
                .toList();
        var crowd = new Crowd(cast, walkers, room.samples());
        SceneView view = room.open("Crowd");
        view.changeSettings(settings -> settings.withBackground(Rgba.hex("#bcd6ec")));
        view.camera().lookAt(new Vector3d(0, 2.8, 25), new Vector3d(0, 0.6, 12));
        view.setRenderer(crowd);
    }
}
