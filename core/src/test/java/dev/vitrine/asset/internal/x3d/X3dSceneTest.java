package dev.vitrine.asset.internal.x3d;

import static dev.vitrine.asset.internal.x3d.X3dModels.HEADER;
import static dev.vitrine.asset.internal.x3d.X3dModels.LOADER;
import static dev.vitrine.asset.internal.x3d.X3dModels.assertBounds;
import static dev.vitrine.asset.internal.x3d.X3dModels.load;
import static dev.vitrine.asset.internal.x3d.X3dModels.node;
import static dev.vitrine.asset.internal.x3d.X3dModels.primitives;
import static dev.vitrine.asset.internal.x3d.X3dModels.shapes;
import static dev.vitrine.asset.internal.x3d.X3dModels.volume;
import static dev.vitrine.asset.internal.x3d.X3dModels.vrml;
import static dev.vitrine.asset.internal.x3d.X3dModels.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.SceneAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class X3dSceneTest {
    private static final String BOX = "Shape { geometry Box { } }";

    @Test
    void aTransformTurnsAndScalesAboutItsCentre() throws IOException {
        // The scale's X lies along Y, which stretches the box to y = ±3; a quarter turn about (1, 0, 0) follows.
        assertBounds(
                vrml("Transform { translation 0 0 10 center 1 0 0 rotation 0 0 2 1.5707963 scale 3 1 1"
                        + " scaleOrientation 0 0 1 1.5707963 children " + BOX + " }"),
                -2,
                -2,
                9,
                4,
                0,
                11);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Group",
                "StaticGroup",
                "Anchor",
                "Billboard",
                "Collision",
                "CADAssembly",
                "CADLayer",
                "CADPart",
                "CADFace",
                "HAnimHumanoid",
                "HAnimJoint",
                "HAnimSegment",
                "HAnimSite",
                "LOD"
            })
    void eachKindOfGroupShowsItsChild(String type) throws IOException {
        Model model = xml("<" + type + " DEF='G'><Shape><Box/></Shape></" + type + ">");
        assertThat(node(model, "G").geometry())
                .extracting(Geometry::primitiveCount)
                .isEqualTo(12);
    }

    @Test
    void choicesLevelsProxiesAndHiddenNodesAreLeftOut() throws IOException {
        String big = "Shape { geometry Box { size 9 9 9 } }";
        Model model = vrml("Switch { whichChoice 1 choice [@ $] } Switch { choice @ } LOD { level [$ @] }"
                .concat(" Collision { proxy @ children $ } Group { visible FALSE children @ }")
                .concat(" CADLayer { visible [FALSE TRUE] children [@ $] }")
                .replace("@", big)
                .replace("$", BOX));
        assertThat(primitives(model)).isEqualTo(48);
        assertBounds(model, -1, -1, -1, 1, 1, 1);
    }

    @Test
    void useSharesGeometryAndMaterials() throws IOException {
        Model model = xml("""
            <Group DEF='G'><Shape><Appearance><Material DEF='Steel'/></Appearance><Extrusion/></Shape></Group>
            <Transform translation='5 0 0'><Group USE='G'/></Transform>""");
        assertBounds(model, -1, 0, -1, 6, 1, 1);
        assertThat(shapes(model).get(0).geometry())
                .isSameAs(shapes(model).get(1).geometry());
        assertThat(model.materials()).extracting(PbrMaterial::name).containsExactly("Steel");
    }

    @Test
    void prototypesNestAndTakeDefaultsInBothEncodings() throws IOException {
        Model classic = vrml("""
            PROTO Brick [ field SFVec3f size 1 1 1 eventIn SFBool poke ] { Shape { geometry Box { size IS size } } Group { } }
            PROTO Placed [ exposedField SFVec3f at 0 0 0 field SFVec3f big 2 4 6 field MFNode more [] ] {
              Transform { translation IS at children [ Brick { size IS big } Group { children IS more } ] } }
            Brick { }  DEF Far Placed { at 10 0 0 more Brick { size 8 1 1 } }""");
        Model xml = xml("""
            <ProtoDeclare name='Brick'><ProtoInterface><field name='size' value='1 1 1'/></ProtoInterface>
             <ProtoBody><Box><IS><connect nodeField='size' protoField='size'/></IS></Box></ProtoBody></ProtoDeclare>
            <ProtoDeclare name='Placed'><ProtoInterface><field name='at'/><field name='big' value='2 4 6'/><field name='more'/></ProtoInterface>
             <ProtoBody><Transform><IS><connect nodeField='translation' protoField='at'/></IS>
              <Shape><ProtoInstance name='Brick'><IS><connect nodeField='size' protoField='big'/></IS></ProtoInstance></Shape>
              <Group><IS><connect nodeField='children' protoField='more'/></IS></Group></Transform></ProtoBody></ProtoDeclare>
            <Shape><ProtoInstance name='Brick'/></Shape>
            <ProtoInstance DEF='Far' name='Placed'><fieldValue name='at' value='10 0 0'/>
             <fieldValue name='more'><Shape><Box size='8 1 1'/></Shape></fieldValue></ProtoInstance>""");
        for (Model model : List.of(classic, xml)) {
            assertBounds(model, -0.5, -2, -3, 14, 2, 3);
            assertThat(volume(model)).isCloseTo(1 + 48 + 8, within(1e-4));
            assertThat(node(model, "Far").children()).hasSize(2);
            assertThat(model.warnings()).isEmpty();
        }
    }

    @Test
    void otherFilesAreFoundFromTheFileThatNamesThemAndKeepTheirUnits(@TempDir Path folder) throws IOException {
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("types.wrl"), HEADER + "PROTO B [] { Shape { geometry Sphere { } } }");
        Files.writeString(parts.resolve("types.wrl"), HEADER + "PROTO A [] { Group { } } PROTO B [] { " + BOX + " }");
        Files.writeString(parts.resolve("part.x3dv"), """
            #X3D V3.3 utf8
            PROFILE Immersive COMPONENT CADGeometry : 2 UNIT length centimetres 0.01 UNIT angle degrees 0.01745329252
            EXTERNPROTO Cube [] ["urn:nothing", "types.wrl#B"]
            Transform { rotation 0 0 1 90 scale 2 1 1 children Cube { } }""");
        Model model = LOADER.load(Files.writeString(folder.resolve("all.x3d"), """
            <X3D><head><unit category='length' name='mm' conversionFactor='0.001'/></head><Scene>
            <Inline url='"gone.wrl" "parts/part.x3dv"'/><Inline url='"lost.x3d"'/></Scene></X3D>"""));
        assertBounds(model, -10, -20, -10, 10, 20, 10);
        assertThat(primitives(model)).isEqualTo(12);
        assertThat(model.unit()).isEqualTo(ModelUnit.MILLIMETER);
        assertThat(model.warnings()).containsExactly("These files are left out: lost.x3d (1).");
    }

    @Test
    void whatIsNotDrawnIsNamedAndCounted() throws IOException {
        Model model = vrml(BOX + """
            Shape { geometry Text { string ["a ] \\" # }"] } } Shape { geometry Text { } } Shape { geometry NurbsCurve { } }
            DEF G Group { children DEF S Script { eventIn SFTime go field SFNode up USE G url "javascript: f() { }" } }
            DEF T TimeSensor { } ROUTE T.time TO S . go""");
        assertThat(model.warnings())
                .hasSize(2)
                .contains("These nodes are not drawn: NurbsCurve (1), Text (2).")
                .anyMatch(text -> text.endsWith(": ROUTE (1), Script (1), TimeSensor (1)."));
    }

    @Test
    void viewpointsAreCamerasAndLightsShareTheirIlluminance() throws IOException {
        Model model = vrml(BOX + """
            Viewpoint { description "Side" position 5 0 0 orientation 0 1 0 1.5707963 fieldOfView 0.5 }
            DEF Plan OrthoViewpoint { fieldOfView [-2 -3 2 3] }
            DEF Sun DirectionalLight { direction 0 -1 0 } DEF Bulb PointLight { location 0 4 0 intensity 0.5 } SpotLight { on FALSE }""");
        assertThat(model.cameras()).extracting(ModelCamera::name).containsExactly("Side", "Plan");
        assertThat(model.cameras().get(0).fieldOfView()).isEqualTo(0.5);
        assertThat(model.cameras().get(1).height()).isEqualTo(6);
        assertThat(ahead(model.cameras().get(0).node()).distance(4, 0, 0)).isLessThan(1e-6);
        assertThat(ahead(node(model, "Sun")).distance(0, -1, 0)).isLessThan(1e-6);
        assertThat(node(model, "Sun").light()).extracting(SceneLight::intensity).isEqualTo((float) (Math.PI / 4));
        assertThat(node(model, "Bulb").light())
                .extracting(SceneLight::intensity)
                .isEqualTo((float) (Math.PI / 8 * 16));
    }

    private static Vector3d ahead(SceneNode node) {
        return node.worldTransform(new Matrix4d()).transformPosition(new Vector3d(0, 0, -1));
    }

    @Test
    void theFormerTreeLeadsToTodaysPartsAndMaterials() throws IOException {
        Model model = xml("""
            <Group DEF='G'>
             <Shape DEF='Red'><Appearance><Material DEF='Paint' diffuseColor='1 0 0'/></Appearance><Box/></Shape>
             <Group DEF='Inner'><Shape><Appearance><Material DEF='Plain'/></Appearance><Box/></Shape></Group>
             <Shape DEF='Same'><Appearance><Material DEF='Ink' diffuseColor='1 0 0'/></Appearance><Box/></Shape>
            </Group>""");
        FormerTree former = SceneAccess.get().formerTree(model);
        List<FormerTree.Part> parts =
                former.root().children().get(0).children().get(0).children();
        assertThat(parts)
                .extracting(part -> part.name() + ">" + part.nodes().get(0).name())
                .containsExactly("Inner>Inner", ">Red", ">Same");
        assertThat(former.materials())
                .extracting(each ->
                        each.name() + each.now().stream().map(PbrMaterial::name).toList())
                .containsExactly("[Plain]", "[Paint, Ink]");
    }

    @Test
    void metadataBecomesProperties() throws IOException {
        Model model = load("a.x3d", """
            <X3D><head><meta name='creator' content='Zoë'/></head><Scene><WorldInfo title='Pump'/>
            <CADPart name='Lid'><MetadataSet name='Stock'><MetadataInteger name='count' value='3'/>
             <MetadataString name='sizes' value='"M3" "M4"'/></MetadataSet><Shape><Box/></Shape></CADPart></Scene></X3D>""".getBytes(UTF_8));
        assertThat(model.root().properties())
                .containsExactly(
                        new NodeProperty("meta", "creator", "Zoë"), new NodeProperty("WorldInfo", "title", "Pump"));
        assertThat(node(model, "Lid").properties())
                .containsExactly(new NodeProperty("Stock", "count", 3), new NodeProperty("Stock", "sizes", "M3, M4"));
    }
}
