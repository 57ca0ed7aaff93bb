package dev.vitrine.document.internal.file;

import com.google.gson.JsonArray;
import com.google.gson.stream.JsonWriter;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeAppearance.Aspect;
import dev.vitrine.scene.PropertyColoring;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.util.List;

/** Reads and writes the keys of a part's appearance, and of a model's colouring by a property. */
final class AppearanceKeys {
    private AppearanceKeys() {}

    static NodeAppearance appearance(JsonField part) {
        NodeAppearance none = NodeAppearance.NONE;
        return part.get("ghosted")
                .or(none, on -> none.withGhosted(on.flag()))
                .over(part.get("highlighted").or(none, on -> none.withHighlighted(on.flag())))
                .over(part.get("pickable").or(none, on -> none.withPickable(on.flag())));
    }

    static void write(NodeAppearance appearance, JsonWriter out) throws IOException {
        out.name("ghosted").value(appearance.has(Aspect.GHOSTED) ? appearance.isGhosted() : null);
        out.name("highlighted").value(appearance.has(Aspect.HIGHLIGHTED) ? appearance.isHighlighted() : null);
        out.name("pickable").value(appearance.has(Aspect.PICKABLE) ? appearance.isPickable() : null);
    }

    static PropertyColoring coloring(JsonField keys) {
        String name = keys.get("property").text();
        ColorMap smooth = keys.get("colors").or(ColorMap.VIRIDIS, AppearanceKeys::colorMap);
        PropertyColoring coloring = keys.get("group")
                .or(PropertyColoring.of(name), group -> PropertyColoring.of(group.text(), name))
                .withColorMap(keys.get("bands").or(smooth, bands -> smooth.banded((int) bands.whole(2, 256))))
                .withOthersGhosted(keys.get("ghostOthers").or(false, JsonField::flag));
        return keys.get("range").or(coloring, range -> {
            double[] ends = range.items().stream()
                    .mapToDouble(end -> end.number(-Double.MAX_VALUE, Double.MAX_VALUE))
                    .toArray();
            range.require(ends.length == 2 && ends[0] < ends[1], "two numbers, the lower first");
            return coloring.withRange(ends[0], ends[1]);
        });
    }

    private static ColorMap colorMap(JsonField colors) {
        List<JsonField> items = colors.items();
        colors.require(items.size() >= 2, "a list of 2 colours or more");
        items.forEach(item -> item.require(
                item.isText() && item.text().matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?"),
                "a colour such as \"#ff8000\""));
        return ColorMap.of(items.stream().map(item -> Rgba.hex(item.text())).toArray(Rgba[]::new));
    }

    static void write(PropertyColoring coloring, JsonWriter out) throws IOException {
        out.name("property").value(coloring.name());
        out.name("group").value(coloring.group());
        var colors = new JsonArray();
        for (Rgba color : coloring.colorMap().colors()) {
            String code = String.format("#%08x", Integer.rotateLeft(color.toArgb(), Byte.SIZE));
            colors.add(color.alpha() == 1 ? code.substring(0, 7) : code);
        }
        out.name("colors").jsonValue(colors.toString());
        out.name("bands")
                .value(coloring.colorMap().bands() > 0 ? coloring.colorMap().bands() : null);
        if (coloring.low().isPresent()) {
            out.name("range")
                    .jsonValue(List.of(
                                    coloring.low().orElseThrow(),
                                    coloring.high().orElseThrow())
                            .toString());
        }
        out.name("ghostOthers").value(coloring.ghostsOthers());
    }
}
