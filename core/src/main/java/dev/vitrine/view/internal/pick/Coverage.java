package dev.vitrine.view.internal.pick;

import dev.vitrine.render.internal.mirror.ShownObject;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.nio.FloatBuffer;
import org.joml.Vector2f;

/** Tells where a material's alpha leaves nothing of a triangle to be seen. */
final class Coverage {
    /** What is at least this opaque is drawn with the opaque surfaces. */
    static final double OPAQUE = 0.996;

    private static final double FAINTEST = 0.02;

    private Coverage() {}

    /** Returns whether an object's alpha leaves anything of it. */
    static boolean canBeSeen(ShownObject object) {
        return opacity(object.material(), object.material().baseColor().alpha()) > 0 && object.opacity() > 0;
    }

    /** Returns whether an object may hide what is behind it anywhere, as glass does not. */
    static boolean canHide(ShownObject object) {
        PbrMaterial material = object.material();
        return opacity(material, material.baseColor().alpha()) * object.opacity() >= OPAQUE
                && material.layers().transmission() == 0;
    }

    /** Takes the triangle's vertices, and their weights at the place. Returns 0 where nothing is seen. */
    static double opacity(Geometry geometry, PbrMaterial material, int[] vertices, double[] weights) {
        if (material.alphaMode() == PbrMaterial.AlphaMode.OPAQUE) {
            return 1;
        }
        double alpha = material.baseColor().alpha();
        if (geometry.colors().hasRemaining()) {
            alpha *= mix(geometry.colors(), 4, 3, vertices, weights);
        }
        MaterialTexture texture = material.texture(PbrMaterial.Slot.BASE_COLOR);
        FloatBuffer uvs = geometry.uvs(texture == null ? 0 : texture.uvSet());
        if (texture != null && uvs.hasRemaining()) {
            var uv = new Vector2f((float) mix(uvs, 2, 0, vertices, weights), (float) mix(uvs, 2, 1, vertices, weights));
            alpha *= alphaAt(texture, texture.transform().transformPosition(uv));
        }
        return opacity(material, alpha);
    }

    private static double opacity(PbrMaterial material, double alpha) {
        return switch (material.alphaMode()) {
            case OPAQUE -> 1;
            case MASK -> alpha >= material.alphaCutoff() ? 1 : 0;
            case BLEND -> alpha >= FAINTEST ? alpha : 0;
        };
    }

    private static double mix(FloatBuffer values, int stride, int part, int[] vertices, double[] weights) {
        double sum = 0;
        for (int i = 0; i < vertices.length; i++) {
            sum += weights[i] * values.get(vertices[i] * stride + part);
        }
        return sum;
    }

    private static double alphaAt(MaterialTexture texture, Vector2f uv) {
        TextureData data = texture.data();
        if (data.format() != TexelFormat.RGBA8 && data.format() != TexelFormat.RGBA8_SRGB) {
            return 1;
        }
        int x = texel(uv.x, data.width(), texture.sampling().wrapU());
        int y = texel(uv.y, data.height(), texture.sampling().wrapV());
        return (data.argb(x, y) >>> 24) / 255.0;
    }

    private static int texel(double place, int size, Sampling.Wrap wrap) {
        long texel = (long) Math.floor(place * size);
        if (wrap == Sampling.Wrap.MIRROR) {
            int doubled = Math.floorMod(texel, 2 * size);
            return Math.min(doubled, 2 * size - 1 - doubled);
        }
        return wrap == Sampling.Wrap.REPEAT ? Math.floorMod(texel, size) : (int) Math.max(0, Math.min(size - 1, texel));
    }
}
