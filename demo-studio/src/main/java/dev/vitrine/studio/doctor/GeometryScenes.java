package dev.vitrine.studio.doctor;

import static dev.vitrine.studio.doctor.Card.BLUE;
import static dev.vitrine.studio.doctor.Card.GREEN;
import static dev.vitrine.studio.doctor.Card.RED;
import static dev.vitrine.studio.doctor.Card.unlit;
import static dev.vitrine.studio.doctor.SceneCheck.PIXEL;
import static dev.vitrine.texture.Rgba.BLACK;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Unlit scenes, which try where things are drawn and what hides what. */
final class GeometryScenes {
    static final SceneCheck DEPTH = new SceneCheck("depth", GeometryScenes::depth);
    static final List<SceneCheck> ALL = List.of(
            DEPTH,
            new SceneCheck("multisampling", GeometryScenes::multisampling),
            new SceneCheck("lines-and-points", GeometryScenes::linesAndPoints),
            new SceneCheck("skinning", GeometryScenes::skinning),
            new SceneCheck("instancing", GeometryScenes::instancing),
            new SceneCheck("occlusion-culling", GeometryScenes::occlusionCulling),
            new SceneCheck("far-origin", GeometryScenes::farOrigin),
            new SceneCheck("sections", GeometryScenes::sections));

    private GeometryScenes() {}

    /** A strip in the plane Z = X / 4 passes through a card; another card is behind, and one in front faces away. */
    private static Reference depth(SceneView view) {
        var middle = new Card(-1.5, -1, 1, 1.5);
        var far = new Card(-1, -1.75, 1.75, 1);
        middle.add(view, 0, unlit(RED));
        far.add(view, -1, unlit(BLUE));
        Geometry strip = Geometry.builder(
                        Geometry.Primitive.TRIANGLES, -1, 0, -0.25f, 1, 0, 0.25f, 1, 1, 0.25f, -1, 1, -0.25f)
                .indices(0, 1, 2, 0, 2, 3)
                .build();
        view.world().add(new SceneNode(strip, unlit(GREEN)));
        Card.ALL.add(view, 1, Card.square().indices(2, 1, 0, 3, 2, 0).build(), unlit(Rgba.WHITE));
        return Reference.of((x, y) -> {
            double reach = 2 / (2 + x / 4);
            if (new Card(0, 0, 1, 1).has(x * reach, y * reach)) {
                return GREEN;
            }
            return middle.has(x, y) ? RED : far.has(x, y) ? BLUE : BLACK;
        });
    }

    /** Each edge runs through the centres of pixels, so it covers two of the four standard sample locations. Samples hold display values, which are averaged as they are. */
    private static Reference multisampling(SceneView view) {
        double edge = 1 + PIXEL / 2;
        new Card(-edge, -edge, edge, edge).add(view, 0, unlit(Rgba.srgb(0.8, 0.4, 0, 1)));
        return new Reference(
                (x, y) -> {
                    double out = Math.max(Math.abs(x), Math.abs(y));
                    double covered = out < 1 ? 1 : out < 1 + PIXEL ? 0.5 : 0;
                    boolean corner = covered == 0.5 && Math.min(Math.abs(x), Math.abs(y)) > 1;
                    return corner ? null : Rgba.srgb(0.8 * covered, 0.4 * covered, 0, 1);
                },
                0,
                3);
    }

    /** A line of one pixel fills a row, one of six pixels fills six columns, and a point has a radius of six. */
    private static Reference linesAndPoints(SceneView view, Gpu gpu) {
        view.changeSettings(settings -> settings.withSamples(1));
        float row = (float) (1 + PIXEL / 2);
        Geometry thin = Geometry.builder(Geometry.Primitive.LINES, -3, row, 0, 3, row, 0)
                .build();
        Geometry wide =
                Geometry.builder(Geometry.Primitive.LINES, -1, -3, 0, -1, 3, 0).build();
        Geometry point =
                Geometry.builder(Geometry.Primitive.POINTS, row, -row, 0).build();
        view.world().add(new SceneNode(thin, unlit(RED)));
        view.world().add(new SceneNode(wide, unlit(GREEN).setLineWidth(6)));
        view.world().add(new SceneNode(point, unlit(BLUE).setPointSize(12)));
        // Without the feature only the centre is certain: a driver may draw the whole point all the same.
        double radius = gpu.supports(GpuFeature.LARGE_POINTS) ? 6 : 0.5;
        return new Reference(
                (x, y) -> {
                    boolean onThin = Math.abs(y - row) < PIXEL / 2;
                    if (Math.abs(x + 1) < 3 * PIXEL) {
                        return onThin ? null : GREEN;
                    }
                    if (Math.max(Math.abs(x - row), Math.abs(y + row)) < 7 * PIXEL) {
                        return Math.hypot(x - row, y + row) < 0.8 * radius * PIXEL ? BLUE : null;
                    }
                    return onThin ? RED : BLACK;
                },
                0,
                3);
    }

