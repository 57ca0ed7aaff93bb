package dev.vitrine.asset.internal.write;

import com.google.gson.JsonObject;
import dev.vitrine.asset.ModelOutput;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/** Adds materials' textures to a GLB file, each picture once. */
final class GlbTextures {
    private final GlbFile file;
    private final ModelOutput output;
    private final Map<TextureData, Integer> images = new HashMap<>();
    private final Map<Sampling, Integer> samplers = new HashMap<>();
    private final Map<List<Integer>, Integer> textures = new HashMap<>();

    GlbTextures(GlbFile file, ModelOutput output) {
        this.file = file;
        this.output = output;
    }

    /** Returns what a material refers to a texture with, or {@code null} if it cannot be written. */
    @Nullable
    JsonObject reference(MaterialTexture texture, boolean colors) throws IOException {
        if (!Pictures.isWritable(texture.data(), output)) {
            return null;
        }
        Integer image = images.get(texture.data());
        if (image == null) {
            image = file.png(Pictures.png(texture.data(), colors));
            images.put(texture.data(), image);
        }
        int sampler = samplers.computeIfAbsent(texture.sampling(), this::sampler);
        var reference = new JsonObject();
        reference.addProperty("index", textures.computeIfAbsent(List.of(image, sampler), pair -> {
            var item = new JsonObject();
            item.addProperty("source", pair.get(0));
            item.addProperty("sampler", pair.get(1));
            return file.add("textures", item);
        }));
        reference.addProperty("texCoord", texture.uvSet());
        if (!texture.transform().equals(new Matrix3x2f(), 0)) {
            transform(texture.transform(), file.extension(reference, "KHR_texture_transform"));
        }
        return reference;
    }

    private void transform(Matrix3x2fc matrix, JsonObject dest) {
        boolean hasU = matrix.m00() != 0 || matrix.m01() != 0;
        double angle = hasU ? Math.atan2(matrix.m01(), matrix.m00()) : Math.atan2(-matrix.m10(), matrix.m11());
        double scaleV = matrix.m11() * Math.cos(angle) - matrix.m10() * Math.sin(angle);
        double shear = matrix.m10() * Math.cos(angle) + matrix.m11() * Math.sin(angle);
        if (Math.abs(shear) > 1e-4 * Math.abs(scaleV)) {
            output.warn("A texture is sheared, which glTF cannot say; it is written without the shear.");
        }
        dest.add("offset", GlbFile.numbers(matrix.m20(), matrix.m21()));
        dest.addProperty("rotation", -angle);
        dest.add("scale", GlbFile.numbers(Math.hypot(matrix.m00(), matrix.m01()), scaleV));
    }

    private int sampler(Sampling sampling) {
        int linear = sampling.minify() == Sampling.Filter.LINEAR ? 1 : 0;
        var item = new JsonObject();
        item.addProperty("magFilter", sampling.magnify() == Sampling.Filter.LINEAR ? 9729 : 9728);
        item.addProperty(
                "minFilter",
                linear
                        + switch (sampling.mips()) {
                            case NONE -> 9728;
                            case NEAREST -> 9984;
                            case LINEAR -> 9986;
                        });
        item.addProperty("wrapS", wrap(sampling.wrapU()));
        item.addProperty("wrapT", wrap(sampling.wrapV()));
        return file.add("samplers", item);
    }

    private static int wrap(Sampling.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> 10497;
            case MIRROR -> 33648;
            case CLAMP -> 33071;
        };
    }
}
