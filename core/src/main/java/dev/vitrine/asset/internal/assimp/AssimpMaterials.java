package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.asset.internal.TextureConversion;
import dev.vitrine.asset.internal.preprocess.PreprocessedFile;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Makes metallic-roughness materials that look like the Phong and other ones of a file. Any thread may call. */
final class AssimpMaterials {
    /** Old exporters write extreme exponents for surfaces that were never meant as mirrors. */
    private static final double MIN_PHONG_ROUGHNESS = 0.25;

    private static final double MATTE = 0.9;

    /** What Assimp calls the material of a mesh that has none. */
    private static final Set<String> MADE_UP =
            Set.of(Assimp.AI_DEFAULT_MATERIAL_NAME, "%%%DEFAULT", "SkeletonMaterial", "<IFCDefault>");

    // The types of texture that may fill one slot, the preferred one first.
    private static final int[] BASE = {Assimp.aiTextureType_BASE_COLOR, Assimp.aiTextureType_DIFFUSE};
    private static final int[] GLOW = {Assimp.aiTextureType_EMISSION_COLOR, Assimp.aiTextureType_EMISSIVE};
    private static final int[] NORMALS = {Assimp.aiTextureType_NORMALS, Assimp.aiTextureType_NORMAL_CAMERA};
    private static final int[] SHADE = {Assimp.aiTextureType_AMBIENT_OCCLUSION, Assimp.aiTextureType_LIGHTMAP};

    /** The types that are decoded, but then mixed into another picture or perhaps dropped. */
    private static final int[] INGREDIENTS = {
        Assimp.aiTextureType_OPACITY,
        Assimp.aiTextureType_HEIGHT,
        Assimp.aiTextureType_DIFFUSE_ROUGHNESS,
        Assimp.aiTextureType_METALNESS
    };

    private final List<AIMaterial> sources;
    private final String type;
    private final TextureCache pictures;
    private final AssimpTextures textures;
    private final Map<Use, PbrMaterial> made = new ConcurrentHashMap<>();

    private final Map<List<Object>, Integer> byContent = new ConcurrentHashMap<>();

    private record Use(int index, boolean colored) {}

    private record Recipe(
            Slot slot,
            @Nullable TextureData first,
            @Nullable TextureData second) {}

    AssimpMaterials(AIScene scene, String type, PreprocessedFile preprocessed, ModelBuilder model) {
        sources = Structs.list(scene.mMaterials(), AIMaterial::create);
        this.type = type;
        pictures = new TextureCache(model);
        textures = new AssimpTextures(scene, preprocessed, pictures);
    }

    /** Refuses the file unless the pictures of these meshes fit the budget, before any is decoded. */
    void requireRoom(List<AIMesh> meshes, MemoryBudget budget) {
        var shown = new HashMap<Object, Long>();
        var ingredients = new HashMap<Object, Long>();
        meshes.stream()
                .map(mesh -> firstEqual(mesh.mMaterialIndex()))
                .filter(index -> index >= 0)
                .distinct()
                .map(index -> new MaterialKeys(sources.get(index)))
                .forEach(keys -> {
                    for (int[] types : List.of(BASE, GLOW, NORMALS, SHADE)) {
                        shown.putAll(textures.declaredBytes(keys, types));
                    }
                    for (int ingredient : INGREDIENTS) {
                        ingredients.putAll(textures.declaredBytes(keys, ingredient));
                    }
                });
        ingredients.keySet().removeAll(shown.keySet());
        long passing = TextureCache.sum(ingredients);
        budget.require(0, TextureCache.sum(shown));
        budget.requireScratch(TextureCache.sum(shown) + passing);
        budget.reserveScratch(passing);
        // Decoding will count them as pictures of the model.
        budget.releasePictures(passing);
    }

    PbrMaterial of(AIMesh mesh) {
        return made.computeIfAbsent(new Use(firstEqual(mesh.mMaterialIndex()), mesh.mColors(0) != null), this::make);
    }

    /** Some importers repeat a material for each object that has it, which would cost a draw each. */
    private int firstEqual(int index) {
        return index < 0 || index >= sources.size()
                ? -1
                : byContent.computeIfAbsent(new MaterialKeys(sources.get(index)).content(), unused -> index);
    }

    private PbrMaterial make(Use use) {
        if (use.index < 0) {
            return MeshData.plainMaterial(use.colored);
        }
        var keys = new MaterialKeys(sources.get(use.index));
        String name = keys.text(Assimp.AI_MATKEY_NAME, 0);
        MaterialTexture base = textures.find(keys, BASE);
        if (base == null && MADE_UP.contains(name)) {
            return MeshData.plainMaterial(use.colored);
        }
        // These formats have no rule that faces wind one way, and many files don't.
        var material = new PbrMaterial(name).setDoubleSided(true);
        material.setBaseColor(baseColor(keys, base != null, use.colored));
        setTransparency(material, keys, base);
        setFinish(material, keys);
        MaterialTexture glow = textures.find(keys, GLOW);
        Rgba emissive = keys.color(Assimp.AI_MATKEY_COLOR_EMISSIVE, Rgba.BLACK);
        material.setEmissive(glow != null && emissive.equals(Rgba.BLACK) ? Rgba.WHITE : emissive);
        // Phong's emission is multiplied by the texture.
        material.setTexture(Slot.EMISSIVE, glow != null || emissive.equals(Rgba.BLACK) ? glow : base);
        MaterialTexture bumps = textures.find(
                keys, Assimp.aiTextureType_NORMALS, Assimp.aiTextureType_NORMAL_CAMERA, Assimp.aiTextureType_HEIGHT);
        if (bumps != null && TextureConversion.isNormalMap(bumps.data())) {
            material.setTexture(Slot.NORMAL, pictures.linear(bumps));
        }
        MaterialTexture shade = textures.find(keys, SHADE);
        return material.setTexture(Slot.OCCLUSION, pictures.linear(shade));
    }

