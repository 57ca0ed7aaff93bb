package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** The colours, materials and textures of one model part, and what each entry of theirs comes to. */
final class PropertyGroups {
    private static final Pattern KINDS = Pattern.compile(
            "basematerials|colorgroup|texture2d(group)?|compositematerials|multiproperties|.*displayproperties");

    /** How much of what lies behind it a translucent material covers. */
    private static final double TRANSLUCENT_ALPHA = 0.5;

    private static final int MAX_LAYERS = 64;

    private final Map<Integer, PropertyGroup> groups = new LinkedHashMap<>();
    private final Map<PropertyGroup, Optional<Picture>> pictures = new HashMap<>();
    private final Map<PropertyGroup, @Nullable Property[]> resolved = new HashMap<>();
    private final Set<PropertyGroup> approximated = new HashSet<>();
    private final Function<String, Optional<TextureData>> decoder;
    private final Faults faults;

    /** {@code decoder} gives the picture in a part of the package. */
    PropertyGroups(Function<String, Optional<TextureData>> decoder, Faults faults) {
        this.decoder = decoder;
        this.faults = faults;
    }

    /** Reads a resource if it is one of these. */
    void read(XmlStream xml) {
        if (KINDS.matcher(xml.name()).matches()) {
            groups.put(Values.index(xml.attribute("id")), new PropertyGroup(xml, faults));
        }
    }

    Map<Integer, PropertyGroup> all() {
        return groups;
    }

    /** Returns an entry of a group, or {@code null} if there is none. */
    @Nullable
    Property get(int id, int index) {
        PropertyGroup group = groups.get(id);
        if (group == null || index < 0 || index >= group.size()) {
            return null;
        }
        @Nullable Property[] known = resolved.computeIfAbsent(group, unused -> new Property[group.size()]);
        if (known[index] == null) {
            Property plain = resolve(group, index);
            known[index] = plain == null ? null : displayed(plain, group, index);
        }
        return known[index];
    }

    private @Nullable Property resolve(PropertyGroup group, int index) {
        boolean color = index < group.colors.size();
        boolean entry = index < group.entries.size();
        return switch (group.kind) {
            case "basematerials" ->
                color && entry
                        ? material(group.entries.get(index).getOrDefault("name", ""), group.colors.get(index))
                        : null;
            case "colorgroup" ->
                color ? Property.of(new Property.Layer(group.colors.get(index), null, 0, 0, false)) : null;
            case "texture2dgroup" -> index < group.uvs.size() / 2 ? textured(group, index) : null;
            case "compositematerials" -> entry ? composite(group, group.entries.get(index)) : null;
            case "multiproperties" -> entry ? layered(group, group.entries.get(index)) : null;
            default -> null;
        };
    }

    private static Property material(String name, Rgba color) {
        return new Property(name, color, List.of(), Palette.Gloss.MATTE);
    }

    /** Where the picture is missing, of which the model warns, what lies below shows, or else grey. */
    private @Nullable Property textured(PropertyGroup group, int index) {
        PropertyGroup texture = groups.get(Values.index(group.get("texid")));
        if (texture == null || !texture.kind.equals("texture2d")) {
            return null;
        }
        Picture picture = pictures.computeIfAbsent(texture, unused -> decoder.apply(texture.get("path"))
                        .map(data -> Picture.of(data, texture.attributes)))
                .orElse(null);
        Rgba color = picture == null ? Palette.GREY.withAlpha(0) : Rgba.WHITE;
        return Property.of(
                new Property.Layer(color, picture, group.uvs.get(index * 2), group.uvs.get(index * 2 + 1), false));
    }

