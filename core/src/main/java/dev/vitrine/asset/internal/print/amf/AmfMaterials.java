package dev.vitrine.asset.internal.print.amf;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** The materials of a file, and its textures, each of which is one channel of bytes. */
final class AmfMaterials {
    private static final int MAX_SIDE = 16_384;

    private final Map<String, Description> materials = new HashMap<>();
    private final Map<String, Map<String, String>> composites = new HashMap<>();
    private final Map<String, Channel> channels = new HashMap<>();
    private final Map<List<String>, Optional<MaterialTexture>> textures = new HashMap<>();
    private final ModelBuilder model;
    private final Faults faults;

    /** The top row comes first. */
    private record Channel(int width, int height, boolean tiled, ByteBuffer values) {}

    AmfMaterials(ModelBuilder model, Faults faults) {
        this.model = model;
        this.faults = faults;
    }

    void readMaterial(XmlStream xml) {
        String id = xml.attribute("id", "");
        var material = new Description();
        var shares = new LinkedHashMap<String, String>();
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals("composite")) {
                shares.put(xml.attribute("materialid", ""), xml.text());
            } else {
                material.read(xml, faults);
            }
        }
        materials.put(id, material);
        composites.put(id, shares);
    }

    void readTexture(XmlStream xml) {
        String id = xml.attribute("id", "");
        int width = Values.index(xml.attribute("width"));
        int height = Values.index(xml.attribute("height"));
        boolean tiled = Set.of("true", "1").contains(xml.attribute("tiled", ""));
        byte[] values;
        try {
            values = Base64.getMimeDecoder().decode(xml.text());
        } catch (IllegalArgumentException notBase64) {
            values = new byte[0];
        }
        if (Math.min(width, height) > 0 && Math.max(width, height) <= MAX_SIDE && values.length >= width * height) {
            channels.put(id, new Channel(width, height, tiled, ByteBuffer.wrap(values)));
        }
    }

    /** Gives the materials that have no colour the mix of those that they are composed of. Call once all are read. */
    void mixComposites() {
        composites.forEach((id, shares) -> {
            Description material = requireNonNull(materials.get(id));
            if (material.color == null && !shares.isEmpty()) {
                material.color = mix(id, shares);
            }
        });
    }

    String name(String id) {
        Description material = materials.get(id);
        return material == null ? "" : material.get("name", "");
    }

    @Nullable
    Rgba color(String id) {
        Description material = materials.get(id);
        return material == null ? null : material.color;
    }

    /** Returns the picture whose red, green and blue are these textures. One that cannot be had is a warning. */
    Optional<MaterialTexture> texture(List<String> ids) {
        return textures.computeIfAbsent(ids, this::combine);
    }

    private @Nullable Rgba mix(String id, Map<String, String> shares) {
        var sum = new Vector4d(0, 0, 0, 0);
        for (Map.Entry<String, String> share : shares.entrySet()) {
            Rgba color = color(share.getKey());
            if (color != null && !NumberParser.LENIENT.isNumber(share.getValue())) {
                faults.add(Fault.BAD_COLOR, "the formula of material " + id);
                return Palette.GREY;
            } else if (color != null) {
                sum.fma(Values.number(share.getValue()), new Vector4d(color.red(), color.green(), color.blue(), 1));
            }
        }
        return sum.w > 0
                ? Rgba.linear(
                        MeshData.saturate(sum.x / sum.w),
                        MeshData.saturate(sum.y / sum.w),
                        MeshData.saturate(sum.z / sum.w))
                : null;
    }

    private Optional<MaterialTexture> combine(List<String> ids) {
        List<String> named = ids.stream().filter(id -> !id.isEmpty()).toList();
        if (named.isEmpty() || !channels.keySet().containsAll(named)) {
            model.missingTexture(String.join(", ", named), "it is not in the file, or is damaged");
            return Optional.empty();
        }
        Channel first = requireNonNull(channels.get(named.get(0)));
        BuilderAccess.get().budget(model).reservePictures(4L * first.width * first.height);
        byte[] pixels = new byte[4 * first.width * first.height];
        for (int i = 0; i < pixels.length; i++) {
            Channel channel = i % 4 == 3 ? null : channels.get(ids.get(i % 4));
            if (channel != null) {
                int x = i / 4 % first.width * channel.width / first.width;
                int y = i / 4 / first.width * channel.height / first.height;
                pixels[i] = channel.values.get(y * channel.width + x);
            } else if (i % 4 == 3) {
                pixels[i] = -1;
            }
        }
        TextureData data = TextureData.of(TexelFormat.RGBA8_SRGB, first.width, first.height, ByteBuffer.wrap(pixels));
        return Optional.of(MaterialTexture.of(data).withSampling(first.tiled ? Sampling.REPEAT : Sampling.CLAMP));
    }
}
