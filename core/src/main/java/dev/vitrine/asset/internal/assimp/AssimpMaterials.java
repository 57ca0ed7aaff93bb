package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.PhongMaterial;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Makes metallic-roughness materials that look like the Phong and other ones of a file. Any thread may call. */
final class AssimpMaterials {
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

    /** The types that have no slot, and their names. */
    private static final Map<Integer, String> UNUSED = Map.of(
            Assimp.aiTextureType_SPECULAR, "Specular",
            Assimp.aiTextureType_SHININESS, "Gloss",
            Assimp.aiTextureType_REFLECTION, "Reflection",
            Assimp.aiTextureType_DISPLACEMENT, "Displacement");

    private final List<AIMaterial> sources;
    private final PreparedFile file;
    private final TextureCache pictures;
    private final AssimpTextures textures;
    private final Map<Use, PbrMaterial> made = new ConcurrentHashMap<>();

    private final Map<List<Object>, Integer> byContent = new ConcurrentHashMap<>();

    private record Use(int index, boolean colored) {}

    AssimpMaterials(AIScene scene, PreparedFile file, ModelBuilder model) {
        sources = Structs.list(scene.mMaterials(), AIMaterial::create);
        this.file = file;
        pictures = new TextureCache(model);
        textures = new AssimpTextures(scene, file.firstUvSet, pictures);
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
        PhongMaterial.requireRoom(shown, ingredients, budget);
    }

    /** Returns a mesh's material, for use with its vertex colours if it is {@code colored}. */
    PbrMaterial of(AIMesh mesh, boolean colored) {
        return made.computeIfAbsent(new Use(firstEqual(mesh.mMaterialIndex()), colored), this::make);
    }

    /** Returns a value that is equal for meshes with one material and both or neither with vertex colours. */
    Object identity(AIMesh mesh) {
        return new Use(firstEqual(mesh.mMaterialIndex()), mesh.mColors(0) != null);
    }

    /** Returns whether a mesh's material has a texture or a hue of its own. */
    boolean isColored(AIMesh mesh) {
        int index = firstEqual(mesh.mMaterialIndex());
        if (index < 0) {
            return false;
        }
        var keys = new MaterialKeys(sources.get(index));
        return textures.find(keys, BASE) != null || !PhongMaterial.isGrey(baseColor(keys, false, false));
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
        var phong = new PhongMaterial();
        phong.color = baseColor(keys, base != null, use.colored);
        phong.colorMap = base;
        phong.opacity = keys.number(Assimp.AI_MATKEY_OPACITY, 1);
        phong.opacityMap = textures.find(keys, Assimp.aiTextureType_OPACITY);
        phong.emissive = keys.color(Assimp.AI_MATKEY_COLOR_EMISSIVE, Rgba.BLACK);
        phong.emissiveMap = textures.find(keys, GLOW);
        phong.roughness = roughness(keys);
        phong.roughnessMap = textures.find(keys, Assimp.aiTextureType_DIFFUSE_ROUGHNESS);
        phong.metallic = keys.number(Assimp.AI_MATKEY_METALLIC_FACTOR, 0);
        phong.metallicMap = textures.find(keys, Assimp.aiTextureType_METALNESS);
        phong.occlusionMap = textures.find(keys, SHADE);
        phong.bumpMap = textures.find(
                keys, Assimp.aiTextureType_NORMALS, Assimp.aiTextureType_NORMAL_CAMERA, Assimp.aiTextureType_HEIGHT);
        PbrMaterial material = phong.convert(name, pictures);
        countOmissions(keys, phong.bumpMap != null && material.texture(Slot.NORMAL) == null);
        return material;
    }

    private void countOmissions(MaterialKeys keys, boolean heights) {
        Omissions omissions = file.omissions;
        omissions.add("Bump maps that hold heights are left out", heights ? 1 : 0);
        omissions.add(
                "Materials with an opacity of 0 are drawn opaque",
                keys.number(Assimp.AI_MATKEY_OPACITY, 1) <= 0 ? 1 : 0);
        omissions.add(file.materialLoss, file.materialLoss.isEmpty() ? 0 : 1);
        UNUSED.forEach((type, kind) -> omissions.add(kind + " maps are left out", keys.textureCount(type)));
        for (int[] types : List.of(BASE, GLOW, NORMALS, SHADE, INGREDIENTS)) {
            for (int type : types) {
                omissions.add("Layers of a texture after the first are left out", keys.textureCount(type) - 1);
                if (textures.uvSet(keys, type) > 1) {
                    omissions.add("Textures on a third or later set of UVs are laid out by the first");
                }
            }
        }
    }

    /** A texture or vertex colours take the colour's place. Only vertex colours are tinted, and not by a grey. */
    private Rgba baseColor(MaterialKeys keys, boolean textured, boolean colored) {
        Rgba diffuse = keys.color(
                Assimp.AI_MATKEY_COLOR_DIFFUSE, MeshData.plainMaterial(false).baseColor());
        Rgba color = keys.color(Assimp.AI_MATKEY_BASE_COLOR, diffuse);

        boolean replaced = textured || (colored && PhongMaterial.isGrey(color));
        return replaced ? Rgba.WHITE : color;
    }

    private double roughness(MaterialKeys keys) {
        double stated = keys.number(Assimp.AI_MATKEY_ROUGHNESS_FACTOR, -1);
        // For an FBX Phong material Assimp makes a roughness up, which is 0 for a common shininess.
        boolean physical =
                stated >= 0 && (!file.type.equals("fbx") || keys.number(Assimp.AI_MATKEY_METALLIC_FACTOR, -1) >= 0);
        return physical
                ? stated
                : PhongMaterial.roughness(
                        keys.number(Assimp.AI_MATKEY_SHININESS, 0),
                        keys.color(Assimp.AI_MATKEY_COLOR_SPECULAR, Rgba.BLACK),
                        keys.number(Assimp.AI_MATKEY_SHININESS_STRENGTH, 1));
    }
}
