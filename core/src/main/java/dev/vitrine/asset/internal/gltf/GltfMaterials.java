package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads materials, each once. */
final class GltfMaterials {
    static final String VARIANTS = "KHR_materials_variants";

    private static final Set<Slot> COLORS =
            Set.of(Slot.BASE_COLOR, Slot.EMISSIVE, Slot.SPECULAR_COLOR, Slot.SHEEN_COLOR);

    private final GltfFile file;
    private final TextureCache pictures;
    private final GltfTextures textures;
    private final Map<Integer, Look> meshMaterials = new HashMap<>();

    /** A material, and the two of the file's sets of texture coordinates that its sets 0 and 1 stand for. */
    record Look(PbrMaterial material, List<Integer> uvSets) {}

    GltfMaterials(GltfFile file, TextureCache pictures) {
        this.file = file;
        this.pictures = pictures;
        textures = new GltfTextures(file, pictures);
    }

    /** Returns the bytes that the pictures of these primitives declare. */
    long pictureBytes(List<Json> primitives) {
        var declared = new HashMap<Object, Long>();
        textureReferences(primitives).forEach(reference -> declared.putAll(textures.declaredBytes(reference)));
        return TextureCache.sum(declared);
    }

    /** Decodes the pictures of these primitives on all cores. */
    void prefetch(List<Json> primitives) {
        textureReferences(primitives).parallelStream().forEach(textures::picture);
    }

    private List<Json> textureReferences(List<Json> primitives) {
        return primitives.stream()
                .flatMap(primitive -> Stream.concat(Stream.of(primitive), mappings(primitive).stream()))
                .map(this::source)
                .flatMap(material -> textureReferences(material).stream())
                .filter(Json::exists)
                .toList();
    }

    /** Returns what gives a primitive other materials in variants. Each names its material as a primitive does. */
    static List<Json> mappings(Json primitive) {
        return primitive.extension(VARIANTS).get("mappings").items();
    }

    Look of(Json primitive) {
        Json index = primitive.get("material");
        return meshMaterials.computeIfAbsent(index.exists() ? index.count() : -1, unused -> read(source(primitive)));
    }

    private Json source(Json primitive) {
        Json index = primitive.get("material");
        return index.exists() ? file.document.get("materials").at(index) : index;
    }

    /** Returns the references in the order of {@link Slot}. */
    private static List<Json> textureReferences(Json material) {
        Json pbr = material.get("pbrMetallicRoughness");
        Json glossy = material.extension(SpecularGlossiness.NAME);
        Stream<Json> core = Stream.of(
                glossy.exists() ? glossy.get("diffuseTexture") : pbr.get("baseColorTexture"),
                (glossy.exists() ? glossy : pbr).get("metallicRoughnessTexture"),
                material.get("normalTexture"),
                material.get("occlusionTexture"),
                material.get("emissiveTexture"));
        return Stream.concat(core, GltfLayers.textureReferences(material)).toList();
    }

    private Look read(Json source) {
        Json pbr = source.get("pbrMetallicRoughness");
        double[] glow = source.get("emissiveFactor").numbers(0, 0, 0);
        double strength = Math.max(
                0,
                source.extension("KHR_materials_emissive_strength")
                        .get("emissiveStrength")
                        .number(1));
        var material = new PbrMaterial(source.get("name").text(""))
                .setBaseColor(color(pbr.get("baseColorFactor")))
                .setMetallic(MeshData.saturate(pbr.get("metallicFactor").number(1)))
                .setRoughness(MeshData.saturate(pbr.get("roughnessFactor").number(1)))
                .setEmissive(Rgba.linear(glow[0] * strength, glow[1] * strength, glow[2] * strength))
                .setNormalScale(source.get("normalTexture").get("scale").number(1))
                .setOcclusionStrength(MeshData.saturate(
                        source.get("occlusionTexture").get("strength").number(1)))
                .setAlphaCutoff(Math.max(0, source.get("alphaCutoff").number(0.5)))
                .setLayers(GltfLayers.of(source))
                .setDoubleSided(source.get("doubleSided").isTrue())
                .setUnlit(source.extension("KHR_materials_unlit").exists())
                .setAlphaMode(
                        switch (source.get("alphaMode").text("")) {
                            case "MASK" -> AlphaMode.MASK;
                            case "BLEND" -> AlphaMode.BLEND;
                            default -> AlphaMode.OPAQUE;
                        });
        List<Json> references = textureReferences(source);
        List<Integer> uvSets = IntStream.concat(
                        references.stream().filter(Json::exists).mapToInt(GltfTextures::uvSet), IntStream.of(0, 1))
                .distinct()
                .limit(2)
                .sorted()
                .boxed()
                .toList();
        Iterator<Json> reference = references.iterator();
        for (Slot slot : Slot.values()) {
            MaterialTexture texture = textures.get(reference.next(), uvSets);
            material.setTexture(slot, COLORS.contains(slot) ? texture : pictures.linear(texture));
        }
        if (source.get("emissiveTexture").exists() && material.texture(Slot.EMISSIVE) == null) {
            // The factor alone would make the whole surface glow.
            material.setEmissive(Rgba.BLACK);
        }
        if (source.extension(SpecularGlossiness.NAME).exists()) {
            SpecularGlossiness.apply(source.extension(SpecularGlossiness.NAME), material, pictures);
        }
        return new Look(material, uvSets);
    }

    /** Reads a factor of three or four channels; white by default. */
    static Rgba color(Json factor) {
        double[] rgba = factor.numbers(1, 1, 1, 1);
        return new Rgba(
                MeshData.saturate(rgba[0]),
                MeshData.saturate(rgba[1]),
                MeshData.saturate(rgba[2]),
                MeshData.saturate(rgba[3]));
    }
}
