package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.print.parts.Vertices;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The vertices, triangles and beams of an object, as they are written. */
final class MeshResource {
    final Vertices vertices = new Vertices();
    final IntList corners = new IntList();

    @Nullable
    BeamLattice lattice;

    // These end at the last triangle that has a value, so a plain mesh pays nothing for them.
    private final List<PropertyRef> properties = new ArrayList<>();
    private final List<String> paint = new ArrayList<>();

    MeshResource(XmlStream xml, String label, Faults faults) {
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            switch (xml.name()) {
                case "vertices" -> readEach(xml, "vertex", this::readVertex);
                case "triangles" -> readEach(xml, "triangle", this::readTriangle);
                case "beamlattice" -> lattice = new BeamLattice(xml);
                case "mirrormesh" -> faults.add(Fault.UNKNOWN_SHAPE, "the <mirrormesh> of " + label);
                default -> {}
            }
        }
    }

    /** Hands on each child that has this name. */
    static void readEach(XmlStream xml, String name, Consumer<XmlStream> reader) {
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals(name)) {
                reader.accept(xml);
            }
        }
    }

    int triangleCount() {
        return corners.size() / 3;
    }

    /** Returns what the triangles state, up to the last that states anything. */
    List<PropertyRef> properties() {
        return properties;
    }

    PropertyRef property(int triangle) {
        return triangle < properties.size() ? properties.get(triangle) : PropertyRef.NONE;
    }

    /** Returns a slicer's code for the colours that are painted on a triangle, or an empty string. */
    String paint(int triangle) {
        return triangle < paint.size() ? paint.get(triangle) : "";
    }

    private void readVertex(XmlStream xml) {
        double x = Double.NaN;
        double y = Double.NaN;
        double z = Double.NaN;
        for (int i = 0; i < xml.attributeCount(); i++) {
            switch (xml.attributeName(i)) {
                case "x" -> x = Values.number(xml.attributeValue(i), Double.NaN);
                case "y" -> y = Values.number(xml.attributeValue(i), Double.NaN);
                case "z" -> z = Values.number(xml.attributeValue(i), Double.NaN);
                default -> {}
            }
        }
        vertices.add(x, y, z);
    }

    private void readTriangle(XmlStream xml) {
        int triangle = Limits.require(triangleCount() + 1L, Limits.ELEMENTS, "faces in a mesh") - 1;
        corners.add(Values.ABSENT, Values.ABSENT, Values.ABSENT);
        boolean hasProperty = false;
        for (int i = 0; i < xml.attributeCount(); i++) {
            String name = xml.attributeName(i);
            switch (name) {
                case "v1", "v2", "v3" ->
                    corners.set(triangle * 3 + name.charAt(1) - '1', Values.index(xml.attributeValue(i)));
                case "pid", "p1" -> hasProperty = true;
                case "paint_color", "mmu_segmentation" -> {
                    if (paint(triangle).isEmpty()) {
                        put(paint, triangle, xml.attributeValue(i).strip(), "");
                    }
                }
                default -> {}
            }
        }
        if (hasProperty) {
            var stated = new PropertyRef(
                    Values.index(xml.attribute("pid")),
                    Values.index(xml.attribute("p1")),
                    Values.index(xml.attribute("p2")),
                    Values.index(xml.attribute("p3")));
            put(properties, triangle, stated, PropertyRef.NONE);
        }
    }

    /** Shares a value with the one before it, as neighbours are mostly alike. */
    private static <T> void put(List<T> list, int index, T value, T gap) {
        while (list.size() <= index) {
            list.add(gap);
        }
        list.set(index, index > 0 && list.get(index - 1).equals(value) ? list.get(index - 1) : value);
    }
}
