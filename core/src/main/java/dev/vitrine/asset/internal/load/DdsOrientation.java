package dev.vitrine.asset.internal.load;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.TextureData;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;

/**
 * Finds out which way up a model's DDS pictures are. The format has its top row first, but pictures made for OpenGL have
 * the bottom one first, and no flag says so. The right way up, colours agree across the seams of the UV layout.
 */
public final class DdsOrientation {
    /** Fewer seams than this could agree by chance. */
    private static final int ENOUGH_SEAMS = 30;

    private static final int ENOUGH_VERTICES = 100_000;

    private final Set<Seam> seams = new LinkedHashSet<>();

    /** The two places in a picture that one point of a surface shows. */
    private record Seam(TextureData picture, Vector2f one, Vector2f other) {}

    private record Position(float x, float y, float z) {}

    private DdsOrientation() {}

    /** Flips the textures of the materials whose base colour is a DDS picture, if their seams clearly call for it. */
    public static void correct(SceneNode root, Set<TextureData> dds) {
        if (dds.isEmpty()) {
            return;
        }
        var order = new DdsOrientation();
        Set<PbrMaterial> materials = new HashSet<>();
        Set<Geometry> seen = new HashSet<>();
        for (SceneNode node : root.subtree()) {
            PbrMaterial material = node.material();
            Geometry geometry = node.geometry();
            MaterialTexture texture = material == null ? null : material.texture(PbrMaterial.Slot.BASE_COLOR);
            if (material != null && geometry != null && texture != null && dds.contains(texture.data())) {
                materials.add(material);
                if (seen.add(geometry)) {
                    order.findSeams(geometry, texture);
                }
            }
        }
        if (order.seams.size() >= ENOUGH_SEAMS && 2 * order.mismatch(true) < order.mismatch(false)) {
            materials.forEach(DdsOrientation::flipVertically);
        }
    }

    private void findSeams(Geometry geometry, MaterialTexture texture) {
        FloatBuffer positions = geometry.positions();
        FloatBuffer uvs = geometry.uvs(texture.uvSet());
        Map<Position, Vector2f> known = new HashMap<>();
        for (int i = 0; i < Math.min(uvs.limit() / 2, ENOUGH_VERTICES); i++) {
            Vector2f uv = texture.transform().transformPosition(new Vector2f(uvs.get(2 * i), uvs.get(2 * i + 1)));
            Vector2f other = known.putIfAbsent(
                    new Position(positions.get(3 * i), positions.get(3 * i + 1), positions.get(3 * i + 2)), uv);
            if (other != null && !other.equals(uv)) {
                seams.add(new Seam(texture.data(), uv, other));
            }
        }
    }

    /** Returns how much the two sides of a seam differ, as a part of how much those of unrelated seams do. */
    private double mismatch(boolean turned) {
        List<Seam> all = List.copyOf(seams);
        var chance = new Random(0);
        long across = 1;
        long apart = 1;
        for (Seam seam : all) {
            Seam unrelated = all.get(chance.nextInt(all.size()));
            int here = texel(seam.picture, seam.one, turned);
            across += clash(here, texel(seam.picture, seam.other, turned));
            apart += clash(here, texel(unrelated.picture, unrelated.other, turned));
        }
        return (double) across / apart;
    }

    private static int texel(TextureData picture, Vector2f uv, boolean turned) {
        return picture.argb(
                Math.floorMod((int) Math.floor(uv.x * picture.width()), picture.width()),
                Math.floorMod((int) Math.floor((turned ? 1 - uv.y : uv.y) * picture.height()), picture.height()));
    }

    private static int clash(int first, int second) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            sum += Math.abs((first >> shift & 255) - (second >> shift & 255));
        }
        return sum;
    }

    private static void flipVertically(PbrMaterial material) {
        for (PbrMaterial.Slot slot : PbrMaterial.Slot.values()) {
            MaterialTexture texture = material.texture(slot);
            if (texture != null) {
                material.setTexture(
                        slot, texture.withTransform(new Matrix3x2f(1, 0, 0, -1, 0, 1).mul(texture.transform())));
            }
        }
    }
}
