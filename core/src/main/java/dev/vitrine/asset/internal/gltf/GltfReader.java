package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.TrackData;
import dev.vitrine.scene.AnimationTrack.Channel;
import dev.vitrine.scene.AnimationTrack.Interpolation;
import dev.vitrine.scene.ModelUnit;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a glTF or GLB file: checks that it can be shown, then reads its scenes and its clips. */
public final class GltfReader implements ModelReader {
    private static final Set<String> UNDERSTOOD = Set.of(
            "EXT_mesh_gpu_instancing",
            "EXT_meshopt_compression",
            "EXT_texture_avif",
            "EXT_texture_webp",
            "KHR_draco_mesh_compression",
            "KHR_lights_punctual",
            "KHR_materials_clearcoat",
            "KHR_materials_emissive_strength",
            "KHR_materials_ior",
            "KHR_materials_sheen",
            "KHR_materials_specular",
            "KHR_materials_transmission",
            "KHR_materials_unlit",
            "KHR_materials_variants",
            "KHR_materials_volume",
            "KHR_mesh_quantization",
            "KHR_meshopt_compression",
            "KHR_node_visibility",
            "KHR_texture_basisu",
            "KHR_texture_transform",
            "MSFT_texture_dds",
            SpecularGlossiness.NAME);

    /** Many formats are JSON, so by itself that counts for less than another reader's extension. */
    private static final int ANY_JSON = 10;

    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("glTF 2.0", "gltf", "glb"), new ModelFormat("VRM avatar", "vrm"));
    }

    @Override
    public int score(FileHeader file) {
        if (Signatures.startsWith(file.text(), "glTF[\\x01\\x02]\\x00")) {
            // The header of a binary STL may say anything, so a file with the length of one is left to that reader.
            return BY_SIGNATURE - 1;
        }
        return Signatures.startsWith(file.text(), "\\s*\\{\\s*\"")
                ? Math.max(ANY_JSON, ModelReader.super.score(file))
                : 0;
    }

    @Override
    public boolean needsWorkerProcess() {
        return true;
    }

    @Override
    public void read(ModelInput input, ModelBuilder model) throws IOException {
        var file = new GltfFile(
                TextFiles.recode(input.bytes()), input, BuilderAccess.get().budget(model));
        checkSupport(file.document, model);
        model.setUnit(ModelUnit.METER);
        var nodes = new GltfNodes(file.document, model.root());
        var shown = new GltfContent(file, nodes, model);
        List<Json> animations = file.document.get("animations").items();
        boolean morphs = animations.stream()
                .flatMap(animation -> animation.get("channels").items().stream())
                .anyMatch(channel -> channel.get("target").get("path").text("").equals("weights"));
        var sizes = new GltfSizes(file);
        sizes.addAnimations();
        if (!model.isClipsOnly() || morphs) {
            shown.read(sizes);
        } else {
            sizes.requireRoom(file.budget, 0);
        }
        for (Json animation : animations) {
            TrackData.addClip(model, animation.get("name").text(""), tracks(file, animation, nodes, shown));
        }
    }

    static ImportException wrongVersion(String version) {
        return new ImportException(
                Kind.UNSUPPORTED,
                "it needs glTF version " + ImportException.clause(version)
                        + ", which is not supported; export it as glTF 2.0");
    }

    private static void checkSupport(Json document, ModelBuilder model) {
        Json asset = document.get("asset");
        if (!asset.exists()) {
            throw new ImportException(
                    Kind.UNSUPPORTED, "it is JSON, but not of a supported 3D format; export it as glTF 2.0");
        } else if (!asset.get("version").text("2").matches("2(\\..*)?")) {
            throw wrongVersion(asset.get("version").text(""));
        } else if (!asset.get("minVersion").text("2").matches("2(\\.0)*")) {
            throw wrongVersion(asset.get("minVersion").text(""));
        }
        for (Json extension : document.get("extensionsRequired").items()) {
            String name = extension.text("");
            if (!UNDERSTOOD.contains(name) && !refinesMaterial(name)) {
                throw new ImportException(
                        Kind.UNSUPPORTED,
                        "it requires the glTF extension " + ImportException.clause(name)
                                + ", which is not supported; export it without that");
            }
        }
        for (Json extension : document.get("extensionsUsed").items()) {
            String name = extension.text("");
            if (!UNDERSTOOD.contains(name) && (refinesMaterial(name) || name.equals("KHR_animation_pointer"))) {
                model.warn(ImportException.clause(name) + " is not shown.");
            }
        }
    }

    /** Without one of these a model still shows, with its plain metallic-roughness materials. */
    private static boolean refinesMaterial(String extension) {
        return extension.startsWith("KHR_materials_");
    }

    private static List<TrackData> tracks(GltfFile file, Json animation, GltfNodes nodes, GltfContent shown) {
        var tracks = new ArrayList<TrackData>();
        for (Json source : animation.get("channels").items()) {
            Json target = source.get("target");
            String path = target.get("path").text("");
            Channel channel =
                    switch (path) {
                        case "translation" -> Channel.POSITION;
                        case "rotation" -> Channel.ROTATION;
                        case "scale" -> Channel.SCALE;
                        case "weights" -> Channel.MORPH_WEIGHTS;
                        default -> null;
                    };

            if (channel == null || !target.get("node").exists()) {
                continue;
            }
            Json sampler = animation.get("samplers").at(source.get("sampler"));
            Interpolation interpolation =
                    switch (sampler.get("interpolation").text("")) {
                        case "STEP" -> Interpolation.STEP;
                        case "CUBICSPLINE" -> Interpolation.CUBIC;
                        default -> Interpolation.LINEAR;
                    };
            FloatBuffer times = FloatBuffer.wrap(new Accessor(file, sampler.get("input")).floats());
            FloatBuffer values = FloatBuffer.wrap(new Accessor(file, sampler.get("output")).floats());
            nodes.find(target.get("node")).stream()
                    .flatMap(node ->
                            channel == Channel.MORPH_WEIGHTS ? shown.morphingParts(node).stream() : Stream.of(node))
                    .forEach(node -> {
                        file.budget.reserve((long) Float.BYTES * times.limit() + (long) Float.BYTES * values.limit());
                        tracks.add(new TrackData(node, channel, interpolation, times, values));
                    });
        }
        return tracks;
    }
}