    /** A texture or vertex colours take the colour's place. Only OBJ tints them, and a grey there is a mere default. */
    private Rgba baseColor(MaterialKeys keys, boolean textured, boolean colored) {
        Rgba diffuse = keys.color(
                Assimp.AI_MATKEY_COLOR_DIFFUSE, MeshData.plainMaterial(false).baseColor());
        Rgba color = keys.color(Assimp.AI_MATKEY_BASE_COLOR, diffuse);
        boolean grey = color.red() == color.green() && color.green() == color.blue();
        boolean replaced = textured ? grey || !type.equals("obj") : colored && grey;
        return replaced ? Rgba.WHITE : color;
    }

    private void setTransparency(PbrMaterial material, MaterialKeys keys, @Nullable MaterialTexture base) {
        MaterialTexture mask = textures.find(keys, Assimp.aiTextureType_OPACITY);
        MaterialTexture texture = base;
        if (mask != null && (base == null || mask.data() != base.data())) {
            TextureData colors = base == null ? null : base.data();
            int shift = TextureConversion.alphaMode(mask.data()) == AlphaMode.OPAQUE ? 16 : 0;
            texture = TextureCache.withMappingOf(
                    base == null ? mask : base,
                    pictures.combine(
                            new Recipe(Slot.BASE_COLOR, colors, mask.data()),
                            TexelFormat.RGBA8_SRGB,
                            colors,
                            mask.data(),
                            (color, alpha) -> (color & 0xffffff) | ((alpha << shift) & 0xff000000)));
        }
        material.setTexture(Slot.BASE_COLOR, texture);
        // Exporters disagree on which end is clear, and nobody means a wholly invisible surface.
        double opacity = keys.number(Assimp.AI_MATKEY_OPACITY, 1);
        if (opacity > 0 && opacity < 0.995) {
            material.setBaseColor(material.baseColor().withAlpha(opacity)).setAlphaMode(AlphaMode.BLEND);
        } else if (texture != null) {
            material.setAlphaMode(TextureConversion.alphaMode(texture.data()));
        }
    }

    private void setFinish(PbrMaterial material, MaterialKeys keys) {
        MaterialTexture rough = textures.find(keys, Assimp.aiTextureType_DIFFUSE_ROUGHNESS);
        MaterialTexture metal = textures.find(keys, Assimp.aiTextureType_METALNESS);
        double stated = keys.number(Assimp.AI_MATKEY_ROUGHNESS_FACTOR, -1);
        // For an FBX Phong material Assimp makes a roughness up, which is 0 for a common shininess.
        boolean physical =
                stated >= 0 && (!type.equals("fbx") || keys.number(Assimp.AI_MATKEY_METALLIC_FACTOR, -1) >= 0);
        material.setRoughness(rough != null ? 1 : physical ? MeshData.saturate(stated) : phongRoughness(keys));
        material.setMetallic(metal != null ? 1 : MeshData.saturate(keys.number(Assimp.AI_MATKEY_METALLIC_FACTOR, 0)));
        MaterialTexture either = rough != null ? rough : metal;
        if (either != null) {
            var recipe = new Recipe(
                    Slot.METALLIC_ROUGHNESS, rough == null ? null : rough.data(), metal == null ? null : metal.data());
            TextureData packed = pictures.combine(
                    recipe,
                    TexelFormat.RGBA8,
                    recipe.first,
                    recipe.second,
                    (roughness, metalness) -> 0xffff0000 | (roughness & 0xff00) | (metalness & 0xff));
            material.setTexture(Slot.METALLIC_ROUGHNESS, TextureCache.withMappingOf(either, packed));
        }
    }

    /** Matches the width of the highlight, and goes towards matte as the highlight gets dim. */
    private static double phongRoughness(MaterialKeys keys) {
        double exponent = keys.number(Assimp.AI_MATKEY_SHININESS, 0);
        Rgba specular = keys.color(Assimp.AI_MATKEY_COLOR_SPECULAR, Rgba.BLACK);
        double strength = Math.max(specular.red(), Math.max(specular.green(), specular.blue()))
                * keys.number(Assimp.AI_MATKEY_SHININESS_STRENGTH, 1);
        double glossy = Math.max(MIN_PHONG_ROUGHNESS, Math.pow(2 / (Math.max(1, exponent) + 2), 0.25));
        return MATTE + (glossy - MATTE) * Math.sqrt(MeshData.saturate(strength / 0.04));
    }
}
