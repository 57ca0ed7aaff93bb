package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4x3d;

/**
 * A use of an object: a component of another, or an item of the build.
 *
 * @param path the part that has the object, or empty for the one that has this
 */
record Component(int objectId, String path, Matrix4dc transform, String uuid) {
    static Component read(XmlStream xml, Faults faults) {
        return new Component(
                Values.index(xml.attribute("objectid")),
                xml.attribute("path", ""),
                transform(xml, faults),
                xml.attribute("UUID", ""));
    }

    /** Reads the children that have this name. */
    static void readAll(XmlStream xml, String name, List<Component> into, Faults faults) {
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals(name)) {
                into.add(read(xml, faults));
            }
        }
    }

    /** 3MF lists where the three axes and the origin go. */
    private static Matrix4dc transform(XmlStream xml, Faults faults) {
        double[] values = Values.words(xml.attribute("transform", "")).stream()
                .mapToDouble(Values::number)
                .toArray();
        if (values.length == 12 && Arrays.stream(values).allMatch(value -> Float.isFinite((float) value))) {
            return new Matrix4d(new Matrix4x3d().set(values));
        } else if (values.length > 0) {
            faults.add(Fault.BAD_TRANSFORM, "in line " + xml.line());
        }
        return new Matrix4d();
    }
}
