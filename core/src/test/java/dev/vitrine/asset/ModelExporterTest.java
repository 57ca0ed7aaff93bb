package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix3x2f;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelExporterTest {
    private static final ModelExporter EXPORTER = new ModelExporter();

    @TempDir
    Path folder;

    private Model roundTrip(SceneNode top, ModelUnit unit, String extension) throws IOException {
        Path file = folder.resolve("new folder/a part." + extension);
        EXPORTER.write(top, unit, file);
        return Models.LOADER.load(file);
    }

    /** Returns the volume that the triangles enclose, which is negative if they face inwards. Mirrored nodes face as drawn. */
    private static double volume(Model model) {
        Vector3d middle = model.bounds().center(new Vector3d());
        double sum = 0;
        for (SceneNode node : model.root().subtree()) {
            Geometry geometry = node.geometry();
            Matrix4d world = node.worldTransform(new Matrix4d());
            for (int i = 0; geometry != null && i < geometry.primitiveCount() * 3; i += 3) {
                List<Vector3d> corners = IntStream.range(i, i + 3)
                        .mapToObj(corner -> world.transformPosition(
                                        new Vector3d(Models.corner(geometry, geometry.positions(), 3, corner)))
                                .sub(middle))
                        .toList();
                sum += Math.signum(world.determinant3x3())
                        * corners.get(0).dot(corners.get(1).cross(corners.get(2)))
                        / 6;
            }
        }
        return sum;
    }

    private static double[] sides(Bounds3 box) {
        return new double[] {box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()};
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "stl", "ply", "obj"})
    void mirroredShearedAndHiddenInstancesKeepTheirVolumeAndPlace(String extension) throws IOException {
        var random = new Random(7);
        Geometry box = Geometries.box(1, 2, 3);
        for (int trial = 0; trial < 5; trial++) {
            var nodes = new ArrayList<>(List.of(new SceneNode("root")));
            double volume = 0;
            for (int i = 0; i < 6; i++) {
                var node = new SceneNode("box " + i, box, new PbrMaterial());
                Matrix4d matrix = new Matrix4d()
                        .translation(random.nextDouble(9), random.nextDouble(9), 1)
                        .rotateXYZ(random.nextDouble(6), random.nextDouble(6), 1)
                        .scale(random.nextBoolean() ? 1.2 : -0.8, 1, 0.9);
                nodes.get(random.nextInt(nodes.size()))
                        .add(node.setTransform(random.nextBoolean() ? matrix : matrix.rotateZ(0.5)));
                nodes.add(node);
                volume += 6 * Math.abs(node.worldTransform(new Matrix4d()).determinant3x3());
            }
            nodes.get(1)
                    .add(new SceneNode("hidden", box, new PbrMaterial())
                            .setPosition(99, 0, 0)
                            .setVisible(false));

            Model back = roundTrip(nodes.get(0), null, extension);
            assertThat(Models.triangles(back)).isEqualTo(72);
            assertThat(volume(back)).isCloseTo(volume, within(1e-3));
            assertThat(sides(back.bounds())).containsExactly(sides(nodes.get(0).bounds()), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "ply", "obj"})
    void surveyCoordinatesBelowATurnKeepTheirDigits(String extension) throws IOException {
        SceneNode upright = new SceneNode("upright").setRotation(new Quaterniond().rotateX(-Math.PI / 2));
        upright.add(new SceneNode(Geometries.box(0.02, 0.02, 0.02), new PbrMaterial())
                .setPosition(400_000.123, 5_000_000.456, 7));
        assertThat(sides(roundTrip(upright, ModelUnit.METER, extension).bounds()))
                .containsExactly(
                        new double[] {400_000.113, 6.99, -5_000_000.466, 400_000.133, 7.01, -5_000_000.446},
                        within(1e-6));
    }

    @Test
    void stlWarnsOfWhatItCannotHold() throws IOException {
        var top = new SceneNode("top").setPosition(5e6, 0, 0);
        top.add(new SceneNode(Geometries.box(0.1, 0.1, 0.1), new PbrMaterial()));
        top.add(new SceneNode(Geometries.polyline(0, 0, 0, 0.1f, 0, 0), new PbrMaterial()));
        assertThat(EXPORTER.write(top, null, folder.resolve("far.stl")))
                .satisfiesExactly(
                        lines -> assertThat(lines).contains("Lines and points", "1"),
                        digits -> assertThat(digits).contains("0.05"));
    }

    @Test
    void glbKeepsTheTreeInstancesAndPropertiesAndIsInMetres() throws IOException {
        List<NodeProperty> properties = List.of(
                new NodeProperty("Pset", "Width", 2.0, "mm"),
                new NodeProperty("", "Pset", "a \"text\" é"),
                new NodeProperty("Pset", "Width", 9_007_199_254_740_993L),
                new NodeProperty("Pset", "Outside", true));
        Geometry bolt = Geometries.box(10, 10, 10);
        var steel = new PbrMaterial("steel").setMetallic(1);
        var root = new SceneNode("file").setProperties(List.of(new NodeProperty("Header", "Author", "none")));
        var flange = new SceneNode("flange")
                .setId("2O2Fr$t4X7")
                .setProperties(properties)
                .setPosition(1000, 0, 0);
        root.add(flange.add(new SceneNode("bolt", bolt, steel))
                .add(new SceneNode("bolt", bolt, steel).setPosition(0, 20, 0)));

        Model back = roundTrip(root, ModelUnit.MILLIMETER, "glb");
        assertThat(back.root().subtree())
                .extracting(SceneNode::name)
                .containsExactly("a part.glb", "flange", "bolt", "bolt");
        assertThat(back.root().properties()).isEqualTo(root.properties());
        assertThat(Models.node(back, "flange").properties()).isEqualTo(properties);
        assertThat(Models.node(back, "flange").id()).isEqualTo("2O2Fr$t4X7");
        assertThat(Set.copyOf(Models.geometries(back))).hasSize(1);
        assertThat(back.materials()).extracting(PbrMaterial::name).containsExactly("steel");
        assertThat(back.unit()).isEqualTo(ModelUnit.METER);
        assertThat(sides(back.bounds()))
                .containsExactly(new double[] {0.995, -0.005, -0.005, 1.005, 0.025, 0.005}, within(1e-7));
    }

    @Test
    void glbKeepsEveryFactorAndTexture() throws IOException {
        var material = new PbrMaterial("all")
                .setBaseColor(new Rgba(0.1f, 0.2f, 0.3f, 0.4f))
                .setEmissive(Rgba.linear(4, 2, 1))
                .setNormalScale(0.5)
                .setOcclusionStrength(0.25)
                .setAlphaMode(PbrMaterial.AlphaMode.MASK)
                .setAlphaCutoff(0.3)
                .setDoubleSided(true)
                .setLayers(MaterialLayers.NONE
                        .withIor(1.3)
                        .withSpecular(new MaterialLayers.Specular(0.5, Rgba.linear(1, 0.5, 0)))
                        .withClearcoat(new MaterialLayers.Clearcoat(0.5, 0.25, 2))
                        .withSheen(new MaterialLayers.Sheen(Rgba.linear(0, 1, 0), 0.5))
                        .withTransmission(0.75)
                        .withVolume(new MaterialLayers.Volume(2, Rgba.linear(1, 0, 0), 3)));
        Matrix3x2f transform =
                new Matrix3x2f().translate(0.1f, 0.2f).rotate(0.3f).scale(2, -3);
        int argb = 0xff000000;
        for (PbrMaterial.Slot slot : PbrMaterial.Slot.values()) {
            material.setTexture(
                    slot,
                    MaterialTexture.of(TextureData.ofArgb(1, 1, new int[] {++argb}))
                            .withSampling(Sampling.NEAREST)
                            .withUvSet(argb & 1)
                            .withTransform(transform));
        }
        PbrMaterial back = roundTrip(new SceneNode(Geometries.box(1, 1, 1), material), null, "glb")
                .materials()
                .get(0);

        assertThat(back)
                .extracting(
                        PbrMaterial::baseColor,
                        PbrMaterial::emissive,
                        PbrMaterial::normalScale,
                        PbrMaterial::occlusionStrength,
                        PbrMaterial::alphaMode,
                        PbrMaterial::alphaCutoff,
                        PbrMaterial::isDoubleSided,
                        PbrMaterial::layers)
                .containsExactly(
                        material.baseColor(),
                        material.emissive(),
                        0.5f,
                        0.25f,
                        PbrMaterial.AlphaMode.MASK,
                        0.3f,
                        true,
                        material.layers());
        for (PbrMaterial.Slot slot : PbrMaterial.Slot.values()) {
            MaterialTexture texture = back.texture(slot);
            assertThat(texture.data().argb(0, 0))
                    .as(slot.name())
                    .isEqualTo(material.texture(slot).data().argb(0, 0));
            assertThat(texture.uvSet()).isEqualTo(material.texture(slot).uvSet());
            assertThat(texture.sampling()).isEqualTo(Sampling.NEAREST);
            assertThat(texture.transform().equals(transform, 1e-5f)).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "obj"})
    void aSkinnedModelIsWrittenAsItStandsWithItsTexture(String extension) throws IOException {
        Model man = Models.corpus("gltf-samples/CesiumMan/glTF-Binary/CesiumMan.glb");
        Path file = folder.resolve("the man." + extension);
        assertThat(EXPORTER.write(man, file)).containsExactly("Its animation is not written.");
        Model back = Models.LOADER.load(file);
        assertThat(back.warnings()).isEmpty();
        assertThat(sides(back.bounds())).containsExactly(sides(man.bounds()), within(1e-5));
        assertThat(Models.textures(back).get(0).pixels())
                .isEqualTo(Models.textures(man).get(0).pixels());
    }

    @Test
    void anAppearanceIsWrittenAsItShows() throws IOException {
        Geometry dark = Geometry.builder(Geometry.Primitive.TRIANGLES, 0, 0, 0, 1, 0, 0, 0, 1, 0)
                .colors(new float[12])
                .build();
        var top = new SceneNode("top").add(new SceneNode(dark, new PbrMaterial()));
        top.setAppearance(NodeAppearance.NONE.withColor(Rgba.linear(0, 0, 1)).withOpacity(0.5));
        Model back = roundTrip(top, null, "glb");
        assertThat(back.materials())
                .extracting(PbrMaterial::baseColor, PbrMaterial::alphaMode)
                .containsExactly(tuple(new Rgba(0, 0, 1, 0.5f), PbrMaterial.AlphaMode.BLEND));
        assertThat(Models.geometries(back).get(0).colors().limit()).isZero();
    }

    @Test
    void aFailedWriterChangesNoFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.stl"), "old");
        ModelExporter failing = EXPORTER.withWriter(new ModelWriter() {
            @Override
            public List<ModelFormat> formats() {
                return List.of(new ModelFormat("Failing", "stl"));
            }

            @Override
            public void write(SceneNode top, ModelOutput output) throws IOException {
                output.stream().write(new byte[1 << 17]);
                output.stream("old.stl.png").write(1);
                throw new IOException("the pen is dry");
            }
        });
        assertThatThrownBy(() -> failing.write(new SceneNode("a"), null, file))
                .hasMessage("Cannot write " + file + ": the pen is dry.");
        assertThatThrownBy(() -> EXPORTER.write(new SceneNode("a"), null, file))
                .hasMessageContaining("no visible triangles");
        assertThatThrownBy(() -> EXPORTER.write(new SceneNode("a"), null, folder.resolve("a.fbx")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("glb, obj, ply, stl");
        assertThat(folder.toFile().list()).containsExactly("old.stl");
        assertThat(file).hasContent("old");
    }
}
