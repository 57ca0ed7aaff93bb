package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds up what a document declares, from its JSON alone. The sum errs on the low side, so that no file that fits is
 * refused: what several primitives share counts once here, and again as each is built.
 */
final class GltfSizes {
    private static final List<String> ATTRIBUTES = List.of(
            "POSITION",
            "NORMAL",
            "TANGENT",
            "TEXCOORD_0",
            "TEXCOORD_1",
            "COLOR_0",
            "JOINTS_0",
            "WEIGHTS_0",
            "JOINTS_1",
            "WEIGHTS_1");

    private final GltfFile file;
    private final Set<String> counted = new HashSet<>();
    private long content;
    private long unpacked;

    GltfSizes(GltfFile file) {
        this.file = file;
    }

    void addPrimitive(Json primitive) {
        Json attributes = primitive.get("attributes");
        if (!attributes.get("POSITION").exists()) {
            return;
        }
        for (String name : ATTRIBUTES) {
            if (attributes.get(name).exists()) {
                addOnce(attributes.get(name));
                primitive.get("targets").items().forEach(target -> addOnce(target.get(name)));
            }
        }
        addOnce(primitive.get("indices"));
    }

    /** Adds the nodes that a node's instances become. */
    void addInstances(Json node) {
        Json attributes = node.extension("EXT_mesh_gpu_instancing").get("attributes");
        Json any = attributes.get("TRANSLATION").or(attributes.get("ROTATION")).or(attributes.get("SCALE"));
        if (any.exists()) {
            content += (long) new Accessor(file, any).backedCount() * MemoryBudget.NODE_BYTES;
        }
    }

    void addAnimations() {
        for (Json animation : file.document.get("animations").items()) {
            for (Json channel : animation.get("channels").items()) {
                if (channel.get("target").get("node").exists()) {
                    Json samplers = animation.get("samplers");
                    Json index = channel.get("sampler");
                    if (index.exists() && index.count() < samplers.size()) {
                        // Each track has its own copy of its keys.
                        content += bytes(samplers.at(index).get("input"))
                                + bytes(samplers.at(index).get("output"));
                    }
                }
            }
        }
    }

    /** Refuses the file unless all that was added fits, together with pictures of this many bytes. */
    void requireRoom(MemoryBudget budget, long pictures) {
        budget.require(content, pictures);
        budget.requireScratch(unpacked);
    }

    private void addOnce(Json reference) {
        if (reference.exists() && counted.add(reference.value().toString())) {
            content += bytes(reference);
        }
    }

    private long bytes(Json reference) {
        try {
            var accessor = new Accessor(file, reference);
            Json packed = GltfFile.meshopt(accessor.view());
            if (packed.exists() && counted.add(packed.path())) {
                unpacked += Meshopt.size(packed);
            }
            return (long) accessor.backedCount() * accessor.width * Float.BYTES;
        } catch (ImportException e) {
            // Reading reports this, if the accessor is used at all.
            return 0;
        }
    }
}
