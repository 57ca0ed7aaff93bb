package dev.vitrine.cad.internal.ifc.profile;

import dev.vitrine.cad.internal.part21.Entity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The outlines of rolled and formed sections, each about the centre of its bounds. */
final class SteelSections {
    /** One flange of an I section. */
    private record Flange(double width, double thickness, double fillet, double edgeRadius, double slope) {
        /** The thickness is that halfway between the web and the edge. */
        double taper(double web) {
            return slope * (width - web) / 4;
        }
    }

    private final Entity profile;
    private final double radians;

    private SteelSections(Entity profile, double radians) {
        this.profile = profile;
        this.radians = radians;
    }

    /** Returns the outline, or null for another kind of profile. */
    static @Nullable Outline read(Entity profile, double radians) {
        var section = new SteelSections(profile, radians);
        return switch (profile.type()) {
            case "IFCISHAPEPROFILEDEF" -> section.i();
            case "IFCASYMMETRICISHAPEPROFILEDEF" -> section.asymmetricI();
            case "IFCLSHAPEPROFILEDEF" -> section.l();
            case "IFCTSHAPEPROFILEDEF" -> section.t();
            case "IFCUSHAPEPROFILEDEF" -> section.u();
            case "IFCCSHAPEPROFILEDEF" -> section.c();
            case "IFCZSHAPEPROFILEDEF" -> section.z();
            case "IFCCRANERAILASHAPEPROFILEDEF" -> section.railA();
            case "IFCCRANERAILFSHAPEPROFILEDEF" -> section.railF();
            default -> null;
        };
    }

    private Outline i() {
        var flange = new Flange(size(3), size(6), radius(7), radius(8), slope(9));
        return i(flange, flange);
    }

    private Outline asymmetricI() {
        // IFC2x3 ends with a centre of gravity, where later schemas go on with edge radii and slopes.
        boolean edges = profile.size() > 12;
        return i(
                new Flange(size(3), size(6), radius(7), edges ? radius(11) : 0, slope(12)),
                new Flange(size(8), profile.number(9, size(6)), radius(10), radius(13), slope(14)));
    }

    private Outline i(Flange bottom, Flange top) {
        double y = size(4) / 2;
        double web = size(5);
        return new Outline()
                .to(bottom.width() / 2, -y)
                .to(bottom.width() / 2, -y + bottom.thickness() - bottom.taper(web), bottom.edgeRadius())
                .to(web / 2, -y + bottom.thickness() + bottom.taper(web), bottom.fillet())
                .to(web / 2, y - top.thickness() - top.taper(web), top.fillet())
                .to(top.width() / 2, y - top.thickness() + top.taper(web), top.edgeRadius())
                .to(top.width() / 2, y)
                .mirroredInX();
    }

    /** A sloping leg has its thickness at the middle of the bounds. */
    private Outline l() {
        double y = size(3) / 2;
        double x = profile.isSet(4) ? size(4) / 2 : y;
        double thickness = size(5);
        double slope = slope(8);
        double cornerX = (thickness - x - slope * (thickness - y)) / (1 - slope * slope);
        return new Outline()
                .to(-x, -y)
                .to(x, -y)
                .to(x, thickness - y - slope * x, radius(7))
                .to(cornerX, thickness - y - slope * cornerX, radius(6))
                .to(thickness - x - slope * y, y, radius(7))
                .to(-x, y);
    }

    /** A sloping web has its thickness at half depth, and a sloping flange at a quarter of the width. */
    private Outline t() {
        double y = size(3) / 2;
        double x = size(4) / 2;
        double web = size(5) / 2;
        double underside = y - size(6);
        double webSlope = slope(10);
        double flangeSlope = slope(11);
        double cornerY = (underside + flangeSlope * (web - x / 2)) / (1 - webSlope * flangeSlope);
        return new Outline()
                .to(web - webSlope * y, -y, radius(9))
                .to(web + webSlope * cornerY, cornerY, radius(7))
                .to(x, underside + flangeSlope * x / 2, radius(8))
                .to(x, y)
                .mirroredInX();
    }

    /** A sloping flange has its thickness at half width. */
    private Outline u() {
        double y = size(3) / 2;
        double x = size(4) / 2;
        double web = size(5);
        return new Outline()
                .to(-x, -y)
                .to(x, -y)
                .to(x, -y + size(6) - slope(9) * x, radius(8))
                .to(web - x, -y + size(6) + slope(9) * (x - web), radius(7))
                .mirroredInY();
    }

    private Outline c() {
        double y = size(3) / 2;
        double x = size(4) / 2;
        double wall = size(5);
        double inner = radius(7);
        double outer = inner > 0 ? inner + wall : 0;
        return new Outline()
                .to(-x, -y, outer)
                .to(x, -y, outer)
                .to(x, size(6) - y)
                .to(x - wall, size(6) - y)
                .to(x - wall, wall - y, inner)
                .to(wall - x, wall - y, inner)
                .mirroredInY();
    }

    private Outline z() {
        double y = size(3) / 2;
        double web = size(5) / 2;
        double x = size(4) - web;
        return new Outline()
                .to(-web, -y)
                .to(x, -y)
                .to(x, size(6) - y, radius(8))
                .to(web, size(6) - y, radius(7))
                .turned();
    }

    /** The head and the base of a rail are thinnest at their edges. */
    private Outline railA() {
        double y = size(3) / 2;
        double[] base = sorted(11, 12, 13);
        var outline = new Outline()
                .to(size(4) / 2, -y)
                .to(size(4) / 2, base[0] - y)
                .to(size(10) / 2, base[1] - y)
                .to(size(9) / 2, base[2] - y);
        return railHead(outline, size(6), size(9), sorted(7, 8));
    }

    private Outline railF() {
        double y = size(3) / 2;
        double[] base = sorted(9, 10);
        var outline =
                new Outline().to(size(4) / 2, -y).to(size(4) / 2, base[0] - y).to(size(8) / 2, base[1] - y);
        return railHead(outline, size(4), size(8), sorted(6, 7));
    }

    private Outline railHead(Outline base, double width, double web, double[] depths) {
        double y = size(3) / 2;
        return base.to(web / 2, y - depths[1])
                .to(width / 2, y - depths[0])
                .to(width / 2, y, radius(5))
                .mirroredInX();
    }

    private double[] sorted(int... indices) {
        return Arrays.stream(indices).mapToDouble(this::size).sorted().toArray();
    }

    private double size(int index) {
        return Sizes.positive(profile, index);
    }

    private double radius(int index) {
        return profile.number(index, 0);
    }

    private double slope(int index) {
        return Math.tan(profile.number(index, 0) * radians);
    }
}
