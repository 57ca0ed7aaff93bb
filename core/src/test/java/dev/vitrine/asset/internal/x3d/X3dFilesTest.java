package dev.vitrine.asset.internal.x3d;

import static dev.vitrine.asset.internal.x3d.X3dModels.HEADER;
import static dev.vitrine.asset.internal.x3d.X3dModels.LOADER;
import static dev.vitrine.asset.internal.x3d.X3dModels.assertBounds;
import static dev.vitrine.asset.internal.x3d.X3dModels.gzip;
import static dev.vitrine.asset.internal.x3d.X3dModels.load;
import static dev.vitrine.asset.internal.x3d.X3dModels.node;
import static dev.vitrine.asset.internal.x3d.X3dModels.primitives;
import static dev.vitrine.asset.internal.x3d.X3dModels.vrml;
import static dev.vitrine.asset.internal.x3d.X3dModels.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.scene.Model;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class X3dFilesTest {
    private static final String BOX = "Shape { geometry Box { size 1.5 2 3 } }\n";

    private static final String CLASSIC = HEADER + """
        PROTO Leg [ field SFFloat size 1 ] { Shape { geometry Cylinder { height IS size } } }
        Viewpoint { fieldOfView 0.7 } SpotLight { cutOffAngle 0.5 direction 0 1 0 intensity 1 }
        DEF A Transform { scale 1 2 1 rotation 0 1 0 1 children [ Leg { size 2 }
         Shape { appearance Appearance { material Material { transparency 0.5 } texture PixelTexture { image 2 1 3 255 0 }
           textureTransform TextureTransform { scale 2 2 } }
          geometry IndexedFaceSet { coordIndex [0 1 2 3 4 -1 0 1 2] colorIndex [0 1] colorPerVertex FALSE creaseAngle 1
           color Color { color [1 0 0, 0 1 0] } coord Coordinate { point [0 0 0, 2 0 0, 2 2 0, 1 1 0, 0 2 0] } } } ] }
        Switch { whichChoice 0 choice USE A }
        Shape { geometry Extrusion { spine [0 0 0, 0 1 0, 1 2 0] scale [1 1] crossSection [0 0, 0 1, 1 0, 0 0] } }
        Shape { geometry ElevationGrid { xDimension 2 zDimension 2 height [0 1 2 3] } }
        """;

    private static final String XML = """
        <X3D version='4.0'><head><unit category='length' conversionFactor='0.5'/></head><Scene>
        <Transform DEF='A' translation='1 2 3'><MetadataDouble name='mass' value='2.5'/>
        <Shape><Appearance><PhysicalMaterial roughness='0.5' normalScale='1'/><LineProperties linewidthScaleFactor='2'/></Appearance>
        <TriangleStripSet stripCount='4'><Coordinate DEF='C' point='0 0 0 1 0 0 0 1 0 1 1 0'/>
        <Normal vector='0 0 1 0 0 1 0 0 1 0 0 1'/><TextureCoordinate point='0 0 1 0 0 1 1 1'/></TriangleStripSet></Shape></Transform>
        <Transform USE='A'/><OrthoViewpoint fieldOfView='-1 -1 1 1'/><PointLight location='1 1 1' color='1 1 0'/>
        <Shape><IndexedLineSet coordIndex='0 1 -1 2 3'><Coordinate USE='C'/></IndexedLineSet></Shape>
        <Shape><ArcClose2D radius='2' startAngle='1' endAngle='3'/></Shape></Scene></X3D>""";

    @Test
    void mutantsLoadOrAreRefused(@TempDir Path folder) throws IOException {
        Mutations.check(folder, "a.wrl", CLASSIC.getBytes(UTF_8), 1, Integer.getInteger("mutants", 150));
        Mutations.check(folder, "a.x3d", XML.getBytes(UTF_8), 2, Integer.getInteger("mutants", 150));
        Mutations.check(folder, "a.wrz", gzip(CLASSIC.getBytes(UTF_8)), 3, 30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.wrl", "a.wrz", "a.wrl.gz", "a.x3dz"})
    void aGzippedFileLoads(String name) throws IOException {
        String text = name.endsWith("x3dz") ? "<X3D><Scene><Shape><Box/></Shape></Scene></X3D>" : HEADER + BOX;
        assertThat(primitives(load(name, gzip(text.getBytes(UTF_8))))).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyEncodingAndLineEndWillDo(String charset) throws IOException {
        Model model =
                load("a.txt", (HEADER + "DEF Tür " + BOX).replace('\n', '\r').getBytes(charset));
        assertThat(node(model, "Tür").geometry()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0,0,0 2,0,0 0,1,3", "0 0 0,2 0 0,0 1 3", "0,0,0,2,0,0,0,1,3", "0 0 0, 2.0D0 0 0, 0,1.0,+3e0,"})
    void commasPartNumbers(String points) throws IOException {
        assertBounds(
                vrml("Shape { geometry TriangleSet { coord Coordinate { point [" + points + "] } } }"),
                0,
                0,
                0,
                2,
                1,
                3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Box size='1,5 2 3'/>",
                "<Sphere radius='0,5'/>",
                "<TriangleSet><Coordinate point='0,0 0,0 0,0 1,5 0,0 0,0 0,0 1,5 0,0'/></TriangleSet>",
                "<TriangleSet><Coordinate point='0 0 0 1,5 0 0 0 1,5 2,5'/></TriangleSet>"
            })
    void decimalCommasAreRefused(String geometry) {
        assertThatThrownBy(() -> xml("<Shape>" + geometry + "</Shape>")).hasMessageContaining("decimal commas");
    }

    @Test
    void aCommaMayPartAnAxisFromItsAngle() throws IOException {
        assertBounds(vrml("Transform { rotation 0 1 0,0 children " + BOX + "}"), -0.75, -1, -1.5, 0.75, 1, 1.5);
    }

    @Test
    void aWholeSceneNeedsNoClosingRootTag() throws IOException {
        String start = "<X3D><Scene><Shape><Box/></Shape>";
        assertThat(primitives(load("vtk.x3d", (start + "</Scene>").getBytes(UTF_8))))
                .isEqualTo(12);
        assertThatThrownBy(() -> load("cut.x3d", start.getBytes(UTF_8))).hasMessageContaining("cut short");
    }

    @Test
    void whatCannotBeShownIsRefusedByName() {
        assertThatThrownBy(() -> load("a.wrl", "#VRML V1.0 ascii\nSeparator { Cube { } }".getBytes(UTF_8)))
                .hasMessageContaining("VRML 1");
        assertThatThrownBy(() -> load("a.x3db", new byte[] {(byte) 0xe0, 0, 0, 1, 32, 0}))
                .hasMessageContaining("binary X3D");
        assertThatThrownBy(() -> vrml("Shape { geometry Text { } }")).hasMessageContaining("Text (1)");
        assertThatThrownBy(() -> vrml(BOX + "Group { children [")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> vrml(BOX + "Transform { translation 1 2 3x }"))
                .hasMessageContaining("translation of the Transform in line 3");
    }

    @Test
    void cyclesAreCutWithAWarning(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.wrl"), HEADER + "Inline { url \"a.wrl\" }");
        Model model = LOADER.load(Files.writeString(
                folder.resolve("a.wrl"),
                HEADER
                        + "PROTO P [] { Group { children P { } } } P { } Inline { url \"b.wrl\" } DEF G Group { children [USE G "
                        + BOX + "] }"));
        assertThat(primitives(model)).isEqualTo(12);
        assertThat(String.join(" ", model.warnings())).contains("includes itself", "'G' in line 2", "not drawn: P (1)");
    }

    @Test
    void expansionAndNestingAreBounded() {
        var doubling = new StringBuilder("DEF N0 " + BOX);
        for (int i = 0; i < 80; i++) {
            doubling.append("DEF N%d Group { children [USE N%d USE N%d] }".formatted(i + 1, i, i));
        }
        assertThatThrownBy(() -> vrml(doubling.toString())).hasMessageContaining("the limit is 5,000,000");
        assertThatThrownBy(() -> vrml("Group { children ".repeat(50_000))).hasMessageContaining("levels of nodes");
        assertThatThrownBy(() -> vrml("Shape { geometry Extrusion { spine [" + "0 1 0 ".repeat(20_000)
                        + "] crossSection [" + "0 1 ".repeat(20_000) + "] } }"))
                .hasMessageContaining("400,000,000 vertices");
    }
}
