package dev.vitrine.benchmarks.cad;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes an IFC4 file of office blocks, in millimetres. Each bay has a clipped wall with an opening, a mapped window, a
 * slab, a steel column, a bent pipe, a space and a faceted or triangulated fitting, all with properties. No two bays have
 * the same sizes, so that a reader can share only what the file shares.
 */
public final class LargeIfc {
    private static final int BAYS_IN_A_ROW = 10;
    private static final int BAYS_IN_A_STOREY = 50;
    private static final int STOREYS = 12;
    private static final int SIDES = 12;
    private static final int RINGS = 6;
    private static final String GUID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private final Writer out;
    private final Random random = new Random(1);
    private long bytes;
    private int lastId;
    private final String origin;
    private final String up;
    private final String context;
    private final String window;
    private final String concrete;

    private LargeIfc(Writer out) {
        this.out = out;
        origin = axes(0, 0, 0);
        up = add("IFCDIRECTION", "(0.,0.,1.)");
        context = add("IFCGEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,1.E-05", origin, "$");
        String frame = styled(box(1200, 80, 1400), "Frame", "0.4,0.3,0.2", 0);
        String pane = styled(extrusion(rectangle(1100, 100), axes(0, 0, 50), 1300), "Glass", "0.6,0.8,0.9", 0.6);
        window = add("IFCREPRESENTATIONMAP", origin, body("SweptSolid", frame + "," + pane));
        concrete = add("IFCMATERIAL", "'Concrete',$,$");
    }

