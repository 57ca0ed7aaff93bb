package dev.vitrine.studio.examples;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The posed model becomes voxels in every frame, and rays are marched through them. A compute shader tests each triangle
 * against the voxels near it, so it takes neither conservative rasterisation nor a geometry shader.
 */
public final class Voxelizer implements SceneRenderer {
    private static final int BRICK = 8;

    final RenderGraph graph = new RenderGraph("voxelizer");
    final GraphImage filled;
    private final WorldDraws world = new WorldDraws(graph).setCullMargin(Double.POSITIVE_INFINITY);
    private final GpuBuffer grid = GpuBuffer.allocate("Grid", 16);
    private final Vector3dc corner;
    private final Vector3d camera = new Vector3d();
    private final float[] values = new float[4];

    /** Takes the lowest corner of a cube with {@code side} voxels along each edge, a multiple of 8. */
    Voxelizer(Vector3dc corner, double voxelSize, int side) {
        this.corner = corner;
        values[3] = (float) voxelSize;
        GraphImage voxels = emptyCube("voxels", side);
        GraphImage bricks = emptyCube("bricks", side / BRICK);

        ComputePass fill = graph.compute("voxelize").updates(voxels).writes(bricks);
        fill.dispatches(world.triangles(fill, shader("voxelize.comp")).bind("Grid", grid));
        filled = fill.result(voxels);

        graph.graphics("march")
                .reads(filled)
                .reads(fill.result(bricks))
                .color(graph.output(), LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(shader("march.frag")).bind("Grid", grid));
    }

    private GraphImage emptyCube(String name, int side) {
        GraphImage cube = graph.image(name, ImageSpec.of(TexelFormat.R32_UINT).volume(side, side, side));
        return graph.zero("clear " + name, cube).result(cube);
    }

    private static Shader shader(String name) {
        return Shader.resource(Voxelizer.class, "/dev/vitrine/studio/shaders/voxelizer/" + name);
    }

    @Override
    public void render(RenderFrame frame) {
        world.update(frame);
        frame.cameraPosition(camera);
        for (int axis = 0; axis < 3; axis++) {
            values[axis] = (float) (corner.get(axis) - camera.get(axis));
        }
        grid.write(0, values);
        frame.run(graph);
    }

    public static void show(Showroom room) throws IOException {
        Model model = room.load(Bundled.FIGURE);
        SceneView view = room.open("Voxelizer");
        view.setModel(model);
        Staging staging = Staging.of(model);
        staging.aim(view.camera(), room.aspect());

        int side = 128;
        Bounds3 box = staging.bounds();
        Vector3d size = box.size(new Vector3d());
        double voxel = Math.max(size.get(size.maxComponent()), Float.MIN_NORMAL) / (side - 3);
        // The box's lowest faces run through the middles of voxels, where rounding cannot make them flicker.
        Vector3d corner = new Vector3d(box.minX(), box.minY(), box.minZ()).sub(1.5 * voxel, 1.5 * voxel, 1.5 * voxel);
        view.setRenderer(new Voxelizer(corner, voxel, side));
    }
}
