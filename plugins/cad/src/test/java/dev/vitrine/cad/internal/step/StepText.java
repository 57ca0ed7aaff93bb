package dev.vitrine.cad.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.cad.StepReader;
import dev.vitrine.scene.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a STEP file. A method that adds an entity returns the reference to it, such as {@code #7}. */
final class StepText {
    static final String MILLIMETRE = "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))";
    static final String RADIAN = "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))";

    /** A product's definition, and its shape representation. */
    record Product(String definition, String shape) {}

    private final StringBuilder data = new StringBuilder();
    private int count;
    private String context = "";

    StepText() {
        useUnits(add(MILLIMETRE), add(RADIAN));
    }

    String add(String entity) {
        data.append('#').append(++count).append('=').append(entity).append(";\n");
        return "#" + count;
    }

    /** Adds an entity with an empty name and these attributes, of which a list is written in brackets. */
    String item(String type, Object... attributes) {
        return add(type + "(''," + joined(Arrays.asList(attributes)) + ")");
    }

    private static String joined(List<?> values) {
        return values.stream()
                .map(value -> value instanceof List<?> list
                        ? "(" + joined(list) + ")"
                        : value instanceof Boolean flag ? (flag ? ".T." : ".F.") : value.toString())
                .collect(Collectors.joining(","));
    }

    /** Sets the units of the shapes that are added from now on. */
    void useUnits(String length, String angle) {
        context = add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((" + length + "," + angle
                + "))REPRESENTATION_CONTEXT('',''))");
    }

    String converted(String name, String kind, double factor, String basis) {
        String measure = add(kind + "_MEASURE_WITH_UNIT(" + kind + "_MEASURE(" + factor + ")," + add(basis) + ")");
        return add("(CONVERSION_BASED_UNIT('" + name + "'," + measure + ")" + kind + "_UNIT()NAMED_UNIT(*))");
    }

    String point(double... coordinates) {
        return item("CARTESIAN_POINT", Arrays.stream(coordinates).boxed().toList());
    }

    String direction(double... components) {
        return item("DIRECTION", Arrays.stream(components).boxed().toList());
    }

    String vertex(double x, double y, double z) {
        return item("VERTEX_POINT", point(x, y, z));
    }

    /** Returns a placement with the axes of the space around it. */
    String at(double x, double y, double z) {
        return item("AXIS2_PLACEMENT_3D", point(x, y, z), "$", "$");
    }

    String frame(String origin, String axis, String reference) {
        return item("AXIS2_PLACEMENT_3D", origin, axis, reference);
    }

    /** Returns a circle about the Z axis as a closed edge. */
    String ring(double radius, double z) {
        String vertex = vertex(radius, 0, z);
        return edge(vertex, vertex, item("CIRCLE", at(0, 0, z), radius));
    }

    String edge(String from, String to, String curve) {
        return item("EDGE_CURVE", from, to, curve, true);
    }

    /** Returns a bound along some edges, of which those with a leading minus are run backwards. */
    String loop(String... edges) {
        List<String> uses = Stream.of(edges)
                .map(edge -> item("ORIENTED_EDGE", "*", "*", edge.replace("-", ""), !edge.startsWith("-")))
                .toList();
        return item("FACE_BOUND", item("EDGE_LOOP", uses), true);
    }

    String vertexLoop(double x, double y, double z) {
        return item("FACE_BOUND", item("VERTEX_LOOP", vertex(x, y, z)), true);
    }

    String face(String surface, boolean sameSense, String... bounds) {
        return item("ADVANCED_FACE", List.of(bounds), surface, sameSense);
    }

    /** Returns the level face within a closed edge that runs anticlockwise about Z. */
    String cap(String edge, double z, boolean up) {
        return face(item("PLANE", at(0, 0, z)), up, loop(up ? edge : "-" + edge));
    }

    String solid(String... faces) {
        return item("MANIFOLD_SOLID_BREP", item("CLOSED_SHELL", List.of(faces)));
    }

    String sheet(String... faces) {
        return item("SHELL_BASED_SURFACE_MODEL", List.of(item("OPEN_SHELL", List.of(faces))));
    }

    /** Returns the side, with no seam, and then the bottom and the top. */
    String[] cylinderFaces(double radius, double height) {
        String low = ring(radius, 0);
        String high = ring(radius, height);
        String side = face(item("CYLINDRICAL_SURFACE", at(0, 0, 0), radius), true, loop(low), loop("-" + high));
        return new String[] {side, cap(low, 0, false), cap(high, height, true)};
    }

    /** Returns the polygonal faces of a cube with a corner at x, x, x. */
    List<String> cubeFaces(double x, double size) {
        List<String> corners = IntStream.range(0, 8)
                .mapToObj(i -> point(x + size * (i & 1), x + size * (i >> 1 & 1), x + size * (i >> 2)))
                .toList();
        return Stream.of("0231", "4576", "0154", "2673", "0462", "1375")
                .map(face ->
                        face.chars().mapToObj(digit -> corners.get(digit - '0')).toList())
                .map(polygon -> item("FACE", List.of(item("FACE_OUTER_BOUND", item("POLY_LOOP", polygon), true))))
                .toList();
    }

    String cube(double size) {
        return item("FACETED_BREP", item("CLOSED_SHELL", cubeFaces(0, size)));
    }

    String representation(String... items) {
        return item("SHAPE_REPRESENTATION", List.of(items), context);
    }

    Product product(String name, String... items) {
        String product = add("PRODUCT('P-" + count + "','" + name + "','',())");
        String formation = add("PRODUCT_DEFINITION_FORMATION('B',''," + product + ")");
        String definition = item("PRODUCT_DEFINITION", "''", formation, "$");
        String shape = representation(items);
        add("SHAPE_DEFINITION_REPRESENTATION(" + item("PRODUCT_DEFINITION_SHAPE", "''", definition) + "," + shape
                + ")");
        return new Product(definition, shape);
    }

    String usage(Product assembly, Product component) {
        return item("NEXT_ASSEMBLY_USAGE_OCCURRENCE", "''", "''", assembly.definition(), component.definition(), "$");
    }

    /** Relates two shapes by a transformation, as the placement of a usage, and returns the relationship. */
    String relate(String usage, Product first, Product second, String transformation) {
        String relationship = add("(REPRESENTATION_RELATIONSHIP('',''," + first.shape() + "," + second.shape()
                + ")REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(" + transformation
                + ")SHAPE_REPRESENTATION_RELATIONSHIP())");
        add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(" + relationship + ","
                + item("PRODUCT_DEFINITION_SHAPE", "''", usage) + ")");
        return relationship;
    }

    /** Puts a component's origin at a placement, and returns the relationship. */
    String place(Product assembly, Product component, String placement) {
        return relate(
                usage(assembly, component),
                component,
                assembly,
                item("ITEM_DEFINED_TRANSFORMATION", "''", at(0, 0, 0), placement));
    }

    /** Returns a style assignment with a surface colour. */
    String paint(String colour, String... moreStyles) {
        List<String> styles = new ArrayList<>(List.of(moreStyles));
        styles.add(add("SURFACE_STYLE_FILL_AREA("
                + item("FILL_AREA_STYLE", List.of(item("FILL_AREA_STYLE_COLOUR", colour))) + ")"));
        return add("PRESENTATION_STYLE_ASSIGNMENT(("
                + add("SURFACE_STYLE_USAGE(.BOTH.," + item("SURFACE_SIDE_STYLE", styles) + ")") + "))");
    }

    byte[] bytes() {
        return """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION(('A test'),'2;1');
                FILE_NAME('part.step','2024-05-06T07:08:09',('One','Two'),(''),'','Vitrine tests','');
                FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
                ENDSEC;
                DATA;
                %sENDSEC;
                END-ISO-10303-21;
                """.formatted(data).getBytes(UTF_8);
    }

    Model load() throws IOException {
        return load(MeshTolerance.DEFAULT);
    }

    Model load(MeshTolerance tolerance) throws IOException {
        return new ModelLoader()
                .withReader(new StepReader(tolerance))
                .load(new ByteArrayInputStream(bytes()), "part.step");
    }

    /** Loads the file with one more product, which has these items. */
    Model loadWith(String... items) throws IOException {
        product("Part", items);
        return load();
    }
}