    /** Writes a file of at least that size, and the same one each time. */
    public static void write(Path file, long aboutBytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
            out.write("""
                    ISO-10303-21;
                    HEADER;
                    FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');
                    FILE_NAME('offices.ifc','2026-01-01T00:00:00',(''),(''),'','Vitrine benchmarks','');
                    FILE_SCHEMA(('IFC4'));
                    ENDSEC;
                    DATA;
                    """);
            new LargeIfc(out).project(aboutBytes);
            out.write("ENDSEC;\nEND-ISO-10303-21;\n");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void project(long aboutBytes) {
        String millimetre = add("IFCSIUNIT", "*,.LENGTHUNIT.,.MILLI.,.METRE.");
        String squareMetre = add("IFCSIUNIT", "*,.AREAUNIT.,$,.SQUARE_METRE.");
        String project = rooted(
                "IFCPROJECT",
                "'Offices',$,$,$,$",
                list(context),
                add("IFCUNITASSIGNMENT", list(millimetre, squareMetre)));
        String sitePlace = add("IFCLOCALPLACEMENT", "$", origin);
        String site = rooted("IFCSITE", "'Site',$,$", sitePlace, "$,$,.ELEMENT.,$,$,$,$,$");
        aggregate(project, site);
        for (int block = 0; bytes < aboutBytes; block++) {
            int row = block / 5;
            String place = place(sitePlace, block % 5 * 70_000, row * 45_000, 0);
            String building = rooted("IFCBUILDING", "'Block " + block + "',$,$", place, "$,$,.ELEMENT.,$,$,$");
            aggregate(site, building);
            for (int level = 0; level < STOREYS && bytes < aboutBytes; level++) {
                storey(building, place(place, 0, 0, level * 3500), level, aboutBytes);
            }
        }
    }

    private void storey(String building, String place, int level, long aboutBytes) {
        String storey =
                rooted("IFCBUILDINGSTOREY", "'Level " + level + "',$,$", place, "$,$,.ELEMENT.", level * 3500.0);
        aggregate(building, storey);
        var elements = new ArrayList<String>();
        for (int bay = 0; bay < BAYS_IN_A_STOREY && (bay == 0 || bytes < aboutBytes); bay++) {
            int row = bay / BAYS_IN_A_ROW;
            elements.addAll(bay(storey, place(place, bay % BAYS_IN_A_ROW * 6000, row * 6000, 0), bay));
        }
        rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", "$,$", list(elements.toArray(String[]::new)), storey);
    }

    private List<String> bay(String storey, String place, int number) {
        double width = 5600 + 400 * random.nextDouble();
        String slope = add(
                "IFCPLANE", add("IFCAXIS2PLACEMENT3D", point(0, 0, 3100), add("IFCDIRECTION", "(0.05,0.,1.)"), "$"));
        String clipped = add(
                "IFCBOOLEANCLIPPINGRESULT",
                ".DIFFERENCE.",
                box(width, 240, 3300),
                add("IFCHALFSPACESOLID", slope, ".F."));
        String wall = element("IFCWALL", "Wall", place(place, 0, -2800, 0), body("Clipping", clipped));
        String hole = place(place, 2000 * random.nextDouble() - 1000, -2800, 900);
        String opening =
                rooted("IFCOPENINGELEMENT", "$,$,$", hole, shape(body("SweptSolid", box(1200, 240, 1400))), "$,$");
        rooted("IFCRELVOIDSELEMENT", "$,$", wall, opening);
        String mapped =
                add("IFCMAPPEDITEM", window, add("IFCCARTESIANTRANSFORMATIONOPERATOR3D", "$,$", point(0, 0, 0), "$,$"));
        String slab = element("IFCSLAB", "Slab", place(place, 0, 0, -200), body("SweptSolid", box(width, 6000, 200)));
        rooted("IFCRELASSOCIATESMATERIAL", "$,$", list(wall, slab), concrete);
        String section = add("IFCISHAPEPROFILEDEF", ".AREA.,'HEB',$", width / 25, "240.,10.,17.,21.,$,$");
        String run =
                add("IFCPOLYLINE", list(point(0, 0, 2900), point(width / 3, 0, 2900), point(width / 3, 2000, 2900)));
        aggregate(
                storey,
                rooted(
                        "IFCSPACE",
                        "'Room " + number + "',$,$",
                        place(place, 0, 0, 0),
                        shape(body("SweptSolid", box(width, 5400, 3000))),
                        "$,.ELEMENT.,$,$"));
        return List.of(
                wall,
                slab,
                element(
                        "IFCWINDOW",
                        "Window",
                        place(hole, 0, 0, 0),
                        body("MappedRepresentation", mapped),
                        "1400.,1200.,$,$,$"),
                element(
                        "IFCCOLUMN",
                        "Column",
                        place(place, 2700, 2700, 0),
                        body("SweptSolid", extrusion(section, origin, 3300))),
                element(
                        "IFCPIPESEGMENT",
                        "Pipe",
                        place(place, 0, 0, 0),
                        body("AdvancedSweptSolid", add("IFCSWEPTDISKSOLID", run, "40.,$,$,$"))),
                element(
                        "IFCFURNITURE",
                        "Planter",
                        place(place, -1500, 1500, 0),
                        number % 2 == 0 ? faceted() : triangulated()));
    }

    /** Returns the corners of a vase, ring by ring. */
    private List<String> vase() {
        var corners = new ArrayList<String>();
        for (int ring = 0; ring < RINGS; ring++) {
            double radius = 200 + 100 * random.nextDouble();
            for (int side = 0; side < SIDES; side++) {
                double angle = 2 * Math.PI * side / SIDES;
                corners.add(coordinates(radius * Math.cos(angle), radius * Math.sin(angle), ring * 150));
            }
        }
        return corners;
    }

    /** Returns the vase's faces, each as the numbers of its corners. */
    private static List<List<Integer>> vaseFaces() {
        var faces = new ArrayList<List<Integer>>();
        var bottom = new ArrayList<Integer>();
        var top = new ArrayList<Integer>();
        for (int side = 0; side < SIDES; side++) {
            bottom.add(SIDES - 1 - side);
            top.add((RINGS - 1) * SIDES + side);
            int next = (side + 1) % SIDES;
            for (int ring = 0; ring < (RINGS - 1) * SIDES; ring += SIDES) {
                faces.add(List.of(ring + side, ring + next, ring + SIDES + next, ring + SIDES + side));
            }
        }
        faces.add(bottom);
        faces.add(top);
        return faces;
    }

    private String faceted() {
        List<String> points =
                vase().stream().map(corner -> add("IFCCARTESIANPOINT", corner)).toList();
        var faces = new ArrayList<String>();
        for (List<Integer> face : vaseFaces()) {
            String loop = add("IFCPOLYLOOP", list(face.stream().map(points::get).toArray(String[]::new)));
            faces.add(add("IFCFACE", list(add("IFCFACEOUTERBOUND", loop, ".T."))));
        }
        return body("Brep", add("IFCFACETEDBREP", add("IFCCLOSEDSHELL", list(faces.toArray(String[]::new)))));
    }

    private String triangulated() {
        var triangles = new ArrayList<String>();
        for (List<Integer> face : vaseFaces()) {
            for (int i = 2; i < face.size(); i++) {
                triangles.add("(" + (face.get(0) + 1) + "," + (face.get(i - 1) + 1) + "," + (face.get(i) + 1) + ")");
            }
        }
        String points = add("IFCCARTESIANPOINTLIST3D", list(vase().toArray(String[]::new)));
        return body(
                "Tessellation",
                add("IFCTRIANGULATEDFACESET", points, "$,.T.", list(triangles.toArray(String[]::new)), "$"));
    }

    private String element(String type, String name, String place, String body) {
        return element(type, name, place, body, "$");
    }

    private String element(String type, String name, String place, String body, String attributes) {
        String element =
                rooted(type, "'" + name + " " + lastId + "',$,$", place, shape(body), "'" + lastId + "'", attributes);
        String common = rooted(
                "IFCPROPERTYSET",
                "'Pset_" + name + "Common',$",
                list(
                        add(
                                "IFCPROPERTYSINGLEVALUE",
                                "'Reference',$,IFCIDENTIFIER('" + name + " type " + random.nextInt(20) + "'),$"),
                        add(
                                "IFCPROPERTYSINGLEVALUE",
                                "'IsExternal',$,IFCBOOLEAN(" + (random.nextBoolean() ? ".T." : ".F.") + "),$"),
                        add("IFCPROPERTYSINGLEVALUE", "'FireRating',$,IFCLABEL('F" + 30 * random.nextInt(4) + "'),$")));
        String quantities = rooted(
                "IFCELEMENTQUANTITY",
                "'Qto_" + name + "BaseQuantities',$,$",
                list(
                        add("IFCQUANTITYLENGTH", "'Length',$,$", 6000 * random.nextDouble(), "$"),
                        add("IFCQUANTITYAREA", "'GrossArea',$,$", 30 * random.nextDouble(), "$")));
        rooted("IFCRELDEFINESBYPROPERTIES", "$,$", list(element), common);
        rooted("IFCRELDEFINESBYPROPERTIES", "$,$", list(element), quantities);
        return element;
    }

    private void aggregate(String whole, String part) {
        rooted("IFCRELAGGREGATES", "$,$", whole, list(part));
    }

    private String styled(String item, String name, String rgb, double transparency) {
        String shading = add("IFCSURFACESTYLESHADING", add("IFCCOLOURRGB", "$", rgb), transparency);
        add("IFCSTYLEDITEM", item, list(add("IFCSURFACESTYLE", "'" + name + "',.BOTH.", list(shading))), "$");
        return item;
    }

    private String shape(String body) {
        return add("IFCPRODUCTDEFINITIONSHAPE", "$,$", list(body));
    }

    private String body(String type, String items) {
        return add("IFCSHAPEREPRESENTATION", context, "'Body','" + type + "'", list(items));
    }

    private String box(double x, double y, double z) {
        return extrusion(rectangle(x, y), origin, z);
    }

    private String rectangle(double x, double y) {
        return add("IFCRECTANGLEPROFILEDEF", ".AREA.,$,$", x, y);
    }

    private String extrusion(String profile, String axes, double depth) {
        return add("IFCEXTRUDEDAREASOLID", profile, axes, up, depth);
    }

    private String place(String parent, double x, double y, double z) {
        return add("IFCLOCALPLACEMENT", parent, axes(x, y, z));
    }

    private String axes(double x, double y, double z) {
        return add("IFCAXIS2PLACEMENT3D", point(x, y, z), "$,$");
    }

    private String point(double x, double y, double z) {
        return add("IFCCARTESIANPOINT", coordinates(x, y, z));
    }

    private static String coordinates(double x, double y, double z) {
        return "(" + x + "," + y + "," + z + ")";
    }

    private static String list(String... items) {
        return "(" + String.join(",", items) + ")";
    }

    /** Adds an entity that starts with a GlobalId and an owner history. */
    private String rooted(String type, Object... parameters) {
        var guid = new StringBuilder("'").append(random.nextInt(4));
        random.ints(21, 0, GUID_DIGITS.length()).forEach(digit -> guid.append(GUID_DIGITS.charAt(digit)));
        return add(type, guid + "',$", join(parameters));
    }

    private String add(String type, Object... parameters) {
        String id = "#" + ++lastId;
        String line = id + "=" + type + "(" + join(parameters) + ");\n";
        bytes += line.length();
        try {
            out.write(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return id;
    }

    private static String join(Object[] parameters) {
        return Arrays.stream(parameters).map(String::valueOf).collect(Collectors.joining(","));
    }
}