    private @Nullable Property composite(PropertyGroup group, Map<String, String> entry) {
        PropertyGroup materials = groups.get(Values.index(group.get("matid")));
        List<String> indices = Values.words(group.get("matindices"));
        List<String> values = Values.words(entry.getOrDefault("values", ""));
        double[] shares = IntStream.range(0, indices.size())
                .mapToDouble(i -> i < values.size() ? MeshData.saturate(Values.number(values.get(i))) : 0)
                .toArray();
        double total = Arrays.stream(shares).sum();
        var mixed = new Vector4f(0, 0, 0, 0);
        for (int i = 0; i < shares.length; i++) {
            int index = Values.index(indices.get(i));
            if (materials == null || index < 0 || index >= materials.colors.size()) {
                return null;
            }
            double share = total > 0 ? shares[i] / total : 1.0 / shares.length;
            mixed.fma((float) share, Property.vector(materials.colors.get(index)));
        }
        return shares.length == 0
                ? null
                : material("", new Rgba(mixed.x, mixed.y, mixed.z, mixed.w > 0.999f ? 1 : mixed.w));
    }

    private @Nullable Property layered(PropertyGroup group, Map<String, String> entry) {
        List<String> ids = Values.words(group.get("pids"));
        List<String> methods = Values.words(group.get("blendmethods"));
        List<String> indices = Values.words(entry.getOrDefault("pindices", ""));
        Limits.require(ids.size(), MAX_LAYERS, "layers in a multi-property");
        Property lowest = null;
        var layers = new ArrayList<Property.Layer>();
        for (int i = 0; i < ids.size(); i++) {
            int id = Values.index(ids.get(i));
            PropertyGroup inner = groups.get(id);
            Property property = inner == null || inner.kind.equals(group.kind)
                    ? null
                    : get(id, i < indices.size() ? Values.index(indices.get(i)) : 0);
            if (property == null) {
                return null;
            }
            lowest = i == 0 ? property : lowest;
            boolean multiplies =
                    i > 0 && i <= methods.size() && methods.get(i - 1).equals("multiply");
            for (Property.Layer layer : property.layers()) {
                layers.add(new Property.Layer(layer.color(), layer.picture(), layer.u(), layer.v(), multiplies));
            }
            Rgba material = property.material();
            if (i > 0 && material != null) {
                layers.add(new Property.Layer(material, null, 0, 0, multiplies));
            }
        }
        return lowest == null ? null : new Property(lowest.name(), lowest.material(), layers, lowest.gloss());
    }

    /** Applies the group's display properties, if it has any. */
    private Property displayed(Property plain, PropertyGroup group, int index) {
        int id = Values.index(group.get("displaypropertiesid"));
        PropertyGroup display = groups.get(id);
        if (display == null) {
            if (id != Values.ABSENT) {
                faults.add(Fault.MISSING_PROPERTY, "to the display properties " + id);
            }
            return plain;
        }
        Map<String, String> entry = index < display.entries.size() ? display.entries.get(index) : Map.of();
        Rgba material = plain.material();
        Palette.Gloss gloss = plain.gloss();
        switch (display.kind) {
            case "pbmetallicdisplayproperties" ->
                gloss = new Palette.Gloss(share(entry, "metallicness", 0), share(entry, "roughness", 1), null);
            case "pbspeculardisplayproperties" -> {
                Rgba specular = PropertyGroup.color(entry.getOrDefault("specularcolor", "#383838"), faults);
                gloss = new Palette.Gloss(0, 1 - share(entry, "glossiness", 0), specular.withAlpha(1));
            }
            default -> {
                if (material != null && display.kind.startsWith("translucent")) {
                    material = material.withAlpha(TRANSLUCENT_ALPHA);
                    gloss = new Palette.Gloss(0, share(entry, "roughness", 0), null);
                }
                if (approximated.add(display)) {
                    faults.add(Fault.DISPLAY, "the <" + display.kind + "> " + id);
                }
            }
        }
        return new Property(plain.name(), material, plain.layers(), gloss);
    }

    private static double share(Map<String, String> entry, String name, double fallback) {
        return MeshData.saturate(Values.number(entry.get(name), fallback));
    }
}
