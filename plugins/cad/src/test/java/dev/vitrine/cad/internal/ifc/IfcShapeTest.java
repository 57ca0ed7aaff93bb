package dev.vitrine.cad.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.cad.IfcReader;
import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IfcShapeTest {
    private static final Offset<Double> CLOSELY = within(1e-5);

    private static double[] square(double half) {
        return new double[] {-half, -half, 0, half, -half, 0, half, half, 0, -half, half, 0};
    }

    /** A closed shell about the origin that faces inward. */
    private static String cube(IfcText ifc, double half) {
        int[][] sides = {{0, 1, 3, 2}, {4, 6, 7, 5}, {0, 4, 5, 1}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 5, 7, 3}};
        return ifc.add(
                "IFCCLOSEDSHELL((%s))",
                Arrays.stream(sides)
                        .map(side -> ifc.face(IntStream.range(0, 12)
                                .mapToDouble(i -> (side[i / 3] >> (i % 3) & 1) == 0 ? -half : half)
                                .toArray()))
                        .collect(Collectors.joining(",")));
    }

    private static Shown only(IfcText ifc, String item) throws IOException {
        ifc.wall("Wall", item);
        Model model = ifc.load();
        assertThat(model.warnings()).isEmpty();
        return Shown.of(model.root());
    }

    @Test
    void aFacetedSolidFacesOutwardAndItsVoidInward() throws IOException {
        var ifc = new IfcText();
        Shown solid = only(ifc, ifc.add("IFCFACETEDBREPWITHVOIDS(%s,(%s))", cube(ifc, 2), cube(ifc, 1)));
        assertThat(solid.volume()).isCloseTo(64 - 8, CLOSELY);
        assertThat(solid.area()).isCloseTo(96 + 24, CLOSELY);
    }

    @Test
    void theLargestBoundIsTheOutlineAndADoubledFaceCountsOnce() throws IOException {
        var ifc = new IfcText();
        assertThat(only(ifc, ifc.surfaceModel(ifc.face(square(1), square(2)), ifc.face(square(1), square(2))))
                        .area())
                .isCloseTo(12, CLOSELY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IFCTRIANGULATEDFACESET(POINTS,$,$,((1,2,3),(3,2,1)),(5,6,7))                 | 2
            IFCTRIANGULATEDFACESET(POINTS,((0.,0.,1.)),$,((1,2,3)),((1,1,1)))            | 8
            IFCTRIANGULATEDIRREGULARNETWORK(POINTS,$,.F.,((1,2,3),(1,3,4)),$,(0,-1))     | 8
            IFCPOLYGONALFACESET(POINTS,$,(HOLED),$)                                      | 12
            IFCCURVEBOUNDEDPLANE(PLANE,CIRCLE,())                                        | 3.1416
            IFCANNOTATIONFILLAREA(CIRCLE,$)                                              | 3.1416
            IFCRECTANGULARTRIMMEDSURFACE(PLANE,1.,1.,3.,4.,.T.,.T.)                      | 6
            IFCRECTANGULARTRIMMEDSURFACE(TUBE,5.2832,0.,1.,3.,.T.,.T.)                   | 6
            IFCSPHERICALSURFACE(ORIGIN,1.)                                               | 12.566
            IFCRIGHTCIRCULARCYLINDER(ORIGIN,2.,1.)                                       | 18.85
            IFCRIGHTCIRCULARCONE(ORIGIN,4.,3.)                                           | 75.398
            """)
    void anItemHasItsArea(String item, double area) throws IOException {
        var ifc = new IfcText();
        String points = ifc.add(
                "IFCCARTESIANPOINTLIST2D(((-2.,-2.),(2.,-2.),(2.,2.),(-2.,2.),(-1.,-1.),(1.,-1.),(1.,1.),(-1.,1.)))");
        String whole = item.replace("POINTS", points)
                .replace("HOLED", ifc.add("IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3,4),((5,6,7,8)))"))
                .replace("(PLANE", "(" + ifc.add("IFCPLANE(%s)", ifc.origin))
                .replace("CIRCLE", ifc.add("IFCCIRCLE(%s,1.)", ifc.origin))
                .replace("TUBE", ifc.add("IFCCYLINDRICALSURFACE(%s,1.)", ifc.origin))
                .replace("ORIGIN", ifc.origin);
        assertThat(only(ifc, ifc.add(whole)).area()).isCloseTo(area, withinPercentage(0.6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cylindrical", "extruded", "revolved"})
    void anAdvancedBrepIsAClosedCylinder(String kind) throws IOException {
        var ifc = new IfcText();
        String top = ifc.axes(0, 0, 2);
        String[] circles = {ifc.add("IFCCIRCLE(%s,1.)", ifc.origin), ifc.add("IFCCIRCLE(%s,1.)", top)};
        String line = ifc.add("IFCPOLYLINE((%s,%s))", ifc.point(1, 0, 0), ifc.point(1, 0, 2));
        String profile = "IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,%s)";
        String side =
                switch (kind) {
                    case "extruded" ->
                        ifc.add(
                                "IFCSURFACEOFLINEAREXTRUSION(%s,$,%s,2.)",
                                ifc.add(profile, circles[0]), ifc.direction(0, 0, 1));
                    case "revolved" ->
                        ifc.add(
                                "IFCSURFACEOFREVOLUTION(%s,$,%s)",
                                ifc.add(profile, line), ifc.add("IFCAXIS1PLACEMENT(%s,$)", ifc.point(0, 0, 0)));
                    default -> ifc.add("IFCCYLINDRICALSURFACE(%s,1.)", ifc.origin);
                };
        String low = ifc.add("IFCVERTEXPOINT(%s)", ifc.point(1, 0, 0));
        String high = ifc.add("IFCVERTEXPOINT(%s)", ifc.point(1, 0, 2));
        String edge = "IFCEDGECURVE(%s,%s,%s,.T.)";
        String bottomRim = ifc.add(edge, low, low, circles[0]);
        String topRim = ifc.add(edge, high, high, circles[1]);
        String seam = ifc.add(edge, low, high, line);
        String shell = ifc.add(
                "IFCCLOSEDSHELL((%s,%s,%s))",
                face(ifc, side, ".T.", bottomRim + ",.T.", seam + ",.T.", topRim + ",.F.", seam + ",.F."),
                face(ifc, ifc.add("IFCPLANE(%s)", ifc.origin), ".F.", bottomRim + ",.F."),
                face(ifc, ifc.add("IFCPLANE(%s)", top), ".T.", topRim + ",.T."));
        Shown cylinder = only(ifc, ifc.add("IFCADVANCEDBREP(%s)", shell));
        assertThat(cylinder.volume()).isCloseTo(2 * Math.PI, withinPercentage(0.6));
        assertThat(cylinder.area()).isCloseTo(6 * Math.PI, withinPercentage(0.6));
    }

    private static String face(IfcText ifc, String surface, String sense, String... uses) {
        String edges = Arrays.stream(uses)
                .map(use -> ifc.add("IFCORIENTEDEDGE(*,*,%s)", use))
                .collect(Collectors.joining(","));
        return ifc.add(
                "IFCADVANCEDFACE((%s),%s,%s)",
                ifc.add("IFCFACEOUTERBOUND(%s,.T.)", ifc.add("IFCEDGELOOP((%s))", edges)), surface, sense);
    }

    @Test
    void aRationalSplineIsAQuarterOfACylinder() throws IOException {
        var ifc = new IfcText();
        String rows = Stream.of(new Vector2d(1, 0), new Vector2d(1, 1), new Vector2d(0, 1))
                .map(at -> "(" + ifc.point(at.x, at.y, 0) + "," + ifc.point(at.x, at.y, 2) + ")")
                .collect(Collectors.joining(","));
        String surface = ifc.add(
                "IFCRATIONALBSPLINESURFACEWITHKNOTS(2,1,(%s),$,.F.,.F.,.F.,(3,3),(2,2),(0.,1.),(0.,1.),$,((1.,1.),(0.707107,0.707107),(1.,1.)))",
                rows);
        assertThat(only(ifc, surface).area()).isCloseTo(Math.PI, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({
        "DIFFERENCE,.T.,false,2.8",
        "DIFFERENCE,.F.,false,1.2",
        "INTERSECTION,.T.,false,1.2",
        "DIFFERENCE,.F.,true,3.3"
    })
    void aHalfSpaceLiesOnTheSideThatItsFlagSays(String operator, String flag, boolean isBounded, double volume)
            throws IOException {
        var ifc = new IfcText();
        String plane = ifc.add("IFCPLANE(%s)", ifc.axes(0, 0, 0.3));
        String outline = ifc.add("IFCPOLYLINE((%s,%s,%s))", ifc.point(0, 0), ifc.point(9, 0), ifc.point(0, 9));
        String halfSpace = isBounded
                ? ifc.add("IFCPOLYGONALBOUNDEDHALFSPACE(%s,%s,%s,%s)", plane, flag, ifc.origin, outline)
                : ifc.add("IFCHALFSPACESOLID(%s,%s)", plane, flag);
        assertThat(only(ifc, ifc.add("IFCBOOLEANRESULT(.%s.,%s,%s)", operator, ifc.box(2, 2, 1), halfSpace))
                        .volume())
                .isCloseTo(volume, CLOSELY);
    }

    @Test
    void aChainOfCutsMayBeLongerThanAnyRecursion() throws IOException {
        var ifc = new IfcText();
        String solid = ifc.add("IFCBOOLEANRESULT(.UNION.,%s,%s)", ifc.box(2, 2, 1), ifc.box(1, 1, 2));
        String plane = ifc.add("IFCHALFSPACESOLID(%s,.F.)", ifc.add("IFCPLANE(%s)", ifc.axes(0, 0, 1.5)));
        String aside = ifc.add("IFCBLOCK(%s,1.,1.,1.)", ifc.axes(9, 9, 9));
        for (int i = 0; i < 300; i++) {
            solid = ifc.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%s)", solid, i == 150 ? plane : aside);
        }
        assertThat(only(ifc, ifc.add("IFCCSGSOLID(%s)", solid)).volume()).isCloseTo(4.5, CLOSELY);
    }

    @Test
    void openingsCutMappedItemsAndThePartsOfTheirElement() throws IOException {
        var ifc = new IfcText();
        String map = ifc.map(ifc.box(4, 1, 3));
        String wall = ifc.product("IFCWALL", "Whole", ifc.place("$", 10, 0, 0));
        ifc.aggregate(
                wall,
                ifc.product("IFCBUILDINGELEMENTPART", "Layer", ifc.place("$", 9, 0, 0), ifc.mapped(map, 1, 0, 0)));
        ifc.open(wall, ifc.place("$", 10, 0, 1), ifc.box(1, 1, 1));
        ifc.wall("Uncut", ifc.mapped(map, 10, 0, 0));
        Model model = ifc.load();
        assertThat(Shown.of(Shown.node(model, "Layer")).volume()).isCloseTo(11, CLOSELY);
        assertThat(Shown.of(Shown.node(model, "Uncut")).volume()).isCloseTo(12, CLOSELY);
    }

    @Test
    void aMappedItemIsAnInstanceThatMayBeMirroredAndStretched() throws IOException {
        var ifc = new IfcText();
        String map = ifc.add("IFCREPRESENTATIONMAP(%s,%s)", ifc.axes(3, 4, 0), ifc.body(ifc.box(2, 2, 1)));
        ifc.wall("Plain", ifc.mapped(map, 0, 0, 0));
        ifc.wall(
                "Mirrored",
                ifc.add(
                        "IFCMAPPEDITEM(%s,%s)",
                        map,
                        ifc.add(
                                "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(%s,$,%s,2.,$,1.,$)",
                                ifc.direction(-1, 0, 0), ifc.point(0, 0, 5))));
        Model model = ifc.load();
        SceneNode mirrored = Shown.node(model, "Mirrored");
        assertThat(mirrored.geometry()).isSameAs(Shown.node(model, "Plain").geometry());
        assertThat(Shown.box(mirrored)).containsExactly(new double[] {-8, 3, 5, -4, 5, 7}, CLOSELY);
        assertThat(Shown.of(mirrored).volume()).isCloseTo(16, CLOSELY);
    }

    @Test
    void aPlanIsLeftOutWithAWarning() throws IOException {
        var ifc = new IfcText();
        ifc.wall("Wall", ifc.box(1, 1, 1));
        String plan = ifc.add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,1.E-5,%s,$)", ifc.origin);
        String drawing = ifc.add("IFCSHAPEREPRESENTATION(%s,'Body',$,(%s))", plan, ifc.box(9, 9, 9));
        String symbol = ifc.rooted(
                "IFCANNOTATION", "'Symbol',$,$,$,%s", ifc.add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", drawing));
        Model model = ifc.load();
        assertThat(Shown.outline(model.root())).isEqualTo("Wall");
        assertThat(model.warnings()).singleElement().asString().contains("2D drawing", symbol);
    }

    @Test
    void aFinerToleranceGivesARounderShape() throws IOException {
        var ifc = new IfcText();
        ifc.wall("Post", ifc.add("IFCRIGHTCIRCULARCYLINDER(%s,1.,0.1)", ifc.origin));
        Model fine = new ModelLoader()
                .withReader(new IfcReader(new MeshTolerance(0.001, 0.02)))
                .load(new ByteArrayInputStream(ifc.text().getBytes(StandardCharsets.UTF_8)), "post.ifc");
        assertThat(Shown.of(fine.root()).volume()).isCloseTo(Math.PI / 100, withinPercentage(0.02));
        assertThat(Shown.of(ifc.load().root()).volume()).isLessThan(0.995 * Math.PI / 100);
    }
}
