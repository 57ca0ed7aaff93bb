package dev.vitrine.studio.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3i;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class VoxelizerTest {
    private static final String BOTH = "dev.vitrine.testing.TestGpus#both";

    /** Lays the cube's slices out in rows of eight. */
    private static final Shader SLICES = Shader.source("slices.frag", """
            layout(r32ui) uniform readonly uimage3D voxels;
            layout(location = 0) out vec4 color;
            void main() {
                int side = imageSize(voxels).x;
                ivec2 pixel = ivec2(gl_FragCoord.xy);
                color = unpackUnorm4x8(imageLoad(voxels, ivec3(pixel % side, pixel.x / side + 8 * (pixel.y / side))).r);
            }""");

    private final SceneView view = new SceneView();

    @AfterEach
    void close() {
        TestGpus.closeAndWait(view);
    }

    private void showSlices(Gpu gpu, Vector3d corner, double voxelSize, int side) {
        var voxelizer = new Voxelizer(corner, voxelSize, side);
        voxelizer
                .graph
                .graphics("slices")
                .reads(voxelizer.filled)
                .color(voxelizer.graph.output(), LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(SLICES));
        view.setGpu(gpu);
        view.setRenderer(voxelizer);
    }

    private Set<Vector3i> filled(int side) {
        int[] pixels =
                Pixels.all(view.snapshot(8 * side, side * side / 8).join()).toArray();
        Set<Vector3i> cells = new HashSet<>();
        for (int i = 0; i < pixels.length; i++) {
            int x = i % (8 * side);
            int y = i / (8 * side);
            if (pixels[i] != 0) {
                cells.add(new Vector3i(x % side, y % side, x / side + 8 * (y / side)));
            }
        }
        return cells;
    }

    /** Cuts the triangle down by each side of a grown voxel, which is another method than the shader's. */
    private static boolean touches(List<Vector3d> triangle, Vector3i cell, double growth) {
        List<Vector3d> polygon = triangle;
        for (int plane = 0; plane < 6 && !polygon.isEmpty(); plane++) {
            int axis = plane / 2;
            double sign = plane % 2 * 2 - 1;
            ToDoubleFunction<Vector3d> beyond = point -> sign * (point.get(axis) - cell.get(axis) - 0.5) - 0.5 - growth;
            List<Vector3d> kept = new ArrayList<>();
            for (int i = 0; i < polygon.size(); i++) {
                Vector3d from = polygon.get(i);
                Vector3d to = polygon.get((i + 1) % polygon.size());
                double a = beyond.applyAsDouble(from);
                double b = beyond.applyAsDouble(to);
                if (a <= 0) {
                    kept.add(from);
                }
                if (a * b < 0) {
                    kept.add(from.lerp(to, a / (a - b), new Vector3d()));
                }
            }
            polygon = kept;
        }
        return !polygon.isEmpty();
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void justTheVoxelsThatATriangleTouchesAreFilled(Gpu gpu) {
        var random = new Random(7);
        List<List<Vector3d>> triangles = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            // Specks, slivers, and triangles that reach out of the cube.
            double size = new double[] {0.1, 2, 8, 25}[i % 4];
            var a = new Vector3d(random.doubles(3, 0, 32).toArray());
            Vector3d b = new Vector3d(random.doubles(3, -size, size).toArray()).add(a);
            double width = i % 3 == 0 ? 0.05 : size;
            Vector3d c = new Vector3d(random.doubles(3, -width, width).toArray()).add(b);
            triangles.add(List.of(a, b, c));
            float[] corners = new float[9];
            for (int k = 0; k < 9; k++) {
                corners[k] = (float) triangles.get(i).get(k / 3).get(k % 3);
            }
            view.world()
                    .add(new SceneNode(
                            Geometry.builder(Geometry.Primitive.TRIANGLES, corners)
                                    .build(),
                            Shapes.unlit("#ffffff")));
        }
        showSlices(gpu, new Vector3d(), 1, 32);

        Set<Vector3i> filled = filled(32);

        assertThat(filled).hasSizeGreaterThan(1500);
        for (int i = 0; i < 32 * 32 * 32; i++) {
            var cell = new Vector3i(i % 32, i / 32 % 32, i / 1024);
            boolean full = filled.contains(cell);
            assertThat(triangles.stream().anyMatch(triangle -> touches(triangle, cell, full ? 1e-3 : -1e-3)))
                    .as("%s", cell)
                    .isEqualTo(full);
        }
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aWallAcrossTheWholeCubeIsWholeAndLeavesNoTrailWhenItMoves(Gpu gpu) {
        SceneNode wall =
                view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")).setScale(200, 200, 1));
        showSlices(gpu, new Vector3d(-64), 1, 128);

        for (int z : new int[] {70, 3}) {
            wall.setPosition(0, 0, z - 63.5);
            assertThat(filled(128)).hasSize(128 * 128).allMatch(cell -> cell.z == z);
        }
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void raysStopAtTheFirstVoxel(Gpu gpu) {
        // The speck fills the voxel from 0 to 0.5 in X and Y and from -0.5 to 0 in Z, whose face is 10 pixels wide.
        view.world()
                .add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000"))
                        .setScale(0.01, 0.01, 1)
                        .setPosition(0.2, 0.2, -0.2));
        view.world()
                .add(new SceneNode(Shapes.square(), Shapes.unlit("#00ff00"))
                        .setScale(2.9, 2.9, 1)
                        .setPosition(0, 0, -4.2));
        Shapes.lookAtSquare(view.camera());
        view.changeSettings(settings -> settings.withBackground(Rgba.hex("#0000ff")));
        view.setGpu(gpu);
        view.setRenderer(new Voxelizer(new Vector3d(-8), 0.5, 32));

        TextureData picture = view.snapshot(80, 80).join();

        for (int y = 0; y < 80; y++) {
            for (int x = 0; x < 80; x++) {
                int argb = picture.argb(x, y);
                boolean speck = x >= 40 && x < 50 && y >= 30 && y < 40;
                boolean wall = x >= 20 && x < 60 && y >= 20 && y < 60;
                assertThat(speck ? Pixels.red(argb) : wall ? Pixels.green(argb) : Pixels.blue(argb))
                        .as("%d,%d", x, y)
                        .isGreaterThan(150);
            }
        }
    }
}
