package dev.vitrine.asset.internal.write;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.vitrine.asset.ModelOutput;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Adds materials to a GLB file, each once. */
final class GlbMaterials {
    private static final Set<Slot> COLORS =
            Set.of(Slot.BASE_COLOR, Slot.EMISSIVE, Slot.SPECULAR_COLOR, Slot.SHEEN_COLOR);

    private final GlbFile file;
    private final GlbTextures textures;
    private final double meters;
    private final Map<PbrMaterial, Integer> indices = new HashMap<>();

    /** {@code meters} is what the model's lengths are multiplied by. */
    GlbMaterials(GlbFile file, ModelOutput output, double meters) {
        this.file = file;
        this.meters = meters;
        textures = new GlbTextures(file, output);
    }

    int indexOf(PbrMaterial material) throws IOException {
        Integer index = indices.get(material);
        if (index == null) {
            JsonObject item = factors(material);
            layers(material.layers(), item);
            for (Slot slot : Slot.values()) {
                MaterialTexture texture = material.texture(slot);
                JsonObject reference = texture == null ? null : textures.reference(texture, COLORS.contains(slot));
                if (reference != null) {
                    place(reference, slot, material, item);
                }
            }
            index = file.add("materials", item);
            indices.put(material, index);
        }
        return index;
    }

    private JsonObject factors(PbrMaterial material) {
        JsonObject item = GlbFile.named(material.name());
        JsonArray base = color(material.baseColor(), 1);
        base.add(material.baseColor().alpha());
        pbr(item).add("baseColorFactor", base);
        pbr(item).addProperty("metallicFactor", material.metallic());
        pbr(item).addProperty("roughnessFactor", material.roughness());
        Rgba glow = material.emissive();
        float strength = Math.max(glow.red(), Math.max(glow.green(), glow.blue()));
        if (strength > 0) {
            item.add("emissiveFactor", color(glow, Math.max(1, strength)));
        }
        if (strength > 1) {
            layer(item, "emissive_strength").addProperty("emissiveStrength", strength);
        }
        item.addProperty("alphaMode", material.alphaMode().name());
        if (material.alphaMode() == PbrMaterial.AlphaMode.MASK) {
            item.addProperty("alphaCutoff", material.alphaCutoff());
        }
        item.addProperty("doubleSided", material.isDoubleSided());
        if (material.isUnlit()) {
            layer(item, "unlit");
        }
        return item;
    }

    private void layers(MaterialLayers layers, JsonObject item) {
        MaterialLayers none = MaterialLayers.NONE;
        if (layers.ior() != none.ior()) {
            layer(item, "ior").addProperty("ior", layers.ior());
        }
        if (!layers.specular().equals(none.specular())) {
            Rgba tint = layers.specular().color();
            layer(item, "specular")
                    .addProperty("specularFactor", layers.specular().strength());
            layer(item, "specular").add("specularColorFactor", GlbFile.numbers(tint.red(), tint.green(), tint.blue()));
        }
        if (!layers.clearcoat().equals(none.clearcoat())) {
            layer(item, "clearcoat")
                    .addProperty("clearcoatFactor", layers.clearcoat().strength());
            layer(item, "clearcoat")
                    .addProperty("clearcoatRoughnessFactor", layers.clearcoat().roughness());
        }
        if (!layers.sheen().equals(none.sheen())) {
            layer(item, "sheen").add("sheenColorFactor", color(layers.sheen().color(), 1));
            layer(item, "sheen")
                    .addProperty("sheenRoughnessFactor", layers.sheen().roughness());
        }
        if (layers.transmission() > 0) {
            layer(item, "transmission").addProperty("transmissionFactor", layers.transmission());
        }
        if (!layers.volume().equals(none.volume())) {
            layer(item, "volume").addProperty("thicknessFactor", layers.volume().thickness() * meters);
            layer(item, "volume").add("attenuationColor", color(layers.volume().color(), 1));
            if (Double.isFinite(layers.volume().distance())) {
                layer(item, "volume")
                        .addProperty("attenuationDistance", layers.volume().distance() * meters);
            }
        }
    }

    private void place(JsonObject reference, Slot slot, PbrMaterial material, JsonObject item) {
        switch (slot) {
            case BASE_COLOR -> pbr(item).add("baseColorTexture", reference);
            case METALLIC_ROUGHNESS -> pbr(item).add("metallicRoughnessTexture", reference);
            case NORMAL -> item.add("normalTexture", with(reference, "scale", material.normalScale()));
            case OCCLUSION -> item.add("occlusionTexture", with(reference, "strength", material.occlusionStrength()));
            case EMISSIVE -> item.add("emissiveTexture", reference);
            case SPECULAR -> layer(item, "specular").add("specularTexture", reference);
            case SPECULAR_COLOR -> layer(item, "specular").add("specularColorTexture", reference);
            case CLEARCOAT -> layer(item, "clearcoat").add("clearcoatTexture", reference);
            case CLEARCOAT_ROUGHNESS -> layer(item, "clearcoat").add("clearcoatRoughnessTexture", reference);
            case CLEARCOAT_NORMAL ->
                layer(item, "clearcoat")
                        .add(
                                "clearcoatNormalTexture",
                                with(
                                        reference,
                                        "scale",
                                        material.layers().clearcoat().normalScale()));
            case SHEEN_COLOR -> layer(item, "sheen").add("sheenColorTexture", reference);
            case SHEEN_ROUGHNESS -> layer(item, "sheen").add("sheenRoughnessTexture", reference);
            case TRANSMISSION -> layer(item, "transmission").add("transmissionTexture", reference);
            case THICKNESS -> layer(item, "volume").add("thicknessTexture", reference);
        }
    }

    private static JsonObject with(JsonObject reference, String key, double value) {
        reference.addProperty(key, value);
        return reference;
    }

    private static JsonObject pbr(JsonObject item) {
        return GlbFile.member(item, "pbrMetallicRoughness");
    }

    private JsonObject layer(JsonObject item, String name) {
        return file.extension(item, "KHR_materials_" + name);
    }

    /** Returns red, green and blue as fractions of {@code full}. */
    static JsonArray color(Rgba color, float full) {
        var channels = new JsonArray();
        for (float channel : new float[] {color.red(), color.green(), color.blue()}) {
            channels.add(ShownMesh.fraction(channel / full));
        }
        return channels;
    }
}
