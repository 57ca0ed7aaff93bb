package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.testing.TestFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
    @TempDir
    Path folder;

    private Path zip() throws IOException {
        Models.obj(folder.resolve("source"), "map_Kd D:\\work\\Paint.PNG");
        Models.png(folder.resolve("textures/paint.png"), -1);
        Path zip = folder.resolve("my part.zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("source/part.obj", "source/part.mtl", "textures/paint.png")) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), out);
                Files.delete(folder.resolve(name));
            }
        }
        return zip;
    }

    @Test
    void readsAZipAsAFileAStreamAndAFileSystem() throws IOException {
        Path zip = zip();
        assertThat(Models.textures(Models.LOADER.load(zip))).hasSize(1);
        assertThat(Models.textures(Models.load("download", Files.readAllBytes(zip))))
                .hasSize(1);
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            assertThat(Models.textures(Models.LOADER.load(files.getPath("source/part.obj"))))
                    .hasSize(1);
        }
    }

    @Test
    void readsAResourceWithItsTextures() throws IOException {
        try (var classes = new URLClassLoader(new URL[] {zip().toUri().toURL()}, null)) {
            Model model = Models.LOADER.loadResource(classes.getResource("source/part.obj"));
            assertThat(model.root().name()).isEqualTo("part.obj");
            assertThat(Models.textures(model)).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Maps\\Red.PNG,maps/red.png",
        "/home/author/red.png,textures/red.png",
        "file:///C:/a/red%20paint.png,red paint.png",
        "red.tif,red.png",
        "red.tif,assets/skins/red.png",
        "C:red paint.png,red_paint.png",
        "BRICKW~1.PNG,brickwork.png"
    })
    void findsATextureNearTheModel(String reference, String actual) throws IOException {
        Models.png(folder.resolve(actual), -1);
        assertThat(Models.textures(Models.LOADER.load(Models.obj(folder, "map_Kd " + reference))))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,дерево", "GBK,木纹", "windows-31j,表紙"})
    void findsATextureNamedInALegacyCodePage(String codePage, String name) throws IOException {
        Models.png(Path.of(URI.create(URI.create(folder.toUri() + name + ".png").toASCIIString())), -1);
        Path file = Models.obj(folder, "");
        Files.writeString(
                folder.resolve("part.mtl"), "newmtl paint\nmap_Kd " + name + ".png\n", Charset.forName(codePage));
        assertThat(Models.textures(Models.LOADER.load(file))).hasSize(1);
    }

    @Test
    void ofTwoFilesOfOneNameTheOneInTheNamedFolderIsTakenOrNone() throws IOException {
        Models.png(folder.resolve("assets/oak/color.png"), 0xffff0000);
        Models.png(folder.resolve("assets/pine/color.png"), 0xff00ff00);
        assertThat(Models.textures(Models.LOADER.load(Models.obj(folder, "map_Kd D:/wood/Pine/color.png")))
                        .get(0)
                        .argb(0, 0))
                .isEqualTo(0xff00ff00);
        assertThat(Models.LOADER.load(Models.obj(folder, "map_Kd color.png")).missingTextures())
                .containsExactly("color.png");
    }

    @Test
    void anotherModelsBufferOfTheSameNameIsNotTaken() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.gltf"),
                GltfTest.square("'mode':0", "")
                        .replaceFirst("data:[^']*", "scene.bin")
                        .replace('\'', '"'));
        Path buffer = Files.write(Files.createDirectory(folder.resolve("other")).resolve("scene.bin"), new byte[480]);
        Models.assertOneSentence(catchThrowable(() -> Models.LOADER.load(file)), "scene.bin was not found");
        Files.write(buffer, new byte[48]);
        assertThat(Models.count(Models.LOADER.load(file), Geometry.Primitive.POINTS))
                .isEqualTo(4);
    }

    @Test
    void readsAZipWithBackslashesInItsNames() throws IOException {
        Models.obj(folder, "map_Kd maps/paint.png");
        Models.png(folder.resolve("maps/paint.png"), -1);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (String name : List.of("part.obj", "part.mtl", "maps/paint.png")) {
                out.putNextEntry(new ZipEntry("top\\" + name.replace('/', '\\')));
                Files.copy(folder.resolve(name), out);
            }
        }
        assertThat(Models.textures(Models.load("a.zip", bytes.toByteArray()))).hasSize(1);
    }

    @Test
    void aWebpTextureGivesWayToItsFallbackOrIsNamed() throws IOException {
        Models.png(folder.resolve("plain.png"), -1);
        Files.writeString(folder.resolve("small.webp"), "RIFF1234WEBPVP8 ");
        String text = GltfTest.square("'mode':5,'material':0", """
        'extensionsUsed':['EXT_texture_webp'],'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],
        'textures':[{'source':0,'extensions':{'EXT_texture_webp':{'source':1}}}],
        'images':[{'uri':'plain.png'},{'uri':'small.webp'}],""").replace('\'', '"');
        Path file = Files.writeString(folder.resolve("a.gltf"), text);
        assertThat(Models.textures(Models.LOADER.load(file))).hasSize(1);
        Files.writeString(file, text.replace("\"source\":0,", "").replace("extensionsUsed", "extensionsRequired"));
        assertThat(Models.LOADER.load(file).warnings())
                .singleElement()
                .asString()
                .contains("small.webp", "WebP");
    }

    @Test
    void whatIsDamagedOrMissingIsAWarning() throws IOException {
        Files.writeString(folder.resolve("bad.png"), "not a picture");
        Path file = Models.obj(folder, "map_Kd bad.png\nmap_Ke gone.png");
        assertThat(Models.LOADER.load(file).missingTextures()).containsExactly("bad.png", "gone.png");
        Files.delete(folder.resolve("part.mtl"));
        assertThat(Models.LOADER.load(file).warnings())
                .singleElement()
                .asString()
                .contains("part.mtl");
    }

    @Test
    void confinementKeepsReferencesInAFolder() throws IOException {
        Models.png(folder.resolve("outside.png"), -1);
        Path inside = folder.resolve("inside");
        ModelLoader confined = Models.LOADER.confinedTo(Files.createDirectory(inside));
        Files.createSymbolicLink(inside.resolve("link.png"), folder.resolve("outside.png"));
        for (String reference :
                List.of("../outside.png", folder.resolve("outside.png").toString(), "link.png")) {
            Path file = Models.obj(inside, "map_Kd " + reference);
            assertThat(Models.textures(Models.LOADER.load(file))).hasSize(1);
            assertThat(confined.load(file).missingTextures()).containsExactly(reference);
        }
    }

    @Test
    void aModelNeverReachesTheNetwork() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()
                .bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0))) {
            server.configureBlocking(false);
            String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a.png";
            assertThat(Models.LOADER
                            .load(Models.obj(folder, "map_Kd " + address))
                            .missingTextures())
                    .containsExactly(address);
            URL url = URI.create(address).toURL();
            Models.assertOneSentence(catchThrowable(() -> Models.LOADER.loadResource(url)), "network");
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void reportsRisingProgress() throws IOException {
        var fractions = new ArrayList<Double>();
        Models.LOADER.withProgress(fractions::add).load(TestFiles.data("figure.glb"));
        assertThat(fractions).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
    }
}
