package dev.vitrine.studio.samples;

import static dev.vitrine.studio.samples.Masonry.TRIM;
import static dev.vitrine.studio.samples.Masonry.WALL;
import static dev.vitrine.studio.samples.Masonry.coursed;
import static dev.vitrine.studio.samples.Masonry.dressed;
import static dev.vitrine.studio.samples.Shapes.QUARTER;
import static dev.vitrine.studio.samples.Shapes.box;

import java.util.List;
import org.joml.Vector3d;

/** An open court of 18 by 9 metres inside two storeys of arcades, 24 by 10 by 14 metres in all. */
final class Atrium {
    private static final Finish PAVING = Finish.textured(Patterns.PAVING, 0.35);
    private static final double BAY = 3;
    private static final double GALLERY = 4.875;
    private static final double EAVES = 9.1;
    private static final double THICKNESS = 0.5;

    private final Body lowerColumn = Masonry.column("lower column", 0.26, 3);
    private final Body upperColumn = Masonry.column("upper column", 0.2, 2.3);
    private final Body lowerArch = Masonry.arch(new Body("lower arch"), BAY, THICKNESS, 1.22, 3, GALLERY - 0.1, 11);
    private final Body upperArch = Masonry.arch(new Body("upper arch"), BAY, 0.4, 1.26, 2.3, EAVES - GALLERY, 11);
    private final Body balustrade = Masonry.balustrade(BAY - 0.3);
    private final Body lantern = Furnishings.lantern();
    private final List<Body> banners =
            List.of(Furnishings.banner("red banner", 0xa82424), Furnishings.banner("blue banner", 0x24508f));
    private final Part root = new Part("atrium");

    private Atrium() {}

    static Sample sample() {
        var atrium = new Atrium();
        atrium.assemble();
        return new Sample("atrium", List.of(atrium.root), List.of(), List.of());
    }

    private void assemble() {
        root.child(new Body("floor")
                .add(
                        PAVING,
                        Loft.over(List.of(rectangle(12, 0, 7), rectangle(0, 0, 0)))
                                .projected(3)));
        root.child(shell());
        root.child(Furnishings.fountain());
        Body tree = Furnishings.tree();
        for (int i = 0; i < 4; i++) {
            root.child(tree).at(i < 2 ? -6 : 6, 0, i % 2 == 0 ? -3 : 3);
        }
        List<String> sides = List.of("north", "west", "south", "east");
        List<Body> longWall = wallBays("long", 23.6 / 8);
        List<Body> shortWall = wallBays("short", 12.8 / 5);
        for (int i = 0; i < sides.size(); i++) {
            // In a side's own space the court lies towards +Z.
            Part side = root.child(sides.get(i) + " side").turned(QUARTER * i);
            boolean isLong = i % 2 == 0;
            arcade(side.child(sides.get(i) + " arcade").at(0, 0, isLong ? -4.5 : -9), isLong ? 6 : 3);
            Part wall = side.child(sides.get(i) + " wall").at(0, 0, isLong ? -6.6 : -11.6);
            int bays = isLong ? 8 : 5;
            List<Body> kinds = isLong ? longWall : shortWall;
            for (int bay = 0; bay < bays; bay++) {
                double x = (bay - (bays - 1) / 2.0) * (isLong ? 23.6 : 12.8) / bays;
                wall.child(kinds.get(2 * bay + 1 == bays ? 2 : 0)).at(x, 0, 0);
                wall.child(kinds.get(1)).at(x, GALLERY, 0);
            }
        }
    }

    /** Returns a lower window, an upper window and a door. */
    private static List<Body> wallBays(String wall, double width) {
        return List.of(
                Masonry.opening(wall + " wall, lower window", width, 0.4, GALLERY, 0.55, 1.5),
                Masonry.opening(wall + " wall, upper window", width, 0.4, EAVES - GALLERY, 0.55, 1.1),
                Masonry.opening(wall + " wall, door", width, 0.4, GALLERY, 0.9, 0));
    }

