package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Pictures;
import dev.vitrine.asset.internal.Repaint;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.PixelFormat;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The factors of a specular-glossiness material, and the metallic-roughness one that reflects the same light. */
record SpecularGlossiness(Rgba diffuse, Rgba specular, float glossiness) {
    static final String NAME = "KHR_materials_pbrSpecularGlossiness";

    /** What a non-metal reflects head on. */
    private static final double DIELECTRIC = 0.04;

    private static final double[] LINEAR =
            IntStream.range(0, 256).mapToDouble(i -> Rgba.ofArgb(i).blue()).toArray();

    private record Recipe(
            Slot slot,
            SpecularGlossiness factors,
            @Nullable TextureData diffuse,
            @Nullable TextureData specular) {}

    static SpecularGlossiness of(Json extension) {
        return new SpecularGlossiness(
                GltfMaterials.color(extension.get("diffuseFactor")),
                GltfMaterials.color(extension.get("specularFactor")),
                MeshData.unit(extension.get("glossinessFactor").number(1)));
    }

    /** Converts a material that has the diffuse texture as its base colour, and the other as its metallic-roughness. */
    void apply(PbrMaterial material, Pictures pictures) {
        MaterialTexture colors = material.texture(Slot.BASE_COLOR);
        MaterialTexture shine = material.texture(Slot.METALLIC_ROUGHNESS);
        MaterialTexture layout = colors != null ? colors : shine;
        if (layout == null || (shine == null && brightness(specular, -1) <= DIELECTRIC)) {
            material.setBaseColor(baseColor(-1, -1))
                    .setMetallic(metallic(-1, -1))
                    .setRoughness(1 - glossiness);
            return;
        }
        TextureData first = colors == null ? null : colors.data();
        TextureData second = shine == null ? null : shine.data();
        TextureData base = pictures.derive(
                new Recipe(Slot.BASE_COLOR, this, first, second),
                () -> Repaint.combine(PixelFormat.RGBA8_SRGB, first, second, (d, s) -> baseColor(d, s)
                        .toArgb()));
        TextureData finish = pictures.derive(
                new Recipe(Slot.METALLIC_ROUGHNESS, this, first, second),
                () -> Repaint.combine(
                        PixelFormat.RGBA8,
                        first,
                        second,
                        (d, s) -> 0xffff0000
                                | Math.round(255 - glossiness * (s >>> 24)) << 8
                                | Math.round(metallic(d, s) * 255)));
        material.setBaseColor(Rgba.WHITE).setMetallic(1).setRoughness(1);
        material.setTexture(Slot.BASE_COLOR, Pictures.laidLike(layout, base));
        material.setTexture(Slot.METALLIC_ROUGHNESS, Pictures.laidLike(layout, finish));
    }

    /** Solves diffuse = base (1 - m) 0.96 / (1 - specular) and specular = 0.04 (1 - m) + base m for m. */
    private float metallic(int diffuseTexel, int specularTexel) {
        double shine = brightness(specular, specularTexel);
        if (shine <= DIELECTRIC) {
            return 0;
        }
        double b = brightness(diffuse, diffuseTexel) * (1 - peak(specularTexel)) / (1 - DIELECTRIC)
                + shine
                - 2 * DIELECTRIC;
        return MeshData.unit((Math.sqrt(b * b + 4 * DIELECTRIC * (shine - DIELECTRIC)) - b) / (2 * DIELECTRIC));
    }

    private Rgba baseColor(int diffuseTexel, int specularTexel) {
        double metal = metallic(diffuseTexel, specularTexel);
        double matte = (1 - peak(specularTexel)) / (1 - DIELECTRIC) / Math.max(1 - metal, 1e-4);
        float[] rgb = new float[3];
        for (int i = 0; i < 3; i++) {
            double fromDiffuse = channel(diffuse, diffuseTexel, i) * matte;
            double fromSpecular =
                    (channel(specular, specularTexel, i) - DIELECTRIC * (1 - metal)) / Math.max(metal, 1e-4);
            rgb[i] = MeshData.unit(fromDiffuse + (fromSpecular - fromDiffuse) * metal * metal);
        }
        return new Rgba(rgb[0], rgb[1], rgb[2], diffuse.alpha() * (diffuseTexel >>> 24) / 255);
    }

    private double peak(int texel) {
        return Math.max(
                channel(specular, texel, 0), Math.max(channel(specular, texel, 1), channel(specular, texel, 2)));
    }

    private static double brightness(Rgba factor, int texel) {
        return 0.2126 * channel(factor, texel, 0)
                + 0.7152 * channel(factor, texel, 1)
                + 0.0722 * channel(factor, texel, 2);
    }

    private static double channel(Rgba factor, int texel, int index) {
        return (index == 0 ? factor.red() : index == 1 ? factor.green() : factor.blue())
                * LINEAR[(texel >> (16 - 8 * index)) & 255];
    }
}
