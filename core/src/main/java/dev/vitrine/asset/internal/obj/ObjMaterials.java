package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.PhongMaterial;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the model's materials of those in its libraries. */
final class ObjMaterials {
    private static final List<String> SHOWN_MAPS = List.of("map_kd", "map_ke", "map_kn");

    /** These are mixed into another picture, or perhaps dropped. */
    private static final List<String> INGREDIENTS = List.of("map_d", "map_bump", "map_pr", "map_pm");

    /** Assimp's name, in the files that it exports, for the material of a mesh that has none. */
    private static final String PLAIN = "DefaultMaterial";

    private static final Rgba DEFAULT_COLOR = Rgba.srgb(0.6, 0.6, 0.6, 1);

    private final Map<String, MtlLibrary.Named> library;
    private final ModelBuilder model;
    private final TextureCache pictures;
    private final Map<Use, PbrMaterial> made = new HashMap<>();

    /** What stands for each name, as the file spells it. */
    private final Map<String, Set<PbrMaterial>> byName = new LinkedHashMap<>();

    private final WarningCounter unshown = new WarningCounter(
            "map or colour of a material is of a kind that is not shown",
            "maps or colours of materials are of kinds that are not shown");
    private final WarningCounter unmapped = new WarningCounter(
            "mesh has a texture but no UVs, so it shows one colour of it",
            "meshes have a texture but no UVs, so they show one colour of it");

    private final WarningCounter filtered = new WarningCounter(
            "material's transmission filter (Tf) is a plain opacity, or left out beside 'd'",
            "materials' transmission filters (Tf) are plain opacities, or left out beside 'd'");
    private final WarningCounter invisible = new WarningCounter(
            "material has an opacity of 0, and is drawn opaque",
            "materials have an opacity of 0, and are drawn opaque");
    private final WarningCounter black = MeshData.blackMeshes();

    private record Use(MtlLibrary.@Nullable Named source, boolean colored) {}

    ObjMaterials(Map<String, MtlLibrary.Named> library, ModelBuilder model) {
        this.library = library;
        this.model = model;
        pictures = new TextureCache(model);
        PhongMaterial.requireRoom(
                declaredBytes(SHOWN_MAPS),
                declaredBytes(INGREDIENTS),
                BuilderAccess.get().budget(model));
        Stream.concat(files(SHOWN_MAPS), files(INGREDIENTS)).distinct().toList().parallelStream()
                .forEach(pictures::file);
    }

    /** Returns the material for a mesh, by its name as the file spells it. Drops colours that would black it out. */
    PbrMaterial of(String name, MeshData mesh) {
        MtlLibrary.Named source = library.get(name);
        boolean plain = source == null
                || ((source.name().equals(PLAIN) || source.name().isEmpty())
                        && source.material().maps.isEmpty()
                        && PhongMaterial.isGrey(source.material().color("kd", DEFAULT_COLOR)));
        if (source != null
                && mesh.isAllBlack()
                && (source.material().maps.containsKey("map_kd")
                        || !PhongMaterial.isGrey(source.material().color("kd", DEFAULT_COLOR)))) {
            black.add("one with the material " + source.name());
            mesh.colors = new float[0];
        }
        PbrMaterial material = made.computeIfAbsent(new Use(plain ? null : source, mesh.colors.length > 0), this::make);
        byName.computeIfAbsent(formerName(name, source), unused -> new LinkedHashSet<>())
                .add(material);
        if (mesh.primitive == Geometry.Primitive.TRIANGLES
                && mesh.uv0.length == 0
                && material.texture(PbrMaterial.Slot.BASE_COLOR) != null) {
            unmapped.add("one with the material " + material.name());
        }
        return material;
    }

    /** Gives the warnings, and says which materials stand for those that release 0.1 made. */
    void finish(TwoSidedFaces twoSided) {
        List.of(unshown, unmapped, filtered, invisible, black).forEach(faults -> faults.report(model));
        byName.forEach((name, materials) -> model.formerTree()
                .addMaterial(
                        name,
                        materials.stream()
                                .flatMap(material -> twoSided.versionsOf(material).stream())
                                .toList()));
    }

