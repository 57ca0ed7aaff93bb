package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A group of materials, colours, texture coordinates, composites, multi-properties or display properties, as written. */
final class PropertyGroup {
    final String kind;
    final Map<String, String> attributes;

    // The entries. Groups of colours or of coordinates may have millions, and so have lists of their own.
    final List<Rgba> colors = new ArrayList<>();
    final FloatList uvs = new FloatList();
    final List<Map<String, String>> entries = new ArrayList<>();

    PropertyGroup(XmlStream xml, Faults faults) {
        kind = xml.name();
        attributes = xml.attributes();
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            switch (xml.name()) {
                case "color" -> colors.add(color(xml.attribute("color", ""), faults));
                case "tex2coord" -> {
                    uvs.add(coordinate(xml, "u"));
                    uvs.add(1 - coordinate(xml, "v"));
                }
                case "base" -> {
                    String display = xml.attribute("displaycolor");
                    Rgba color = display == null ? Palette.GREY : color(display, faults);
                    // Some exporters leave the alpha at zero, and nobody means a wholly invisible part.
                    colors.add(color.alpha() == 0 ? color.withAlpha(1) : color);
                    entries.add(Map.of("name", xml.attribute("name", "")));
                }
                case "composite", "multi", "pbspecular", "pbmetallic", "translucent" ->
                    entries.add(Map.copyOf(xml.attributes()));
                default -> {}
            }
        }
    }

    static Rgba color(String code, Faults faults) {
        try {
            return Rgba.hex(code);
        } catch (IllegalArgumentException e) {
            faults.add(Fault.BAD_COLOR, "'" + code + "'");
            return Palette.GREY;
        }
    }

    /** Returns an attribute, or an empty string. */
    String get(String name) {
        return attributes.getOrDefault(name, "");
    }

    int size() {
        return Math.max(Math.max(colors.size(), entries.size()), uvs.size() / 2);
    }

    private static float coordinate(XmlStream xml, String name) {
        float value = (float) Values.number(xml.attribute(name), Double.NaN);
        if (!Float.isFinite(value)) {
            throw xml.damaged("a texture coordinate is not a number");
        }
        return value;
    }
}
