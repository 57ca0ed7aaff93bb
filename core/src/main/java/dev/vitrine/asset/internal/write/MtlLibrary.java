package dev.vitrine.asset.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelOutput;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The material library beside an OBJ file, and its pictures. */
final class MtlLibrary {
    private final ModelOutput output;

    /** Many readers end a file's name at a space or a comment mark. */
    private final String stem;

    private final Map<PbrMaterial, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<TextureData, String> pictures = new HashMap<>();

    MtlLibrary(ModelOutput output) {
        this.output = output;
        stem = word(output.name());
    }

    static String word(String name) {
        return name.strip().replaceAll("[\\s\\p{Cc}#\\\\]", "_");
    }

    String fileName() {
        return stem + ".mtl";
    }

    /** Returns the name of a material, which is written when first asked for. */
    String nameOf(PbrMaterial material) throws IOException {
        String name = names.get(material);
        if (name == null) {
            name = material.name().isBlank() ? "material" : word(material.name());
            while (!taken.add(name)) {
                name += "_" + names.size();
            }
            names.put(material, name);
            output.stream(fileName()).write(describe(name, material).getBytes(UTF_8));
        }
        return name;
    }

    private String describe(String name, PbrMaterial material) throws IOException {
        var text = new StringJoiner("\n", "", "\n\n").add("newmtl " + name);
        text.add("Kd " + srgb(material.baseColor()));
        if (!material.emissive().equals(Rgba.BLACK)) {
            text.add("Ke " + srgb(material.emissive()));
        }
        if (material.alphaMode() == PbrMaterial.AlphaMode.BLEND) {
            text.add("d " + material.baseColor().alpha());
        }
        text.add("Pm " + material.metallic()).add("Pr " + material.roughness());
        for (PbrMaterial.Slot slot : PbrMaterial.Slot.values()) {
            MaterialTexture texture = material.texture(slot);
            if (texture != null && slot != PbrMaterial.Slot.BASE_COLOR) {
                output.warn("Of a material's textures, only the base colour's is written to OBJ; GLB keeps all.");
            } else if (texture != null && Pictures.isWritable(texture.data(), output)) {
                boolean clamps = texture.sampling().wrapU() == Sampling.Wrap.CLAMP
                        && texture.sampling().wrapV() == Sampling.Wrap.CLAMP;
                text.add("map_Kd " + (clamps ? "-clamp on " : "") + fileOf(texture.data()));
            }
        }
        return text.toString();
    }

    private String fileOf(TextureData picture) throws IOException {
        String name = pictures.get(picture);
        if (name == null) {
            name = stem + "." + pictures.size() + ".png";
            pictures.put(picture, name);
            output.stream(name).write(Pictures.png(picture, true));
        }
        return name;
    }

    static String srgb(Rgba color) {
        int argb = color.toArgb();
        return (argb >> 16 & 255) / 255f + " " + (argb >> 8 & 255) / 255f + " " + (argb & 255) / 255f;
    }
}
