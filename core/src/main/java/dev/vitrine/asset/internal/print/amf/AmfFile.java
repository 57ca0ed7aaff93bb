package dev.vitrine.asset.internal.print.amf;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.print.parts.Ancestors;
import dev.vitrine.asset.internal.print.parts.Assembly;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.PrintObject;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.print.parts.VolumeKind;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Reads a file's objects and constellations, and adds those that no constellation holds to a model. */
public final class AmfFile {
    private final Faults faults = new Faults();
    private final AmfMaterials materials;
    private final AmfSurfaces surfaces;
    private final Map<String, AmfObject> objects = new LinkedHashMap<>();
    private final Map<String, Constellation> constellations = new LinkedHashMap<>();
    private final Map<Object, PrintObject> built = new HashMap<>();
    private final Ancestors ancestors = new Ancestors();

    private AmfFile(ModelBuilder model) {
        materials = new AmfMaterials(model, faults);
        surfaces = new AmfSurfaces(materials, new Palette(model), model, faults);
    }

    /** Reads the XML. The caller closes the stream. */
    public static void read(InputStream content, ModelBuilder model) throws IOException {
        new AmfFile(model).read(new XmlStream(content), model);
    }

    private void read(XmlStream xml, ModelBuilder model) {
        if (!xml.name().equals("amf")) {
            throw xml.damaged("<" + xml.name() + "> stands where <amf> should");
        }
        Values.unit(xml.attribute("unit", ""), faults).ifPresent(model::setUnit);
        var description = new Description();
        var allObjects = new ArrayList<AmfObject>();
        while (xml.nextChild(1)) {
            switch (xml.name()) {
                case "object" -> allObjects.add(new AmfObject(xml, faults));
                case "constellation" -> {
                    var constellation = new Constellation(xml, faults);
                    constellations.put(constellation.id, constellation);
                }
                case "material" -> materials.readMaterial(xml);
                case "texture" -> materials.readTexture(xml);
                default -> description.read(xml, faults);
            }
        }
        materials.mixComposites();
        allObjects.forEach(object -> objects.putIfAbsent(object.id, object));
        Set<String> held = constellations.values().stream()
                .flatMap(constellation -> constellation.instances.stream())
                .map(Constellation.Instance::objectId)
                .collect(Collectors.toSet());
        var build = new PrintObject("AMF", "");
        for (AmfObject object : allObjects) {
            if (!held.contains(object.id)) {
                build.add(new PrintObject.Placement(object(object), new Matrix4d()));
            }
        }
        for (Constellation constellation : constellations.values()) {
            // All are built, so that a circle of them is found. Slic3r gives one the identifier of an object.
            PrintObject group = group(constellation);
            if (!held.contains(constellation.id) || objects.containsKey(constellation.id)) {
                build.add(new PrintObject.Placement(group, new Matrix4d()));
            }
        }
        model.root().setProperties(description.metadata);
        Assembly.addTo(model, build, faults);
    }

    private PrintObject group(Constellation constellation) {
        PrintObject group = built.get(constellation);
        if (group == null) {
            group = ancestors.build(constellation, "constellation " + constellation.id, () -> build(constellation));
            built.put(constellation, group);
        }
        return group;
    }

    private PrintObject build(Constellation constellation) {
        PrintObject group = named(constellation.description, constellation.id, constellation.id);
        for (Constellation.Instance instance : constellation.instances) {
            AmfObject object = objects.get(instance.objectId());
            Constellation inner = constellations.get(instance.objectId());
            if (object == null && inner == null) {
                faults.add(Fault.MISSING_OBJECT, "object " + instance.objectId());
                continue;
            }
            PrintObject placed = object != null ? object(object) : group(requireNonNull(inner));
            var holder = new PrintObject("", "").add(new PrintObject.Placement(placed, new Matrix4d()));
            group.add(new PrintObject.Placement(holder, instance.transform()));
        }
        return group;
    }

    private PrintObject object(AmfObject object) {
        return built.computeIfAbsent(object, unused -> build(object));
    }

    private PrintObject build(AmfObject source) {
        PrintObject object = named(source.description, source.id, source.id);
        Vector3d origin = source.vertices.origin();
        for (int i = 0; i < source.volumes.size(); i++) {
            AmfObject.Volume volume = source.volumes.get(i);
            PrintObject part = named(volume.description, "Volume " + (i + 1), "");
            boolean shows = kind(volume).shows(part.name(), faults);
            if (shows && source.volumes.size() == 1) {
                return object.add(surfaces.of(source, volume), origin);
            }
            part.add(surfaces.of(source, volume), origin);
            object.add(new PrintObject.Placement(part, new Matrix4d(), part.name(), "", shows));
        }
        return object;
    }

    private static PrintObject named(Description description, String fallback, String formerName) {
        return new PrintObject(description.get("name", fallback), formerName).setProperties(description.metadata);
    }

    private static VolumeKind kind(AmfObject.Volume volume) {
        boolean modifier = volume.description.get("slic3r.modifier", "").equals("1");
        return VolumeKind.of(volume.description.get("slic3r.volume_type", modifier ? "ParameterModifier" : ""));
    }
}
