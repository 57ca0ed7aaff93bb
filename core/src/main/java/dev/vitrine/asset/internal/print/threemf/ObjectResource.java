package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.print.parts.VolumeKind;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An object as its model part describes it: a mesh, components, or both. */
final class ObjectResource {
    private static final Pattern CURA_MODIFIER = Pattern.compile("(cura:)?(anti_overhang|infill|cutting|support)_mesh");

    final ModelPart part;
    final int id;
    final String name;
    final PropertyRef property;
    final List<NodeProperty> metadata = new ArrayList<>();
    final List<Component> components = new ArrayList<>();

    @Nullable
    MeshResource mesh;

    ObjectResource(XmlStream xml, ModelPart part, Faults faults) {
        this.part = part;
        id = Values.index(xml.attribute("id"));
        name = xml.attribute("name", "");
        property = PropertyRef.defaultOf(xml);
        for (String attribute : List.of("partnumber", "type", "UUID")) {
            String value = xml.attribute(attribute, "");
            if (!value.isEmpty() && !value.equals("model")) {
                metadata.add(new NodeProperty("Object", attribute, value));
            }
        }
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            switch (xml.name()) {
                case "mesh" -> mesh = new MeshResource(xml, label(), faults);
                case "components" -> Component.readAll(xml, "component", components, faults);
                case "metadatagroup", "settings" -> readMetadata(xml);
                case "metadata" -> metadata.add(ModelPart.metadata(xml));
                case "booleanshape" -> readBoolean(xml, faults);
                case "displacementmesh" -> {
                    faults.add(Fault.DISPLACEMENT, label());
                    mesh = new MeshResource(xml, label(), faults);
                }
                case "alternatives" -> {}
                default -> faults.add(Fault.UNKNOWN_SHAPE, "the <" + xml.name() + "> of " + label());
            }
        }
    }

    /** Returns what messages call it. */
    String label() {
        return name.isEmpty() ? "object " + id : name;
    }

    /** Returns what Cura does with it. */
    VolumeKind curaKind() {
        boolean modifier = metadata.stream()
                .anyMatch(setting -> CURA_MODIFIER.matcher(setting.name()).matches()
                        && setting.value().toString().equalsIgnoreCase("true"));
        return modifier ? VolumeKind.MODIFIER : VolumeKind.PART;
    }

    /** Returns the extruder that Cura prints it with, counted from 1, or 0. */
    int curaExtruder() {
        return metadata.stream()
                .filter(setting -> setting.name().matches("(cura:)?extruder_nr"))
                .mapToInt(setting -> SlicerSettings.extruder(setting.value().toString()) + 1)
                .findFirst()
                .orElse(0);
    }

    private void readMetadata(XmlStream xml) {
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            metadata.add(ModelPart.metadata(xml));
        }
    }

    /** A union looks like its operands side by side. */
    private void readBoolean(XmlStream xml, Faults faults) {
        components.add(Component.read(xml, faults));
        if (xml.attribute("operation", "union").equals("union")) {
            Component.readAll(xml, "boolean", components, faults);
        } else {
            faults.add(Fault.BOOLEAN_OPERATION, label());
        }
    }
}
