package dev.vitrine.asset;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures what the tests of OBJ, OFF and PLY have loaded. */
final class Surfaces {
    private Surfaces() {}

    static double area(Model model) {
        return Models.geometries(model).stream()
                .filter(geometry -> geometry.primitive() == Geometry.Primitive.TRIANGLES)
                .flatMapToDouble(geometry -> IntStream.range(0, geometry.primitiveCount())
                        .mapToDouble(i -> Models.face(geometry, i).length()))
                .sum();
    }

    /** Returns the distinct vertex colours in the order of the vertices, such as "ffff0000 800000ff". */
    static String colors(Model model) {
        List<Integer> all = new ArrayList<>();
        for (Geometry geometry : Models.geometries(model)) {
            float[] values = Models.array(geometry.colors());
            for (int i = 0; i < values.length; i += 4) {
                all.add(Rgba.linear(values[i], values[i + 1], values[i + 2])
                        .withAlpha(values[i + 3])
                        .toArgb());
            }
        }
        return all.stream().distinct().map(Integer::toHexString).collect(Collectors.joining(" "));
    }
}
