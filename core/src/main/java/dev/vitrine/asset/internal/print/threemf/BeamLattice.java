package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.internal.print.parts.Values;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.util.ArrayList;
import java.util.List;

/** The beams and balls between a mesh's vertices, as they are written, with the lattice's defaults filled in. */
final class BeamLattice {
    final List<Beam> beams = new ArrayList<>();
    final List<Ball> balls = new ArrayList<>();
    final PropertyRef property;
    final double minLength;
    final boolean clipped;

    /** The radius of the ball at each end of a beam that has no ball of its own, or 0. */
    final double jointRadius;

    enum Cap {
        SPHERE,
        HEMISPHERE,
        BUTT
    }

    record End(int vertex, double radius, Cap cap) {}

    record Beam(End from, End to, PropertyRef property) {}

    record Ball(int vertex, double radius, PropertyRef property) {}

    BeamLattice(XmlStream xml) {
        property = PropertyRef.defaultOf(xml);
        minLength = Values.number(xml.attribute("minlength"), 0);
        clipped = !xml.attribute("clippingmode", xml.attribute("clipping", "none"))
                .equals("none");
        double radius = Values.number(xml.attribute("radius"), Double.NaN);
        double ballRadius = Values.number(xml.attribute("ballradius"), Double.NaN);
        String ballMode = xml.attribute("ballmode", "none");
        String cap = xml.attribute("cap", "sphere");
        jointRadius = ballMode.equals("all") ? ballRadius : 0;
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals("beams")) {
                MeshResource.readEach(xml, "beam", beam -> readBeam(beam, radius, cap));
            } else if (xml.name().equals("balls") && !ballMode.equals("none")) {
                MeshResource.readEach(xml, "ball", ball -> readBall(ball, ballRadius));
            }
        }
    }

    private void readBeam(XmlStream xml, double radius, String cap) {
        End from = end(xml, 1, radius, cap);
        beams.add(new Beam(from, end(xml, 2, from.radius, cap), property(xml, "p1")));
    }

    private void readBall(XmlStream xml, double radius) {
        balls.add(new Ball(
                Values.index(xml.attribute("vindex")), Values.number(xml.attribute("r"), radius), property(xml, "p")));
    }

    private static End end(XmlStream xml, int number, double radius, String cap) {
        return new End(
                Values.index(xml.attribute("v" + number)),
                Values.number(xml.attribute("r" + number), radius),
                switch (xml.attribute("cap" + number, cap)) {
                    case "butt" -> Cap.BUTT;
                    case "hemisphere" -> Cap.HEMISPHERE;
                    default -> Cap.SPHERE;
                });
    }

    private static PropertyRef property(XmlStream xml, String first) {
        return new PropertyRef(
                Values.index(xml.attribute("pid")),
                Values.index(xml.attribute(first)),
                Values.index(xml.attribute("p2")),
                Values.ABSENT);
    }
}