    private static String formerName(String name, MtlLibrary.@Nullable Named source) {
        if (source == null
                || source.name().isEmpty()
                || (name.equals(PLAIN) && source.material().maps.isEmpty())) {
            return "default";
        }
        return name.isEmpty() ? source.name() : name;
    }

    private Stream<String> files(List<String> keywords) {
        return library.values().stream()
                .flatMap(named -> keywords.stream().map(named.material().maps::get))
                .filter(Objects::nonNull)
                .map(map -> map.file);
    }

    private Map<Object, Long> declaredBytes(List<String> keywords) {
        var bytes = new HashMap<Object, Long>();
        files(keywords).forEach(file -> bytes.putAll(pictures.declaredBytes(file)));
        return bytes;
    }

    private PbrMaterial make(Use use) {
        if (use.source == null) {
            return MeshData.plainMaterial(use.colored);
        }
        MtlMaterial source = use.source.material();
        var phong = new PhongMaterial();
        phong.colorMap = texture(source, "map_kd");
        phong.opacityMap = texture(source, "map_d");
        phong.emissiveMap = texture(source, "map_ke");
        phong.roughnessMap = texture(source, "map_pr");
        phong.metallicMap = texture(source, "map_pm");
        String bumps = texture(source, "map_kn") != null ? "map_kn" : "map_bump";
        phong.bumpMap = texture(source, bumps);
        // A colour tints a texture or vertex colours, but a grey there is a mere default.
        Rgba color = source.color("kd", DEFAULT_COLOR);
        phong.color = PhongMaterial.isGrey(color) && (use.colored || phong.colorMap != null) ? Rgba.WHITE : color;
        phong.emissive = source.color("ke", Rgba.BLACK);
        phong.opacity = source.opacity();
        phong.metallic = source.number("pm", 0);
        double stated = source.number("pr", -1);
        phong.roughness = stated >= 0
                ? stated
                : PhongMaterial.roughness(source.number("ns", 0), source.color("ks", Rgba.BLACK), 1);
        PbrMaterial material = phong.convert(use.source.name(), pictures);
        addLayers(source, material);
        if (material.texture(PbrMaterial.Slot.NORMAL) != null) {
            material.setNormalScale(
                    Math.abs(Objects.requireNonNull(source.maps.get(bumps)).bumpFactor()));
        } else if (phong.bumpMap != null) {
            unshown.add("the height map of " + material.name());
        }
        countUnshown(source, material.name());
        return material;
    }

    private static void addLayers(MtlMaterial source, PbrMaterial material) {
        MaterialLayers layers = material.layers();
        float coat = MeshData.saturate(source.number("pc", 0));
        if (coat > 0) {
            layers = layers.withClearcoat(
                    new MaterialLayers.Clearcoat(coat, MeshData.saturate(source.number("pcr", 0)), 1));
        }
        if (source.number("ps", 0) > 0) {
            layers = layers.withSheen(new MaterialLayers.Sheen(source.color("ps", Rgba.BLACK), material.roughness()));
        }
        material.setLayers(layers);
    }

    private void countUnshown(MtlMaterial source, String name) {
        source.unreadColors.forEach(keyword -> unshown.add("the spectral or XYZ colour '" + keyword + "' of " + name));
        source.maps.forEach((keyword, map) -> {
            // Exporters repeat the texture as the ambient one, and the environment is the only ambient light.
            boolean repeated = keyword.equals("map_ka") && source.maps.containsKey("map_kd");
            if (!repeated && !SHOWN_MAPS.contains(keyword) && !INGREDIENTS.contains(keyword)) {
                unshown.add("'" + keyword + "' of " + name);
            } else if (!repeated && map.isAltered()) {
                unshown.add("the option -mm or -t in '" + keyword + "' of " + name);
            } else if (map.namesOtherChannel(keyword)) {
                unshown.add("the option -imfchan in '" + keyword + "' of " + name);
            }
        });
        if (source.hasFilter()) {
            filtered.add(name);
        } else if (source.opacity() <= 0) {
            invisible.add(name);
        }
    }

    private @Nullable MaterialTexture texture(MtlMaterial source, String keyword) {
        MtlMap map = source.maps.get(keyword);
        return map == null ? null : pictures.file(map.file).map(map::texture).orElse(null);
    }
}
