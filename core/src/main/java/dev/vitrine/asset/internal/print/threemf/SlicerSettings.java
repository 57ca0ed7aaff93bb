package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.print.parts.VolumeKind;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What PrusaSlicer, Bambu Studio and OrcaSlicer say about the root part's objects, in files of their own. */
final class SlicerSettings {
    private static final List<String> FILES =
            List.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");

    private static final Pattern EXTRUDER = Pattern.compile("\\d{1,4}");

    private final Map<Integer, Settings> objects = new HashMap<>();

    /**
     * The settings of an object or of a volume in it. A volume is a range of the object's triangles, or one of its
     * components.
     *
     * @param extruder counted from 1; 0 is that of what it belongs to
     */
    record Settings(
            int id,
            int firstTriangle,
            int lastTriangle,
            String name,
            VolumeKind kind,
            int extruder,
            List<Settings> volumes) {
        static final Settings NONE =
                new Settings(Values.ABSENT, Values.ABSENT, Values.ABSENT, "", VolumeKind.PART, 0, List.of());

        int extruderOr(int inherited) {
            return extruder > 0 ? extruder : inherited;
        }

        String nameOr(String fallback) {
            return name.isEmpty() ? fallback : name;
        }
    }

    SlicerSettings(PackageParts parts, Faults faults) throws IOException {
        for (String file : FILES) {
            try {
                parts.read(file, content -> read(new XmlStream(content, file)).volumes)
                        .ifPresent(all -> all.forEach(object -> objects.put(object.id, object)));
            } catch (ImportException e) {
                faults.add(Fault.BAD_SETTINGS, file);
            }
        }
    }

    /** Returns an extruder's number, or 0 for any other text. */
    static int extruder(String text) {
        return EXTRUDER.matcher(text).matches() ? Integer.parseInt(text) : 0;
    }

    Settings of(int objectId) {
        return objects.getOrDefault(objectId, Settings.NONE);
    }

    /** The file holds objects as an object holds volumes. */
    private static Settings read(XmlStream xml) {
        Map<String, String> values = xml.attributes();
        var volumes = new ArrayList<Settings>();
        int id = Values.index(values.get("id"));
        int depth = xml.depth();
        while (xml.nextChild(depth)) {
            if (xml.name().equals("metadata")) {
                values.put(xml.attribute("key", ""), xml.attribute("value", ""));
            } else if (depth < 3 && Set.of("object", "volume", "part").contains(xml.name())) {
                volumes.add(read(xml));
            }
        }
        String type = values.getOrDefault("volume_type", values.getOrDefault("subtype", values.get("part_type")));
        VolumeKind unstated = "1".equals(values.get("modifier")) ? VolumeKind.MODIFIER : VolumeKind.PART;
        return new Settings(
                id,
                Values.index(values.get("firstid")),
                Values.index(values.get("lastid")),
                values.getOrDefault("name", ""),
                type == null ? unstated : VolumeKind.of(type),
                extruder(values.getOrDefault("extruder", "")),
                volumes);
    }
}
