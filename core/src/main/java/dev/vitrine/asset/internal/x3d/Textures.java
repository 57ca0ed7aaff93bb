package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.asset.internal.TextureConversion;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.Sampling.Filter;
import dev.vitrine.texture.Sampling.Mips;
import dev.vitrine.texture.Sampling.Wrap;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the texture of each ImageTexture and PixelTexture node, once. */
final class Textures {
    private static final int MAX_SIDE = 16_384;

    private final ModelBuilder model;
    private final X3dWarnings warnings;
    private final Map<X3dNode, Optional<MaterialTexture>> made = new HashMap<>();
    private final Map<TextureData, AlphaMode> alphaModes = new HashMap<>();
    private final Map<TextureData, Boolean> greys = new HashMap<>();
    private final TextureCache pictures;

    Textures(ModelBuilder model, X3dWarnings warnings) {
        this.model = model;
        this.warnings = warnings;
        pictures = new TextureCache(model);
    }

    @Nullable
    MaterialTexture colors(@Nullable X3dNode node) {
        return node == null ? null : made.computeIfAbsent(node, this::make).orElse(null);
    }

    /** Returns a texture that holds numbers, such as normals. */
    @Nullable
    MaterialTexture numbers(@Nullable X3dNode node) {
        return pictures.linear(colors(node));
    }

    AlphaMode alphaMode(MaterialTexture texture) {
        return alphaModes.computeIfAbsent(texture.data(), TextureConversion::alphaMode);
    }

    /** Returns whether it is what the standard calls an intensity texture. */
    boolean isGrey(MaterialTexture texture) {
        return greys.computeIfAbsent(texture.data(), picture -> {
            ByteBuffer pixels = picture.pixels();
            return IntStream.range(0, pixels.limit() / 4)
                    .allMatch(i ->
                            pixels.get(i * 4) == pixels.get(i * 4 + 1) && pixels.get(i * 4) == pixels.get(i * 4 + 2));
        });
    }

    private Optional<MaterialTexture> make(X3dNode node) {
        Optional<TextureData> picture = Optional.empty();
        switch (node.type()) {
            case "ImageTexture" -> picture = image(node);
            case "PixelTexture" -> picture = pixels(node);
            default -> warnings.add(Omission.NOT_DRAWN, node.type());
        }
        return picture.map(data -> MaterialTexture.of(data).withSampling(sampling(node)));
    }

    /** The URLs are alternatives, so only the lack of all of them is a warning. */
    private Optional<TextureData> image(X3dNode node) {
        List<String> urls =
                node.strings("url").stream().filter(url -> !url.isBlank()).toList();
        for (String url : urls) {
            if (url.startsWith("data:")) {
                return pictures.get(url, "in " + node.place(), () -> decodeDataUrl(url));
            }
            String reference = node.document().resolve(url);
            if (!pictures.declaredBytes(reference).isEmpty()) {
                return pictures.file(reference);
            }
        }
        return urls.stream()
                .findFirst()
                .flatMap(url -> pictures.file(node.document().resolve(url)));
    }

    private static ByteBuffer decodeDataUrl(String url) throws IOException {
        try {
            return ByteBuffer.wrap(Base64.getMimeDecoder().decode(url.substring(url.indexOf(',') + 1)));
        } catch (IllegalArgumentException e) {
            throw new IOException("it is not valid Base64", e);
        }
    }

    /** The field has the width, the height and the number of components, and then the pixels from the bottom row up. */
    private Optional<TextureData> pixels(X3dNode node) {
        int[] image = node.ints("image");
        if (image.length < 3 || image[0] == 0 || image[1] == 0) {
            return Optional.empty();
        }
        int width = image[0];
        int height = image[1];
        int components = image[2];
        if (Math.min(width, height) < 0
                || Math.max(width, height) > MAX_SIDE
                || components < 1
                || components > 4
                || width * height > image.length - 3) {
            model.missingTexture("in " + node.place(), "its size does not fit its pixels");
            return Optional.empty();
        }
        model.reserveMemory(4L * width * height);
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int pixel = image[3 + (height - 1 - i / width) * width + i % width];
            int alpha = components % 2 == 0 ? pixel & 0xff : 0xff;
            int color = components % 2 == 0 ? pixel >>> 8 : pixel;
            argb[i] = alpha << 24 | (components <= 2 ? (color & 0xff) * 0x010101 : color & 0xffffff);
        }
        return Optional.of(TextureData.ofArgb(width, height, argb));
    }

    private static Sampling sampling(X3dNode node) {
        X3dNode properties = node.node("textureProperties");
        if (properties == null) {
            Wrap u = node.flag("repeatS", true) ? Wrap.REPEAT : Wrap.CLAMP;
            Wrap v = node.flag("repeatT", true) ? Wrap.REPEAT : Wrap.CLAMP;
            return new Sampling(Filter.LINEAR, Filter.LINEAR, Mips.LINEAR, u, v);
        }
        return new Sampling(
                properties.string("magnificationFilter").contains("NEAREST") ? Filter.NEAREST : Filter.LINEAR,
                Filter.LINEAR,
                Mips.LINEAR,
                wrap(properties.string("boundaryModeS")),
                wrap(properties.string("boundaryModeT")));
    }

    private static Wrap wrap(String mode) {
        return mode.contains("CLAMP") ? Wrap.CLAMP : mode.contains("MIRRORED") ? Wrap.MIRROR : Wrap.REPEAT;
    }
}
