package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MorphTargetsTest {
    private static String uri(byte[] bytes) {
        return "{'byteLength':" + bytes.length + ",'uri':'data:application/octet-stream;base64,"
                + Base64.getEncoder().encodeToString(bytes) + "'}";
    }

    /** The triangle uses its vertices in another order than they are stored in, and each rises by its own x. */
    @Test
    void followTheVerticesOfADracoMesh() throws IOException {
        ByteBuffer draco = ByteBuffer.allocate(61).order(ByteOrder.LITTLE_ENDIAN);
        draco.put(HexFormat.of().parseHex("445241434f020201000000" + "010301020001" + "0101000903000000"));
        draco.asFloatBuffer().put(new float[] {1, 0, 0, 2, 0, 0, 3, 1, 0});
        ByteBuffer offsets = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        offsets.asFloatBuffer().put(new float[] {0, 0, 1, 0, 0, 2, 0, 0, 3});
        Geometry geometry = Models.geometries(GltfTest.load("""
                {'asset':{'version':'2.0'},'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':0},
                'indices':1,'targets':[{'POSITION':2}],
                'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{'POSITION':0}}}}]}],
                'accessors':[{'componentType':5126,'count':3,'type':'VEC3'},{'componentType':5125,'count':3,'type':'SCALAR'},
                {'bufferView':1,'componentType':5126,'count':3,'type':'VEC3'}],
                'bufferViews':[{'buffer':0,'byteLength':61},{'buffer':1,'byteLength':36}],'buffers':[%s,%s]}
                """.formatted(uri(draco.array()), uri(offsets.array()))))
                .get(0);
        assertThat(IntStream.range(0, 3).mapToObj(i -> Models.corner(geometry, geometry.positions(), 3, i).x))
                .containsExactly(3f, 1f, 2f);
        assertThat(IntStream.range(0, 3).mapToObj(i -> Models.corner(
                                geometry, geometry.morphTargets().get(0).positions(), 3, i)
                        .z))
                .containsExactly(3f, 1f, 2f);
    }

    static String colladaTriangle(String id, String positions) {
        return """
                <geometry id="%1$s" name="%1$s name"><mesh><source id="%1$s-p"><float_array id="%1$s-a" count="9">%2$s</float_array>
                <technique_common><accessor source="#%1$s-a" count="3" stride="3"><param name="X" type="float"/>
                <param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
                <vertices id="%1$s-v"><input semantic="POSITION" source="#%1$s-p"/></vertices>
                <triangles count="1"><input semantic="VERTEX" source="#%1$s-v" offset="0"/><p>0 1 2</p></triangles></mesh></geometry>
                """.formatted(id, positions);
    }

    static String collada(String geometries, String libraries, String nodes) {
        return "<COLLADA version=\"1.4.1\"><library_geometries>" + geometries + "</library_geometries>" + libraries
                + "<library_visual_scenes><visual_scene id=\"s\">" + nodes
                + "</visual_scene></library_visual_scenes><scene><instance_visual_scene url=\"#s\"/></scene></COLLADA>";
    }

    private static String source(String id, String kind, String values) {
        return """
                <source id="%1$s"><%2$s_array id="%1$s-a" count="%4$s">%3$s</%2$s_array><technique_common>
                <accessor source="#%1$s-a" count="%4$s"><param type="%2$s"/></accessor></technique_common></source>
                """.formatted(id, kind, values, values.split(" ", -1).length);
    }

    @Test
    void comeFromCollada() throws IOException {
        String morph = "<library_controllers><controller id=\"m\"><morph source=\"#base\" method=\"NORMALIZED\">"
                + source("t", "IDREF", "tall") + source("w", "float", "0.25")
                + "<targets><input semantic=\"MORPH_TARGET\" source=\"#t\"/><input semantic=\"MORPH_WEIGHT\" source=\"#w\"/></targets>"
                + "</morph></controller></library_controllers>";
        Model model = Models.load(
                "a.dae",
                collada(
                        colladaTriangle("base", "0 0 0 1 0 0 0 1 0") + colladaTriangle("tall", "0 0 0 1 0 0 0 5 0"),
                        morph,
                        "<node id=\"n\"><instance_controller url=\"#m\"/></node>"));
        assertThat(model.bounds().maxY()).isEqualTo(2);
    }

    @Test
    void comeFromFbxWithTheirClip() throws IOException {
        Model model = Models.load("a.fbx", """
                ; FBX 7.4.0 project file
                FBXHeaderExtension: {
                FBXVersion: 7400
                }
                Objects: {
                Geometry: 1, "Geometry::face", "Mesh" {
                Vertices: *9 { a: 0,0,0,1,0,0,0,1,0 }
                PolygonVertexIndex: *3 { a: 0,1,-3 }
                }
                Model: 2, "Model::face", "Mesh" { Version: 232 }
                Geometry: 3, "Geometry::tall", "Shape" {
                Indexes: *1 { a: 2 }
                Vertices: *3 { a: 0,4,0 }
                Normals: *3 { a: 0,0,0 }
                }
                Deformer: 4, "Deformer::shapes", "BlendShape" { Version: 100 }
                Deformer: 5, "SubDeformer::tall", "BlendShapeChannel" { DeformPercent: 0 }
                AnimationStack: 6, "AnimStack::grow", "" { }
                AnimationLayer: 7, "AnimLayer::base", "" { }
                AnimationCurveNode: 8, "AnimCurveNode::DeformPercent", "" { }
                AnimationCurve: 9, "AnimCurve::", "" {
                KeyTime: *2 { a: 0,46186158000 }
                KeyValueFloat: *2 { a: 0,100 }
                }
                }
                Connections: {
                C: "OO",2,0
                C: "OO",1,2
                C: "OO",4,1
                C: "OO",5,4
                C: "OO",3,5
                C: "OO",7,6
                C: "OO",8,7
                C: "OP",8,5,"DeformPercent"
                C: "OP",9,8,"d|DeformPercent"
                }
                """.replace("{ ", "{\n").replace(" }", "\n}"));
        double rest = model.bounds().maxY();
        AnimationClip clip = model.clips().get(0);
        model.play(clip).seek(clip.seconds() / 2);
        assertThat(model.root().bounds().maxY() / rest).isCloseTo(3, within(1e-4));
    }
}
