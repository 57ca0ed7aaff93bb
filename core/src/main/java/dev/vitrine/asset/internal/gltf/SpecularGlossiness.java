package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;

/**
 * Reads a specular-glossiness material. With an index of refraction of 0, a surface that is no metal reflects just its
 * specular colour head on, and scatters the rest in its base colour: that model exactly.
 */
final class SpecularGlossiness {
    static final String NAME = "KHR_materials_pbrSpecularGlossiness";

    private record Roughness(TextureData source, float glossiness) {}

    private SpecularGlossiness() {}

    /** Finishes a material that has the diffuse texture as its base colour, and the other as its specular colour. */
    static void apply(Json extension, PbrMaterial material, TextureCache pictures) {
        float glossiness = MeshData.saturate(extension.get("glossinessFactor").number(1));
        MaterialTexture shine = material.texture(Slot.SPECULAR_COLOR);
        material.setBaseColor(GltfMaterials.color(extension.get("diffuseFactor")))
                .setMetallic(0)
                .setRoughness(shine == null ? 1 - glossiness : 1)
                .setLayers(material.layers()
                        .withIor(0)
                        .withSpecular(
                                new MaterialLayers.Specular(1, GltfMaterials.color(extension.get("specularFactor")))));
        if (shine != null) {
            TextureData roughness = pictures.combine(
                    new Roughness(shine.data(), glossiness),
                    TexelFormat.RGBA8,
                    shine.data(),
                    null,
                    (texel, white) -> 0xffff00ff | Math.round(255 - glossiness * (texel >>> 24)) << 8);
            material.setTexture(Slot.METALLIC_ROUGHNESS, TextureCache.withMappingOf(shine, roughness));
        }
    }
}
