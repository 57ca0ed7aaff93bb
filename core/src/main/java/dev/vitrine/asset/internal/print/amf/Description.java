package dev.vitrine.asset.internal.print.amf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colour and the metadata that an object, a volume, a material or the file may have. */
final class Description {
    final List<NodeProperty> metadata = new ArrayList<>();

    @Nullable
    Rgba color;

    /** Reads an element if it is a colour or metadata. */
    void read(XmlStream xml, Faults faults) {
        if (xml.name().equals("color")) {
            color = color(xml, faults);
        } else if (xml.name().equals("metadata")) {
            metadata.add(new NodeProperty("Metadata", xml.attribute("type", ""), xml.text()));
        }
    }

    /** Returns the metadata of a type, in any letter case, unless that is missing or empty. */
    String get(String type, String fallback) {
        return metadata.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(type))
                .map(entry -> entry.value().toString())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(fallback);
    }

    /** Returns the texts of an element's children, by their names. */
    static Map<String, String> children(XmlStream xml) {
        var texts = new HashMap<String, String>();
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            texts.put(xml.name(), xml.text());
        }
        return texts;
    }

    /** A channel may be a formula, which is not worked out. Writers disagree on which end of alpha is clear. */
    static Rgba color(XmlStream xml, Faults faults) {
        Map<String, String> channels = children(xml);
        double[] rgba = Stream.of("r", "g", "b", "a")
                .map(channel -> channels.getOrDefault(channel, "0"))
                .mapToDouble(text -> NumberParser.LENIENT.isNumber(text) ? MeshData.saturate(Values.number(text)) : -1)
                .toArray();
        if (rgba[0] < 0 || rgba[1] < 0 || rgba[2] < 0) {
            faults.add(Fault.BAD_COLOR, "in line " + xml.line());
            return Palette.GREY;
        } else if (rgba[3] != 0 && rgba[3] != 1) {
            faults.add(Fault.TRANSPARENCY, "in line " + xml.line());
        }
        return Rgba.srgb(rgba[0], rgba[1], rgba[2], 1);
    }
}
