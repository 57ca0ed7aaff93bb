package dev.vitrine.asset.internal.x3d;

import static dev.vitrine.asset.internal.x3d.X3dModels.area;
import static dev.vitrine.asset.internal.x3d.X3dModels.assertBounds;
import static dev.vitrine.asset.internal.x3d.X3dModels.corners;
import static dev.vitrine.asset.internal.x3d.X3dModels.primitives;
import static dev.vitrine.asset.internal.x3d.X3dModels.shapes;
import static dev.vitrine.asset.internal.x3d.X3dModels.volume;
import static dev.vitrine.asset.internal.x3d.X3dModels.vrml;
import static dev.vitrine.asset.internal.x3d.X3dModels.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.internal.x3d.X3dModels.Corner;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class X3dGeometryTest {
    private static final String SQUARE = "coord Coordinate { point [0 0 0, 2 0 0, 2 1 0, 0 1 0] }";
    private static final String TEXTURED =
            "Shape { appearance Appearance { texture PixelTexture { image 1 1 1 255 } } geometry ";

    private static Model shape(String geometry) throws IOException {
        return vrml("Shape { geometry " + geometry + " }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Box { size 1 2 3 }                          | 6
        Sphere { radius 2 }                         | 33.510
        Cylinder { radius 2 height 3 }              | 37.699
        Cone { bottomRadius 2 height 3 }            | 12.566
        Extrusion { }                               | 4
        Extrusion { spine [0 0 0, 0 -3 0] }         | 12
        Extrusion { spine [0 0 0, 3 0 4, 3 0 4, 6 0 8] } | 40
        Extrusion { scale [1 1, 0 0] }              | 1.3333
        Extrusion { spine [5 0 0, 0 0 5, -5 0 0, 0 0 -5, 5 0 0] beginCap FALSE endCap FALSE } | 80
        Extrusion { crossSection [0 0, 0 2, 1 2, 1 1, 2 1, 2 0, 0 0] convex FALSE } | 3
        """)
    void aSolidEnclosesItsVolumeAndItsNormalsAgreeWithItsWinding(String geometry, double volume) throws IOException {
        Model model = shape(geometry);
        assertThat(volume(model)).isCloseTo(volume, within(volume * 0.01));
        List<Corner> corners = corners(model);
        for (int i = 0; i < corners.size(); i++) {
            Vector3d face = area(corners, i - i % 3);
            assertThat(face.dot(corners.get(i).normal())).isGreaterThanOrEqualTo(0.95 * face.length());
        }
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aConePointsUp() throws IOException {
        Model cone = shape("Cone { bottomRadius 12 height 16 }");
        assertBounds(cone, -12, -8, -12, 12, 8, 12);
        assertThat(corners(cone))
                .filteredOn(corner -> corner.position().y > 0)
                .isNotEmpty()
                .allMatch(corner -> corner.position().distance(0, 8, 0) < 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        IndexedFaceSet { coordIndex [0 1 2 3] @ }              | 2
        IndexedFaceSet { coordIndex [0 1 2 3 0 -1] @ }         | 2
        IndexedFaceSet { coordIndex [0 1 2 3] ccw FALSE @ }    | -2
        IndexedTriangleSet { index [0 1 2 0 2 3] @ }           | 2
        IndexedQuadSet { index [0 1 2 3] @ }                   | 2
        IndexedTriangleFanSet { index [0 1 2 3 -1] @ }         | 2
        IndexedTriangleStripSet { index [0 1 3 2] @ }          | 2
        TriangleSet { @ }                                      | 1
        QuadSet { @ }                                          | 2
        TriangleFanSet { fanCount 4 @ }                        | 2
        TriangleStripSet { stripCount 4 coord Coordinate { point [0 0 0 2 0 0 0 1 0 2 1 0] } } | 2
        Rectangle2D { size 2 3 }                               | 6
        TriangleSet2D { vertices [0 0 2 0 0 1] }               | 1
        Disk2D { }                                             | 3.1416
        Disk2D { innerRadius 1 outerRadius 2 }                 | 9.4248
        ArcClose2D { endAngle 4.7124 }                         | 2.3562
        ArcClose2D { closureType "CHORD" }                     | 0.2854
        """)
    void aFlatShapeCoversItsAreaAndFacesOneWay(String geometry, double area) throws IOException {
        List<Corner> corners = corners(shape(geometry.replace("@", SQUARE)));
        double[] areas = IntStream.range(0, corners.size() / 3)
                .mapToDouble(i -> area(corners, i * 3).z)
                .toArray();
        assertThat(Arrays.stream(areas).sum()).isCloseTo(area, within(Math.abs(area) * 0.01));
        assertThat(Arrays.stream(areas)).allMatch(each -> each * area > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        IndexedLineSet { coordIndex [0 1 2 -1 2 3] @ } | LINES  | 3
        LineSet { vertexCount [2 2] @ }                | LINES  | 2
        Polyline2D { lineSegments [0 0 1 0 1 1] }      | LINES  | 2
        Circle2D { }                                   | LINES  | 48
        Arc2D { }                                      | LINES  | 12
        PointSet { @ }                                 | POINTS | 4
        Polypoint2D { point [0 0 1 1] }                | POINTS | 2
        """)
    void linesAndPointsAreUnlitInTheEmissiveColour(String geometry, Geometry.Primitive kind, int count)
            throws IOException {
        Model model = vrml("Shape { appearance Appearance { material Material { emissiveColor 0 1 0 } } geometry "
                + geometry.replace("@", SQUARE) + " }");
        assertThat(shapes(model).get(0).geometry())
                .extracting(Geometry::primitive)
                .isEqualTo(kind);
        assertThat(primitives(model)).isEqualTo(count);
        assertThat(model.materials().get(0).isUnlit()).isTrue();
        assertThat(model.materials().get(0).baseColor().toArgb()).isEqualTo(0xff00ff00);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                     | rgbrbw
        colorIndex [2 2 1 -1 0 0 3]                  | bbgrrw
        colorPerVertex FALSE                         | rrrggg
        colorPerVertex FALSE colorIndex [2 0]        | bbbrrr
        """)
    void coloursGoByVertexOrByFace(@Nullable String binding, String expected) throws IOException {
        Model model = shape("IndexedFaceSet { coordIndex [0 1 2 -1 0 2 3] " + SQUARE
                + " color Color { color [1 0 0, 0 1 0, 0 0 1, 1 1 1] } " + Objects.toString(binding, "") + " }");
        Map<Integer, String> names = Map.of(0xff0000, "r", 0x00ff00, "g", 0x0000ff, "b", 0xffffff, "w");
        assertThat(corners(model).stream()
                        .map(corner -> names.get(corner.color()))
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "0.3, 4", "0.5, 2"})
    void theCreaseAngleDecidesWhetherARidgeIsSharp(double creaseAngle, int ridgeVertices) throws IOException {
        // The slopes meet at 2 atan(0.2) = 0.39.
        Model model = shape("ElevationGrid { xDimension 3 zDimension 2 zSpacing 4 height [0 0.2 0 0 0.2 0] creaseAngle "
                + creaseAngle + " }");
        assertBounds(model, 0, 0, 0, 2, 0.2, 4);
        assertThat(corners(model)).allMatch(corner -> corner.normal().y > 0.9);
        assertThat(corners(model).stream()
                        .filter(corner -> corner.position().x == 1)
                        .distinct())
                .hasSize(ridgeVertices);
    }

    @Test
    void statedNormalsAreKept() throws IOException {
        Model model = shape("IndexedFaceSet { coordIndex [0 1 2 -1 0 2 3] normalPerVertex FALSE normalIndex [1 0] "
                + SQUARE + " normal Normal { vector [0 3 4, 3 0 4] } }");
        assertThat(corners(model).get(0).normal().distance(0.6, 0, 0.8)).isLessThan(1e-6);
        assertThat(corners(model).get(5).normal().distance(0, 0.6, 0.8)).isLessThan(1e-6);
    }

    @Test
    void defaultTextureCoordinatesFollowTheLongestSides() throws IOException {
        assertThat(corners(vrml(TEXTURED + "IndexedFaceSet { coordIndex [0 1 2 3] " + SQUARE + " } }")))
                .allMatch(corner -> corner.u() == corner.position().x / 2 && corner.v() == corner.position().y / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Box", "Sphere", "Cylinder", "Cone"})
    void aTextureIsUprightAndUnmirroredFromTheFront(String solid) throws IOException {
        assertThat(corners(vrml(TEXTURED + solid + " { } }")))
                .filteredOn(corner -> corner.normal().z > 0.5)
                .isNotEmpty()
                .allMatch(corner -> (corner.u() - 0.5) * corner.position().x > -1e-6
                        && (corner.v() - 0.5) * corner.position().y > -1e-6);
    }

    @Test
    void aBadFaceIsCountedAndTheOthersShow() throws IOException {
        Model model = shape("IndexedFaceSet { coordIndex [0 1 9 -1 0 1 2 -1 0 -7 2] " + SQUARE + " }");
        assertThat(primitives(model)).isEqualTo(1);
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("2 faces or lines name a point")
                .contains("line 2");
    }

    @Test
    void surveyCoordinatesStayExact() throws IOException {
        Model model = xml("""
            <Transform translation='400000.125 0 0'><Shape><TriangleSet>
            <Coordinate point='0.01 7 5400000.01  0.06 7 5400000.01  0.01 7.05 5400000.03'/>
            </TriangleSet></Shape></Transform>""");
        assertBounds(model, 400000.135, 7, 5400000.01, 400000.185, 7.05, 5400000.03);
    }
}