    private void arcade(Part arcade, int bays) {
        for (int bay = 0; bay < bays; bay++) {
            double left = (bay - bays / 2.0) * BAY;
            double middle = left + BAY / 2;
            arcade.child(lowerColumn).at(left, 0, 0);
            arcade.child(upperColumn).at(left, GALLERY, 0);
            arcade.child(lowerArch).at(middle, 0, 0);
            arcade.child(upperArch).at(middle, GALLERY, 0);
            arcade.child(balustrade).at(middle, GALLERY, 0);
            if (bays > 3 && bay % 2 == 1) {
                hangLantern(arcade, left, 3.5, THICKNESS / 2);
            } else if (bays > 3 && bay > 0) {
                hangLantern(arcade, left, GALLERY + 2.8, 0.2);
            }
            if (bays > 3 ? bay % 3 == 1 : bay == 1) {
                arcade.child(banners.get(bays > 3 ? 0 : 1)).at(middle, GALLERY + 0.95, 0.47);
            }
        }
        if (bays == 3) {
            hangLantern(arcade, 0, 3.88, -2.4);
        }
    }

    private void hangLantern(Part arcade, double x, double y, double wall) {
        Part hung = arcade.child(lantern).at(x, y, wall + Furnishings.REACH);
        // Importers match a light to its node by name.
        hung.child(arcade.name + " " + hung.name + " flame").lamp = new Part.Lamp(0xffd9a8, 16, 9);
    }

    /** The gallery's floor, the cornices, the corners and the roof. */
    private static Body shell() {
        Body shell = new Body("shell");
        double under = GALLERY - 0.25;
        List<Vector3d> underWalls = rectangle(11.5, under, 6.5);
        shell.add(
                PAVING,
                Loft.over(List.of(rectangle(11.5, GALLERY, 6.5), rectangle(9.3, GALLERY, 4.8)))
                        .projected(3));
        shell.add(TRIM, dressed(Loft.over(List.of(rectangle(9.3, under, 4.8), underWalls))));
        shell.add(
                TRIM,
                dressed(frame(9, 4.5, 0.3, GALLERY, -0.42, GALLERY, -0.42, GALLERY - 0.1, -0.28, under, 0.3, under)));
        shell.add(TRIM, dressed(frame(11.8, 6.8, 0, under, 0.1, under + 0.1, 0.1, GALLERY, 0, GALLERY)));
        // Where two arcades meet, their walls leave the outer corner open.
        for (int i = 0; i < 4; i++) {
            Shape corner = box(0.54, 0.54, 3, under).plus(box(0.44, 0.44, GALLERY + 2.3, EAVES));
            shell.add(WALL, coursed(corner.at(i < 2 ? -9 : 9, 0, i % 2 == 0 ? -4.5 : 4.5)));
        }
        List<Vector3d> inner = rectangle(8.4, EAVES + 0.12, 3.9);
        List<Vector3d> outer = rectangle(12, EAVES + 0.12, 7);
        double soffit = EAVES - 0.05;
        shell.add(
                TRIM,
                dressed(Loft.over(List.of(inner, rectangle(8.5, soffit, 4), rectangle(11.9, soffit, 6.9), outer))));
        List<Vector3d> ridge = rectangle(10.2, 10, 5.45);
        Shape roof = Loft.faceted(List.of(outer, ridge, inner));
        return shell.add(Finish.textured(Patterns.ROOF, 0.75), roof.with(Atrium::downhill));
    }

    /** Lays the roof's tiles so that they run down each slope. */
    private static Shape.Vertex downhill(Shape.Vertex vertex) {
        boolean alongX =
                Math.abs(vertex.normal().z()) > Math.abs(vertex.normal().x());
        return vertex.mapped(
                (alongX ? vertex.position().x() : vertex.position().z()) / 2,
                (10 - vertex.position().y()) * 1.28);
    }

    /** Sweeps a profile of offset, height pairs around a rectangle of the given half sides. */
    private static Shape frame(double x, double z, double... profile) {
        return Loft.over(Shapes.list(
                profile.length / 2, i -> rectangle(x + profile[2 * i], profile[2 * i + 1], z + profile[2 * i])));
    }

    private static List<Vector3d> rectangle(double x, double y, double z) {
        return List.of(new Vector3d(x, y, z), new Vector3d(x, y, -z), new Vector3d(-x, y, -z), new Vector3d(-x, y, z));
    }
}
