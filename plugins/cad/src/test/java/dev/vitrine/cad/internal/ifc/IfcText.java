package dev.vitrine.cad.internal.ifc;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Model;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a small IFC file. Each method adds entities and returns the {@code #id} of the last. */
final class IfcText {
    final String context;
    final String project;
    final String origin;

    private final String schema;
    private final List<String> entities = new ArrayList<>();

    /** Starts an IFC4 file in metres. */
    IfcText() {
        this("IFC4", "$");
    }

    IfcText(String schema, String metrePrefix) {
        this.schema = schema;
        origin = axes(0, 0, 0);
        context = add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,%s,$)", origin);
        String length = add("IFCSIUNIT(*,.LENGTHUNIT.,%s,.METRE.)", metrePrefix);
        String area = add("IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)");
        project = rooted(
                "IFCPROJECT", "'Project',$,$,$,$,(%s),%s", context, add("IFCUNITASSIGNMENT((%s,%s))", length, area));
    }

    /** Each {@code %s} takes the next value. */
    String add(String entity, Object... values) {
        String text = entity;
        for (Object value : values) {
            text = text.replaceFirst("%s", Matcher.quoteReplacement(value.toString()));
        }
        entities.add(text);
        return "#" + entities.size();
    }

    /** Returns the id that the entity will have which comes after so many more. */
    String ahead(int more) {
        return "#" + (entities.size() + 1 + more);
    }

    /** Its GlobalId is {@code id} and its number. */
    String rooted(String type, String parameters, Object... values) {
        return add(type + "('id" + (entities.size() + 1) + "',$," + parameters + ")", values);
    }

    String point(double... coordinates) {
        return add("IFCCARTESIANPOINT((%s))", list(coordinates));
    }

    String direction(double... components) {
        return add("IFCDIRECTION((%s))", list(components));
    }

    String axes(double x, double y, double z) {
        return add("IFCAXIS2PLACEMENT3D(%s,$,$)", point(x, y, z));
    }

    String place(String parent, double x, double y, double z) {
        return add("IFCLOCALPLACEMENT(%s,%s)", parent, axes(x, y, z));
    }

    /** A box about the z axis, from the xy plane up. */
    String box(double x, double y, double z) {
        return add(
                "IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)",
                add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%s,%s)", x, y), origin, direction(0, 0, 1), z);
    }

    String body(String... items) {
        return add("IFCSHAPEREPRESENTATION(%s,'Body','SweptSolid',(%s))", context, String.join(",", items));
    }

    String map(String... items) {
        return add("IFCREPRESENTATIONMAP(%s,%s)", origin, body(items));
    }

    String mapped(String map, double x, double y, double z) {
        return add(
                "IFCMAPPEDITEM(%s,%s)", map, add("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,%s,$,$)", point(x, y, z)));
    }

    String product(String type, String name, String placement, String... items) {
        String shape = items.length == 0 ? "$" : add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", body(items));
        return rooted(type, "'%s',$,$,%s,%s,$,$", name, placement, shape);
    }

    String wall(String name, String... items) {
        return product("IFCWALL", name, "$", items);
    }

    void aggregate(String whole, String... parts) {
        rooted("IFCRELAGGREGATES", "$,$,%s,(%s)", whole, String.join(",", parts));
    }

    void contain(String container, String... elements) {
        relate("IFCRELCONTAINEDINSPATIALSTRUCTURE", container, elements);
    }

    /** For a relationship that lists its objects first. */
    void relate(String type, String relating, String... related) {
        rooted(type, "$,$,(%s),%s", String.join(",", related), relating);
    }

    void open(String element, String placement, String item) {
        rooted("IFCRELVOIDSELEMENT", "$,$,%s,%s", element, product("IFCOPENINGELEMENT", "Opening", placement, item));
    }

    String style(String name, String rgb, double transparency) {
        return add(
                "IFCSURFACESTYLE('%s',.BOTH.,(%s))",
                name, add("IFCSURFACESTYLESHADING(%s,%s)", add("IFCCOLOURRGB($,%s)", rgb), transparency));
    }

    /** Returns the item. */
    String styled(String item, String style) {
        add("IFCSTYLEDITEM(%s,(%s),$)", item, style);
        return item;
    }

    /** A face with an outline and holes, each as x, y and z of its corners. */
    String face(double[]... rings) {
        var bounds = new ArrayList<String>();
        for (double[] ring : rings) {
            String points = IntStream.range(0, ring.length / 3)
                    .mapToObj(i -> point(Arrays.copyOfRange(ring, 3 * i, 3 * i + 3)))
                    .collect(Collectors.joining(","));
            bounds.add(add("IFCFACEBOUND(%s,.T.)", add("IFCPOLYLOOP((%s))", points)));
        }
        return add("IFCFACE((%s))", String.join(",", bounds));
    }

    String surfaceModel(String... faces) {
        return add("IFCSHELLBASEDSURFACEMODEL((%s))", add("IFCOPENSHELL((%s))", String.join(",", faces)));
    }

    String text() {
        return IntStream.range(0, entities.size())
                .mapToObj(i -> "#" + (i + 1) + "=" + entities.get(i) + ";\n")
                .collect(Collectors.joining(
                        "",
                        "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('" + schema + "'));\nENDSEC;\nDATA;\n",
                        "ENDSEC;\nEND-ISO-10303-21;\n"));
    }

    Model load() throws LoadException {
        return load("model.ifc", text().getBytes(StandardCharsets.UTF_8));
    }

    static Model load(String name, byte[] content) throws LoadException {
        return new ModelLoader().load(new ByteArrayInputStream(content), name);
    }

    private static String list(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(","));
    }
}
