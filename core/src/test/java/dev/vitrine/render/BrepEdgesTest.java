package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A flat square of two faces, between which no depth could tell an edge. */
@NeedsDevice
class BrepEdgesTest {
    private static final int RED = 0xffff0000;
    private static final int WHITE = 0xffffffff;

    /** The faces meet at X = 1/32, which is the middle of a column of pixels. */
    static Geometry plate(boolean tangent) {
        float seam = 1 / 32f;
        var hole = new ExactShape(ExactShape.Kind.CYLINDER, new Vector3d(), new Vector3d(0, 1, 0), 7.5);
        return Geometry.builder(
                        Geometry.Primitive.TRIANGLES, -1, -1, 0, seam, -1, 0, seam, 1, 0, -1, 1, 0, 1, -1, 0, 1, 1, 0)
                .indices(0, 1, 2, 0, 2, 3, 1, 4, 5, 1, 5, 2)
                .brep(
                        List.of(new BrepFace(11, 0, 2, ExactShape.OTHER), new BrepFace(12, 2, 2, hole)),
                        List.of(new BrepEdge(13, new int[] {1, 2}, ExactShape.OTHER, tangent)))
                .build();
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void realEdgesFollowTheirNodesAndAreHiddenAndCutAsSurfacesAre(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            SceneNode plate = stage.world.add(new SceneNode(plate(false), Shapes.unlit("#ffffff")));
            stage.view.changeSettings(
                    settings -> settings.withEdgeColor(Rgba.hex("#ff0000")).withSamples(1));
            assertThat(stage.center()).isEqualTo(WHITE);

            stage.view.changeSettings(settings -> settings.withEdges(EdgeStyle.CREASES));
            TextureData picture = stage.picture();
            assertThat(List.of(picture.argb(31, 32), picture.argb(32, 32), picture.argb(33, 32)))
                    .containsExactly(WHITE, RED, WHITE);

            plate.setPosition(0.5, 0, 0);
            picture = stage.picture();
            assertThat(List.of(picture.argb(32, 32), picture.argb(40, 32))).containsExactly(WHITE, RED);

            stage.view.changeSettings(settings -> settings.withSections(List.of(new SectionPlane(0, 0, 0, 0, 1, 0))));
            picture = stage.picture();
            assertThat(List.of(picture.argb(40, 24), picture.argb(40, 40))).containsExactly(0xff000000, RED);

            SceneNode cover = stage.square(Shapes.unlit("#0000ff")).setPosition(0, 0, 0.5);
            assertThat(stage.picture().argb(40, 40)).isEqualTo(0xff0000ff);

            cover.detach();
            plate.setGeometry(plate(true));
            assertThat(stage.picture().argb(40, 40)).isEqualTo(WHITE);
        }
    }

    @Test
    void aTriangleLeadsToItsFaceAndAPointToItsEdge() {
        Geometry plate = plate(false);
        assertThat(IntStream.range(0, 4).mapToLong(i -> plate.faceOf(i).id())).containsExactly(11L, 11L, 12L, 12L);
        assertThat(plate.faceOf(3).shape().radius()).isEqualTo(7.5);
        assertThat(plate.faceOf(4)).isNull();
        assertThat(plate.edgeNear(new Vector3d(0.1, 0.3, 0), 0.07).id()).isEqualTo(13);
        assertThat(plate.edgeNear(new Vector3d(0.1, 0.3, 0), 0.06)).isNull();
        assertThat(plate.withPositions(plate.positions()).faces()).isEmpty();
        assertThatThrownBy(() -> Geometry.builder(Geometry.Primitive.TRIANGLES, new float[9])
                        .brep(plate.faces(), List.of())
                        .build())
                .hasMessageContaining("Face 11");
    }
}
