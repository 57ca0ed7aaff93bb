package dev.vitrine.asset.internal;

import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A material as formats before glTF state it, from which a metallic-roughness one that looks like it is made. */
public final class PhongMaterial {
    /** The roughness of a surface with no highlight. */
    public static final double MATTE = 0.9;

    /** Old exporters write extreme exponents for surfaces that were never meant as mirrors. */
    private static final double MIN_ROUGHNESS = 0.25;

    /** Multiplies the texture and the vertex colours. */
    public Rgba color = Rgba.WHITE;

    public Rgba emissive = Rgba.BLACK;
    public double opacity = 1;
    public double roughness = MATTE;
    public double metallic;
    public @Nullable MaterialTexture colorMap;
    public @Nullable MaterialTexture opacityMap;
    public @Nullable MaterialTexture emissiveMap;
    public @Nullable MaterialTexture roughnessMap;
    public @Nullable MaterialTexture metallicMap;
    public @Nullable MaterialTexture occlusionMap;

    /** Is used only if it is a normal map. */
    public @Nullable MaterialTexture bumpMap;

    private record Recipe(
            Slot slot,
            @Nullable TextureData first,
            @Nullable TextureData second) {}

    /** Returns whether a colour has no hue, as an exporter's default has none. */
    public static boolean isGrey(Rgba color) {
        return color.red() == color.green() && color.green() == color.blue();
    }

    /** Matches the width of a highlight, and goes towards matte as the highlight gets dim. */
    public static double roughness(double exponent, Rgba specular, double specularFactor) {
        double strength = Math.max(specular.red(), Math.max(specular.green(), specular.blue())) * specularFactor;
        double glossy = Math.max(MIN_ROUGHNESS, Math.pow(2 / (Math.max(1, exponent) + 2), 0.25));
        return MATTE + (glossy - MATTE) * Math.sqrt(MeshData.saturate(strength / 0.04));
    }

    /**
     * Refuses the file unless its pictures fit the budget, before any is decoded.
     *
     * @param shown the {@link TextureCache#declaredBytes declared bytes} of those that are shown as they are
     * @param ingredients the same for those that are mixed into another picture, or perhaps dropped
     */
    public static void requireRoom(Map<Object, Long> shown, Map<Object, Long> ingredients, MemoryBudget budget) {
        var others = new HashMap<>(ingredients);
        others.keySet().removeAll(shown.keySet());
        long passing = TextureCache.sum(others);
        budget.require(0, TextureCache.sum(shown));
        budget.requireScratch(TextureCache.sum(shown) + passing);
        budget.reserveScratch(passing);
        // Decoding will count them as pictures of the model.
        budget.releasePictures(passing);
    }

    public PbrMaterial convert(String name, TextureCache pictures) {
        // These formats have no rule that faces wind one way, and many files don't.
        var material = new PbrMaterial(name).setDoubleSided(true).setBaseColor(color);
        setTransparency(material, pictures);
        setFinish(material, pictures);
        material.setEmissive(emissiveMap != null && emissive.equals(Rgba.BLACK) ? Rgba.WHITE : emissive);
        // Phong's emission is multiplied by the texture.
        material.setTexture(Slot.EMISSIVE, emissiveMap != null || emissive.equals(Rgba.BLACK) ? emissiveMap : colorMap);
        if (bumpMap != null && TextureConversion.isNormalMap(bumpMap.data())) {
            material.setTexture(Slot.NORMAL, pictures.linear(bumpMap));
        }
        return material.setTexture(Slot.OCCLUSION, pictures.linear(occlusionMap));
    }

    private void setTransparency(PbrMaterial material, TextureCache pictures) {
        MaterialTexture texture = colorMap;
        if (opacityMap != null && (colorMap == null || opacityMap.data() != colorMap.data())) {
            var recipe = new Recipe(Slot.BASE_COLOR, data(colorMap), opacityMap.data());
            int shift = TextureConversion.alphaMode(opacityMap.data()) == AlphaMode.OPAQUE ? 16 : 0;
            texture = TextureCache.withMappingOf(
                    colorMap == null ? opacityMap : colorMap,
                    pictures.combine(
                            recipe,
                            TexelFormat.RGBA8_SRGB,
                            recipe.first,
                            recipe.second,
                            (rgb, alpha) -> (rgb & 0xffffff) | ((alpha << shift) & 0xff000000)));
        }
        material.setTexture(Slot.BASE_COLOR, texture);
        // Exporters disagree on which end is clear, and nobody means a wholly invisible surface.
        if (opacity > 0 && opacity < 0.995) {
            material.setBaseColor(color.withAlpha(opacity)).setAlphaMode(AlphaMode.BLEND);
        } else if (texture != null) {
            material.setAlphaMode(TextureConversion.alphaMode(texture.data()));
        }
    }

    private void setFinish(PbrMaterial material, TextureCache pictures) {
        material.setRoughness(roughnessMap != null ? 1 : MeshData.saturate(roughness));
        material.setMetallic(metallicMap != null ? 1 : MeshData.saturate(metallic));
        MaterialTexture either = roughnessMap != null ? roughnessMap : metallicMap;
        if (either != null) {
            var recipe = new Recipe(Slot.METALLIC_ROUGHNESS, data(roughnessMap), data(metallicMap));
            TextureData packed = pictures.combine(
                    recipe,
                    TexelFormat.RGBA8,
                    recipe.first,
                    recipe.second,
                    (rough, metal) -> 0xffff0000 | (rough & 0xff00) | (metal & 0xff));
            material.setTexture(Slot.METALLIC_ROUGHNESS, TextureCache.withMappingOf(either, packed));
        }
    }

    private static @Nullable TextureData data(@Nullable MaterialTexture texture) {
        return texture == null ? null : texture.data();
    }
}
