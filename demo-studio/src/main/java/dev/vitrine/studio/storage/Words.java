package dev.vitrine.studio.storage;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.UpAxis;
import java.util.Map;

/** How a file spells a set of constants. It is written out, so that renaming a constant cannot change the format. */
record Words<T>(Map<String, T> meanings) {
    static final Words<ToneMapping> TONE_MAPPING =
            new Words<>(Map.of("neutral", ToneMapping.NEUTRAL, "aces", ToneMapping.ACES, "linear", ToneMapping.LINEAR));
    static final Words<UpAxis> UP = new Words<>(Map.of("y", UpAxis.Y, "z", UpAxis.Z));
    static final Words<Shading> SHADING = new Words<>(Map.ofEntries(
            Map.entry("pbr", Shading.PBR),
            Map.entry("unlit", Shading.UNLIT),
            Map.entry("normals", Shading.NORMALS),
            Map.entry("uvs", Shading.UVS),
            Map.entry("metallic", Shading.METALLIC),
            Map.entry("roughness", Shading.ROUGHNESS),
            Map.entry("occlusion", Shading.OCCLUSION),
            Map.entry("emissive", Shading.EMISSIVE)));
    static final Words<EdgeStyle> EDGES = new Words<>(Map.ofEntries(
            Map.entry("none", EdgeStyle.NONE),
            Map.entry("creases", EdgeStyle.CREASES),
            Map.entry("triangles", EdgeStyle.TRIANGLES),
            Map.entry("wireframe", EdgeStyle.WIREFRAME)));
    static final Words<LengthUnit> UNIT = new Words<>(Map.ofEntries(
            Map.entry("none", LengthUnit.NONE),
            Map.entry("mm", LengthUnit.MILLIMETER),
            Map.entry("cm", LengthUnit.CENTIMETER),
            Map.entry("m", LengthUnit.METER),
            Map.entry("km", LengthUnit.KILOMETER),
            Map.entry("in", LengthUnit.INCH),
            Map.entry("ft", LengthUnit.FOOT)));

    String spell(T meaning) {
        return meanings.entrySet().stream()
                .filter(word -> word.getValue().equals(meaning))
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
