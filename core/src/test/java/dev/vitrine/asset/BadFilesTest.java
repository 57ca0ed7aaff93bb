package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.scene.Model;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadFilesTest {
    @Test
    void saysThatAFileIsMissingOrAFolder(@TempDir Path folder) {
        Models.assertOneSentence(
                catchThrowable(() -> Models.LOADER.load(folder.resolve("gone.glb"))), "does not exist");
        Models.assertOneSentence(catchThrowable(() -> Models.LOADER.load(folder)), "folder");
    }

    @Test
    void saysThatAStreamCannotBeRead() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        Models.assertOneSentence(catchThrowable(() -> Models.LOADER.load(closed, "a.glb")), "cannot be read");
    }

    @Test
    void saysThatThereIsNoAnimation(@TempDir Path folder) throws IOException {
        Path file = Models.obj(folder, "");
        Models.assertOneSentence(catchThrowable(() -> Models.LOADER.loadClips(file)), "no animation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.fbx  | ''                                          | empty
            a.obj  | '# nothing but a comment'                   | empty
            a.stl  | solid a~endsolid a                          | empty
            a.txt  | Dear reader                                 | .txt is not supported
            a.fbx  | Dear reader, this is no model               | damaged
            a.obj  | <!DOCTYPE html><html>                       | web page
            a.stl  | version https://git-lfs.example/spec/v1     | Git LFS
            a.gltf | {"asset": {"vers                            | cut short
            a.stl  | solid a~facet normal 0 0 1~outer loop       | cut short
            a.obj  | v 0 0 0~v 1 0                               | cut short
            a.obj  | v 0 0 0~v 1 0 0~f 1 2 9                     | damaged
            a.obj  | v 0 0 zero                                  | where a number should
            a.off  | OFF~3 1 0~0 0 0~1 0 0~0 1 0~3 0 1           | cut short
            a.obj  | v 0 0 0~vn 0 1                              | cut short
            a.ply  | ply~format ascii 1.0~element face 1~property li | cut short
            a.bvh  | HIERARCHY~ROOT a~{~OFF                      | cut short
            a.obj  | v 0 0 0~v 1 0 0~v 0 1 0~f 1 2 3~f 3 2          | cut short
            a.obj  | v 0 0 0~v 1 0 0~v 0 1 0~vt 0 0~f 1/1 2/1 3  | cut short
            a.obj  | v 0 0 0~v 1 0 0~v 0 1 0~vt 0                | cut short
            a.obj  | v 1 1 1~v 1 1 1~v 1 1 1~f 1 2 3             | empty
            a.stl  | <?xml version="1.0"?><amf><object id="1">   | cut short
            a.obj  | AC3Db~OBJECT world~kids 1~OBJECT poly       | cut short
            a.dxf  | 0~SECTION~2~ENTITIES~0~3DSOLID~0~ENDSEC~0~EOF | 3DSOLID are not supported
            a.fbx  | FBXHeaderExtension: {~FBXVersion: 6100~}    | before 2011
            a.x    | xof 0303txt 0032~Mesh m { 1000000000; }       | the limit is 200,000,000
            a.x    | xof 0303txt 0032~Mesh m { 100000000; }        | too small
            a.dae  | <COLLADA><node id="a"><instance_node url="#a"/></node></COLLADA> | instance of itself
            a.glb  | 404: Not Found                              | server's error
            a.fbx  | <?xml version="1.0"?><Error><Code>          | server's error
            a.zip  | PK and no more                              | cut short
            a.zip  | GIF89a                                      | a picture
            a.off  | OFF~150000000 1 0~0 0 0                     | cut short
            a.ply  | ply~format ascii 1.0~element vertex 4000000000~ | the limit is 200,000,000
            a.ply  | ply~format ascii 1.0~element vertex 150000000~property float x~end_header~ | cut short
            """)
    void namesTheCause(String name, String content, String cause) {
        Models.assertOneSentence(catchThrowable(() -> Models.load(name, content.replace('~', '\n'))), cause);
    }

    @Test
    void aDownloadThatEndsInZerosIsNotTakenForWhole() throws IOException {
        ByteBuffer stl = ByteBuffer.allocate(84 + 150).order(ByteOrder.LITTLE_ENDIAN);
        Model part = Models.load(
                "a.stl", stl.putInt(80, 3).putFloat(96, 1).putFloat(112, 1).array());
        assertThat(Models.triangles(part)).isOne();
        assertThat(part.warnings()).singleElement().asString().contains("last 2 triangles");
        String ply = """
        ply
        format binary_little_endian 1.0
        element vertex 3
        property float x
        property float y
        property float z
        element face 1
        property list uchar int vertex_indices
        end_header
        """ + "\0".repeat(49);
        Models.assertOneSentence(catchThrowable(() -> Models.load("a.ply", ply)), "cut short");
    }

    @ParameterizedTest
    @CsvSource({"<COLLADA>,<node>,</COLLADA>", "xof 0303txt 0032,Frame a {,''", "'{\"asset\":',[,}"})
    void nestingPastTheLimitIsRefused(String head, String level, String tail) {
        Models.assertOneSentence(catchThrowable(() -> Models.load("a", head + level.repeat(3000) + tail)), "limit");
    }

    @Test
    void instancesThatMultiplyPastTheLimitAreRefused() {
        String nodes = IntStream.range(0, 40)
                .mapToObj(i ->
                        "<node id='n" + i + "'>" + ("<instance_node url='#n" + (i + 1) + "'/>").repeat(2) + "</node>")
                .collect(Collectors.joining());
        Models.assertOneSentence(
                catchThrowable(() -> Models.load("a.dae", "<COLLADA>" + nodes + "</COLLADA>")), "limit is 5,000,000");
    }

    @Property(tries = 120, seed = "10")
    void aCorruptFileLoadsOrIsRefused(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        String name = List.of("figure.glb", "figure-run.glb", "sample.glb", "part.obj")
                .get(random.nextInt(4));
        byte[] content =
                name.endsWith("obj") ? Models.TRIANGLE_OBJ.getBytes(UTF_8) : Files.readAllBytes(TestFiles.data(name));
        for (int i = random.nextInt(4); i > 0; i--) {
            int at = random.nextInt(random.nextBoolean() ? content.length : Math.min(content.length, 8000));
            content[at] = (byte) (Character.isDigit(content[at]) ? '0' + random.nextInt(10) : random.nextInt());
        }
        try {
            Model model = Models.load(
                    name,
                    Arrays.copyOf(content, random.nextInt(4) == 0 ? random.nextInt(content.length) : content.length));
            assertThat(Models.geometries(model)).isNotEmpty();
        } catch (LoadException e) {
            Models.assertOneSentence(e, "; ");
        }
    }
}
