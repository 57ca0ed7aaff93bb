package dev.vitrine.benchmarks.side;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.benchmarks.scene.SceneDescription.Part;
import dev.vitrine.benchmarks.scene.SceneDescription.Picture;
import dev.vitrine.benchmarks.scene.SceneDescription.Shape;
import dev.vitrine.benchmarks.scene.SceneDescription.Sun;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A scene description as nodes of a world, for the default renderer. */
public final class DescribedSubject implements Subject {
    private final SceneView view;
    private final SceneDescription scene;
    private final List<SceneNode> nodes = new ArrayList<>();
    private final Vector3d eye = new Vector3d();
    private final Vector3d target = new Vector3d();

    public DescribedSubject(SceneView view, SceneDescription scene) {
        this.view = view;
        this.scene = scene;
        var textures = new IdentityHashMap<Picture, MaterialTexture>();
        List<Geometry> geometries =
                scene.shapes().stream().map(DescribedSubject::geometry).toList();
        var looks = new HashMap<Look, PbrMaterial>();
        for (Part part : scene.parts()) {
            Shape shape = scene.shapes().get(part.shape());
            PbrMaterial material =
                    looks.computeIfAbsent(new Look(shape.argb(), shape.picture()), look -> material(look, textures));
            Vector3d place = part.position();
            nodes.add(view.world()
                    .add(new SceneNode(geometries.get(part.shape()), material))
                    .setPosition(place.x, place.y, place.z)
                    .setRotation(part.rotation()));
        }
        for (Sun sun : scene.lights()) {
            view.world()
                    .add(new SceneNode("sun"))
                    .setRotation(new Quaterniond().rotationTo(new Vector3d(0, 0, -1), sun.direction()))
                    .setLight(SceneLight.directional(Rgba.WHITE, Math.PI * sun.strength()));
        }
        view.camera().setFieldOfView(Math.toRadians(SceneDescription.FIELD_OF_VIEW));
        view.changeSettings(settings -> settings.withBackground(Rgba.ofArgb(SceneDescription.BACKGROUND))
                .withAmbient(0)
                .withShadows(false));
    }

    private record Look(int argb, @Nullable Picture picture) {}

    @Override
    public void pose(double phase) {
        if (scene.moves()) {
            view.world().edit(() -> {
                for (int i = 0; i < nodes.size(); i++) {
                    Vector3d place = scene.position(i, phase, target);
                    nodes.get(i).setPosition(place.x, place.y, place.z);
                }
            });
        }
        scene.camera().pose(phase, eye, target);
        view.camera().lookAt(eye, target);
    }

    @Override
    public TextureData reference() {
        return view.snapshot(WIDTH, HEIGHT).join();
    }

    public static Geometry geometry(Shape shape) {
        Geometry.Builder builder = Geometry.builder(
                        Geometry.Primitive.TRIANGLES, shape.mesh().positions())
                .normals(shape.mesh().normals())
                .indices(shape.mesh().indices());
        float[] uvs = shape.uvs();
        return (uvs == null ? builder : builder.uvs(0, uvs)).build();
    }

    private static PbrMaterial material(Look look, Map<Picture, MaterialTexture> textures) {
        PbrMaterial material = new PbrMaterial()
                .setBaseColor(Rgba.ofArgb(look.argb()))
                .setMetallic(0)
                .setRoughness(0.7);
        Picture picture = look.picture();
        if (picture != null) {
            material.setTexture(
                    PbrMaterial.Slot.BASE_COLOR,
                    textures.computeIfAbsent(
                            picture,
                            key -> MaterialTexture.of(TextureData.ofArgb(key.width(), key.height(), key.argb()))));
        }
        return material;
    }
}