    /** A morph target doubles a square's height. Its top then follows a joint to the left, which shears it. */
    private static Reference skinning(SceneView view) {
        float[] none = {};
        Geometry shape = Card.square()
                .joints(
                        new int[] {0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0},
                        new float[] {1, 0, 0, 0, 1, 0, 0, 0, 0.5f, 0.5f, 0, 0, 0.5f, 0.5f, 0, 0})
                .morphTarget(new float[] {0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 2, 0}, none, none)
                .build();
        SceneNode foot = view.world().add(new SceneNode("foot")).setPosition(0.5, -1, 0);
        SceneNode head = new SceneNode("head").setPosition(-4, 0, 0);
        foot.add(head);
        view.world()
                .add(new SceneNode(shape, unlit(GREEN)))
                .setMorphWeights(0.5f)
                .setSkin(new JointSkin(List.of(foot, head), List.of(new Matrix4d(), new Matrix4d())));
        return Reference.of((x, y) -> new Card(-0.5, -1, 0.5, 1).has(x + y, y) ? GREEN : BLACK);
    }

    /** Of 4,096 tiles in three materials, most are out of view, some are cut by its border, and every seventh is hidden. */
    private static Reference instancing(SceneView view) {
        List<Rgba> colors = List.of(RED, GREEN, BLUE);
        List<PbrMaterial> materials = colors.stream().map(Card::unlit).toList();
        Geometry square = Card.square().build();
        double pitch = 0.3;
        for (int tile = 0; tile < 64 * 64; tile++) {
            int row = tile / 64;
            double x = (tile % 64 - 32) * pitch;
            double y = (row - 32) * pitch;
            new Card(x, y, x + pitch, y + pitch)
                    .add(view, 0, square, materials.get(tile % 3))
                    .setVisible(tile % 7 != 0);
        }
        return Reference.of((x, y) -> {
            int tile = 64 * (int) (y / pitch + 32) + (int) (x / pitch + 32);
            return tile % 7 == 0 ? BLACK : colors.get(tile % 3);
        });
    }

    /** Eight sheets, each partly hidden by the next, have the triangles and the overdraw for clusters and occlusion culling. */
    private static Reference occlusionCulling(SceneView view) {
        List<Rgba> colors = List.of(RED, GREEN, BLUE);
        Geometry sheet = grid(144);
        for (int layer = 0; layer < 8; layer++) {
            new Card(-2 + layer * 0.25, -2, 2, 2 - layer * 0.25)
                    .add(view, layer * 0.02, sheet, unlit(colors.get(layer % 3)));
        }
        return Reference.of((x, y) -> colors.get((int) Math.max(0, Math.min(7, 4 * Math.min(x + 2, 2 - y))) % 3));
    }

    private static Geometry grid(int cells) {
        int side = cells + 1;
        float[] positions = new float[3 * side * side];
        int[] indices = new int[6 * cells * cells];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int at = row * side + column;
                positions[3 * at] = (float) column / cells;
                positions[3 * at + 1] = (float) row / cells;
                if (row < cells && column < cells) {
                    int[] cell = {at, at + 1, at + side + 1, at, at + side + 1, at + side};
                    System.arraycopy(cell, 0, indices, 6 * (row * cells + column), 6);
                }
            }
        }
        return Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .indices(indices)
                .build();
    }

    /** The depth scene, where neighbouring floats are 4 to 8 units apart. */
    private static Reference farOrigin(SceneView view) {
        Reference reference = depth(view);
        var offset = new Vector3d(1e8 + 0.3, -5e7 - 0.7, 7e7 + 0.1);
        for (SceneNode node : view.world().root().children()) {
            node.setPosition(node.position(new Vector3d()).add(offset));
        }
        view.camera().lookAt(new Vector3d(0, 0, 2).add(offset), offset);
        return reference;
    }

    /** Two planes cut a card, and what is cut away hides nothing. The card behind is twice as far, so its cuts show at half. */
    private static Reference sections(SceneView view) {
        var front = new Card(-1, -1.5, 1.5, 1.5);
        front.add(view, 0, unlit(RED));
        Card.ALL.add(view, -2, unlit(BLUE));
        view.changeSettings(settings -> settings.withSections(
                List.of(new SectionPlane(-0.5, 0, 0, 1, 1, 0), new SectionPlane(0, -1, 0, 0, -1, 0))));
        return Reference.of((x, y) -> {
            if (front.has(x, y) && x + y < -0.5 && y > -1) {
                return RED;
            }
            return x + y < -0.25 && y > -0.5 ? BLUE : BLACK;
        });
    }
}
