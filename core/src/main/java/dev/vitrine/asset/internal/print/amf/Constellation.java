package dev.vitrine.asset.internal.print.amf;

import dev.vitrine.asset.internal.print.parts.Fault;
import dev.vitrine.asset.internal.print.parts.Faults;
import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Vector3d;

/** A group of placed objects or of other such groups. */
final class Constellation {
    final String id;
    final Description description = new Description();
    final List<Instance> instances = new ArrayList<>();

    record Instance(String objectId, Matrix4dc transform) {}

    Constellation(XmlStream xml, Faults faults) {
        id = xml.attribute("id", "");
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals("instance")) {
                instances.add(new Instance(xml.attribute("objectid", ""), transform(xml, faults)));
            } else {
                description.read(xml, faults);
            }
        }
    }

    /** Turns about X, then Y, then Z. Slic3r and its heirs add a scale, and give their angles in radians. */
    private static Matrix4dc transform(XmlStream xml, Faults faults) {
        Map<String, String> values = Description.children(xml);
        double angle = values.containsKey("scale") || values.containsKey("scalex") ? 1 : Math.PI / 180;
        Vector3d turn = vector(values, "r", 0).mul(angle);
        Matrix4d transform = new Matrix4d()
                .translation(vector(values, "delta", 0))
                .rotateZYX(turn)
                .scale(vector(values, "scale", 1).mul(vector(values, "mirror", 1)))
                .scale(Values.number(values.get("scale"), 1));
        if (new Matrix4f(transform).isFinite()) {
            return transform;
        }
        faults.add(Fault.BAD_TRANSFORM, "in line " + xml.line());
        return new Matrix4d();
    }

    private static Vector3d vector(Map<String, String> values, String prefix, double fallback) {
        return new Vector3d(Stream.of("x", "y", "z")
                .mapToDouble(axis -> Values.number(values.get(prefix + axis), fallback))
                .toArray());
    }
}
