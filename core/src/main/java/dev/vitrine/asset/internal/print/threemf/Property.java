package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a property group: a material, layers of colours and textures, or such layers on a material.
 *
 * @param name the material's, or empty
 * @param material the material's linear display colour
 */
record Property(String name, @Nullable Rgba material, List<Layer> layers, Palette.Gloss gloss) {
    /** A colour, or a place in a texture with the top row at 0. It multiplies what is below, or is mixed over it. */
    record Layer(Rgba color, @Nullable Picture picture, float u, float v, boolean multiplies) {}

    static Property of(Layer layer) {
        return new Property("", null, List.of(layer), Palette.Gloss.MATTE);
    }

    static Vector4f vector(Rgba color) {
        return new Vector4f(color.red(), color.green(), color.blue(), color.alpha());
    }

    /** Returns whether a layer's own alpha counts. That of the lowest does only if it is mixed over a material. */
    boolean usesAlpha(int layer) {
        return layer > 0 || (material != null && !layers.get(0).multiplies);
    }

    /** Blends the layers, given the linear colour of each at one point, as the materials extension says. */
    Rgba blend(IntFunction<Vector4f> colors) {
        var sum = new Vector4f(0, 0, 0, 0);
        for (int i = 0; i < layers.size(); i++) {
            Vector4f color = colors.apply(i);
            float alpha = usesAlpha(i) ? color.w : 1;
            if (i == 0) {
                sum.set(color.x, color.y, color.z, alpha);
            } else if (layers.get(i).multiplies) {
                sum.mul(color);
            } else {
                sum.lerp(color.setComponent(3, 1), alpha);
            }
        }
        Vector4f shown = material == null
                ? sum.setComponent(3, 1)
                : vector(material).lerp(new Vector4f(sum.x, sum.y, sum.z, 1), sum.w);
        return new Rgba(shown.x, shown.y, shown.z, MeshData.saturate(shown.w));
    }

    /** Returns the colour with each texture taken as white. */
    Rgba tint() {
        return layers.size() == 1 && material == null && layers.get(0).color.alpha() == 1
                ? layers.get(0).color
                : blend(layer -> vector(layers.get(layer).color));
    }
}
