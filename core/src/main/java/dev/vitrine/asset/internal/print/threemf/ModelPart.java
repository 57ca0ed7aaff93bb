package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;
import dev.vitrine.scene.NodeProperty;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One model file of a package, as it is written. References in it are followed only when the model is built. */
final class ModelPart {
    /** The extensions that are read, or that say nothing about the picture. */
    private static final Pattern UNDERSTOOD =
            Pattern.compile("/(core|material|production|beamlattice|trianglesets|booleanoperations)/");

    final String name;
    final @Nullable String unit;
    final List<NodeProperty> metadata = new ArrayList<>();
    final Map<Integer, ObjectResource> objects = new HashMap<>();
    final List<Component> build = new ArrayList<>();
    final PropertyGroups properties;
    private final Faults faults;

    ModelPart(String name, InputStream content, PropertyGroups properties, Faults faults) throws IOException {
        this.name = name;
        this.properties = properties;
        this.faults = faults;
        var xml = new XmlStream(content, name);
        if (!xml.name().equals("model")) {
            throw xml.damaged("<" + xml.name() + "> stands where <model> should");
        }
        unit = xml.attribute("unit");
        for (String prefix : Values.words(xml.attribute("requiredextensions", ""))) {
            checkExtension(prefix, xml.namespaceOf(prefix));
        }
        while (xml.nextChild(1)) {
            switch (xml.name()) {
                case "metadata" -> metadata.add(metadata(xml));
                case "resources" -> readResources(xml);
                case "build" -> Component.readAll(xml, "item", build, faults);
                default -> {}
            }
        }
    }

    /** Reads a metadata element, or a setting as Cura wrote it before version 3.6. */
    static NodeProperty metadata(XmlStream xml) {
        return new NodeProperty("Metadata", xml.attribute("name", xml.attribute("key", "")), xml.text());
    }

    private void checkExtension(String prefix, String namespace) {
        if (namespace.contains("/securecontent/")) {
            throw new ImportException(
                    Kind.UNSUPPORTED, "it is encrypted with 3MF's secure content extension; export it without that");
        } else if (!UNDERSTOOD.matcher(namespace).find()) {
            faults.add(Fault.REQUIRED_EXTENSION, namespace.isEmpty() ? prefix : namespace);
        }
    }

    private void readResources(XmlStream xml) {
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals("object")) {
                var object = new ObjectResource(xml, this, faults);
                objects.put(object.id, object);
            } else {
                properties.read(xml);
            }
        }
    }
}
