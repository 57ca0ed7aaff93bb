package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.Sampling.Filter;
import dev.vitrine.texture.Sampling.Mips;
import dev.vitrine.texture.Sampling.Wrap;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/** Reads a material's references to textures. Any thread may call. */
record GltfTextures(GltfFile file, TextureCache pictures) {
    private static final String TRANSFORM = "KHR_texture_transform";

    /** Returns the number of the texture coordinates that a reference follows in the file. */
    static int uvSet(Json reference) {
        return reference
                .extension(TRANSFORM)
                .get("texCoord")
                .or(reference.get("texCoord"))
                .count(0);
    }

    /** Returns the texture as colours, if there is one. The geometry carries the file's sets {@code uvSets}. */
    @Nullable
    MaterialTexture get(Json reference, List<Integer> uvSets) {
        Optional<TextureData> picture = picture(reference);
        if (picture.isEmpty()) {
            return null;
        }
        Json sampler = file.document.get("textures").at(reference.get("index")).get("sampler");
        Json transform = reference.extension(TRANSFORM);
        double[] offset = transform.get("offset").numbers(0, 0);
        double[] scale = transform.get("scale").numbers(1, 1);
        return MaterialTexture.of(picture.get())
                .withSampling(
                        sampler.exists()
                                ? sampling(file.document.get("samplers").at(sampler))
                                : Sampling.REPEAT)
                .withUvSet(Math.max(0, uvSets.indexOf(uvSet(reference))))
                .withTransform(new Matrix3x2f()
                        .translate((float) offset[0], (float) offset[1])
                        .rotate((float) -transform.get("rotation").number(0))
                        .scale((float) scale[0], (float) scale[1]));
    }

    /** Returns the bytes that {@link #picture} would take, under a key that is equal for the same picture. */
    Map<Object, Long> declaredBytes(Json reference) {
        Json image = image(reference);
        if (!image.exists()) {
            return Map.of();
        }
        return isFile(image)
                ? pictures.declaredBytes(image.get("uri").text(""))
                : pictures.declaredBytes(image.path(), () -> embedded(image));
    }

    private Json image(Json reference) {
        if (!reference.exists()) {
            return reference;
        }
        Json texture = file.document.get("textures").at(reference.get("index"));
        Json source = Stream.of("KHR_texture_basisu", "MSFT_texture_dds", "EXT_texture_webp", "EXT_texture_avif")
                .map(name -> texture.extension(name).get("source"))
                .reduce(texture.get("source"), Json::or);
        return source.exists() ? file.document.get("images").at(source) : source;
    }

    private static boolean isFile(Json image) {
        return image.get("uri").exists() && !image.get("uri").text("").startsWith("data:");
    }

    private ByteBuffer embedded(Json image) {
        return image.get("uri").exists() ? GltfFile.data(image.get("uri")) : file.view(image.get("bufferView"));
    }

    Optional<TextureData> picture(Json reference) {
        Json image = image(reference);
        if (!image.exists()) {
            return Optional.empty();
        }
        if (isFile(image)) {
            String name = image.get("uri").text("");
            // glTF has the top row first. Given as bytes, a DDS file is not tried the other way up.
            Optional<ModelInput> dds = FileBytes.hasExtension(name, "dds") ? file.input.find(name) : Optional.empty();
            return dds.isPresent() ? pictures.get(List.of(name), name, dds.get()::bytes) : pictures.file(name);
        }
        return pictures.get(image.path(), image.get("name").text(image.path()), () -> embedded(image));
    }

    private static Sampling sampling(Json sampler) {
        int minify = sampler.get("minFilter").count(9987);
        return new Sampling(
                sampler.get("magFilter").count(0) == 9728 ? Filter.NEAREST : Filter.LINEAR,
                minify == 9728 || minify == 9984 || minify == 9986 ? Filter.NEAREST : Filter.LINEAR,
                switch (minify) {
                    case 9728, 9729 -> Mips.NONE;
                    case 9984, 9985 -> Mips.NEAREST;
                    default -> Mips.LINEAR;
                },
                wrap(sampler.get("wrapS")),
                wrap(sampler.get("wrapT")));
    }

    private static Wrap wrap(Json mode) {
        return switch (mode.count(0)) {
            case 33071 -> Wrap.CLAMP;
            case 33648 -> Wrap.MIRROR;
            default -> Wrap.REPEAT;
        };
    }
}
