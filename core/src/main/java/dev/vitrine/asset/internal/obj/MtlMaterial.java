package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.text.TextLine;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a library says of one material, by keywords in lower case. Of two statements for one thing, the last counts. */
final class MtlMaterial {
    private static final Set<String> FACTORS =
            Set.of("kd", "ks", "ke", "ns", "d", "tr", "tf", "illum", "pr", "pm", "pc", "pcr", "ps");

    /** The values of {@code illum} that let light through. */
    private static final Set<Integer> GLASS_MODELS = Set.of(4, 6, 7, 9);

    private static final Map<String, String> MAP_SYNONYMS = Map.of(
            "bump", "map_bump",
            "norm", "map_kn",
            "map_normal", "map_kn",
            "map_emissive", "map_ke",
            "disp", "map_disp",
            "decal", "map_decal",
            "refl", "map_refl");

    final Map<String, MtlMap> maps = new LinkedHashMap<>();

    /** The keywords of the colours that are not given as red, green and blue. */
    final List<String> unreadColors = new ArrayList<>(0);

    private final Map<String, float[]> factors = new HashMap<>();

    /** Returns what stands in for a material that no library has. */
    static MtlMaterial standIn() {
        var grey = new MtlMaterial();
        grey.factors.put("kd", new float[] {MeshData.PLAIN_GREY});
        return grey;
    }

    void read(String keyword, TextLine line, Predicate<String> exists) {
        String map = MAP_SYNONYMS.getOrDefault(keyword, keyword);
        if (FACTORS.contains(keyword)) {
            line.dropComment();
            readFactor(keyword, line.rest());
        } else if (map.startsWith("map_") && !map.equals("map_aat")) {
            var texture = new MtlMap(line.rest(), exists);
            if (!texture.file.isEmpty()) {
                maps.put(map, texture);
            }
        }
    }

    private void readFactor(String keyword, String text) {
        float[] values = new float[3];
        int count = MtlMap.read(text, values);
        if (text.regionMatches(true, 0, "spectral", 0, 8) || text.regionMatches(true, 0, "xyz", 0, 3)) {
            unreadColors.add(keyword);

        } else if (count > 0) {
            factors.put(keyword, Arrays.copyOf(values, count));
        }
    }

    /**
     * Exporters disagree on which end of {@code Tr} is clear, so {@code d} comes first, and a {@code Tr} of 1 is opaque.
     * Maya writes neither, but has the opacity in {@code Tf}.
     */
    double opacity() {
        double dissolve = number("d", 1);
        double transparency = number("tr", 0);
        if (dissolve < 1) {
            return dissolve;
        } else if (transparency > 0 && transparency < 1) {
            return 1 - transparency;
        }
        return statesOpacity() || !hasFilter() ? 1 : filter();
    }

    /** Returns whether {@code Tf} asks for glass that {@link #opacity} can only approximate or leaves out. */
    boolean hasFilter() {
        boolean glass = GLASS_MODELS.contains((int) number("illum", 0));
        return glass && filter() > 0 && filter() < 1 && number("d", 1) >= 1 && number("tr", 0) <= 0;
    }

    private boolean statesOpacity() {
        return factors.containsKey("d") || factors.containsKey("tr");
    }

    private double filter() {
        float[] values = factors.getOrDefault("tf", new float[] {1});
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i])
                .average()
                .orElseThrow();
    }

    double number(String keyword, double fallback) {
        float[] values = factors.get(keyword);
        return values == null ? fallback : values[0];
    }

    /** One number stands for a grey. */
    Rgba color(String keyword, Rgba fallback) {
        float[] values = factors.get(keyword);
        if (values == null) {
            return fallback;
        }
        int last = values.length - 1;
        return Rgba.srgb(
                MeshData.saturate(values[0]),
                MeshData.saturate(values[Math.min(1, last)]),
                MeshData.saturate(values[last]),
                1);
    }
}
