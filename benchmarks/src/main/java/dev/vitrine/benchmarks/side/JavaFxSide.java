package dev.vitrine.benchmarks.side;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;

import dev.vitrine.benchmarks.scene.Forest;
import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.benchmarks.scene.SceneDescription.Part;
import dev.vitrine.benchmarks.scene.SceneDescription.Picture;
import dev.vitrine.benchmarks.scene.SceneDescription.Shape;
import dev.vitrine.benchmarks.scene.SceneDescription.Sun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.Scene;
import javafx.scene.SceneAntialiasing;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Affine;
import javafx.stage.Stage;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** JavaFX 3D's side. It has no instancing, so its nodes share meshes and materials. */
public final class JavaFxSide extends AnimationTimer {
    private final SideProcess side;
    private final SceneDescription scene;
    private final Stage stage = new Stage();
    private final Affine cameraPlace = new Affine();
    private final List<Affine> places = new ArrayList<>();
    private final Map<Picture, Image> images = new HashMap<>();
    private final Vector3d eye = new Vector3d();
    private final Vector3d target = new Vector3d();
    private Forest.Visitor planter = (item, shape, position, heading) -> {};
    private int framesAfter;

    private JavaFxSide(SideProcess side) {
        this.side = side;
        scene = side.scene;
    }

    public static void main(String[] arguments) throws IOException {
        var side = new SideProcess(arguments);
        Platform.startup(() -> new JavaFxSide(side).show());
    }

    private void show() {
        if (!Platform.isSupported(ConditionalFeature.SCENE3D)) {
            throw new IllegalStateException("JavaFX has no 3D on this display: it needs OpenGL.");
        }
        var root = new Group();
        List<TriangleMesh> meshes =
                scene.shapes().stream().map(JavaFxSide::mesh).toList();
        List<PhongMaterial> materials =
                scene.shapes().stream().map(this::material).toList();
        for (Part part : scene.parts()) {
            var node = new MeshView(meshes.get(part.shape()));
            node.setMaterial(materials.get(part.shape()));
            var place = new Affine();
            set(place, new Matrix4d().translation(part.position()).rotate(part.rotation()));
            node.getTransforms().add(place);
            places.add(place);
            root.getChildren().add(node);
        }
        Forest forest = scene.forest();
        if (forest != null) {
            root.getChildren().add(new AmbientLight(Color.gray(forest.ambient())));
            planter = plant(forest, root, meshes, materials);
        }
        for (Sun sun : scene.lights()) {
            var light = new DirectionalLight(Color.gray(Math.min(1, sun.strength())));
            light.setDirection(new Point3D(sun.direction().x, sun.direction().y, sun.direction().z));
            root.getChildren().add(light);
        }
        // Otherwise every pulse would pick under the pointer, through every triangle.
        root.setMouseTransparent(true);
        var camera = new PerspectiveCamera(true);
        camera.setFieldOfView(scene.fieldOfView());
        camera.setNearClip(scene.camera().reach() / 1000);
        camera.setFarClip(scene.camera().reach());
        camera.getTransforms().add(cameraPlace);
        var smoothing = side.trial.samples() == 1 ? SceneAntialiasing.DISABLED : SceneAntialiasing.BALANCED;
        var content = new Scene(root, WIDTH, HEIGHT, true, smoothing);
        content.setFill(color(scene.background()));
        content.setCamera(camera);
        stage.setScene(content);
        stage.show();
        startOnceSized();
    }

    /** Adds a node for each object, and returns what shows, hides and moves them. */
    private static Forest.Visitor plant(
            Forest forest, Group root, List<TriangleMesh> meshes, List<PhongMaterial> materials) {
        List<MeshView> nodes =
                Stream.generate(MeshView::new).limit(forest.items().size()).toList();
        root.getChildren().add(new Group(nodes.toArray(MeshView[]::new)));
        return (item, shape, position, heading) -> {
            MeshView node = nodes.get(item);
            node.setVisible(shape >= 0);
            if (shape >= 0) {
                node.setMesh(meshes.get(shape));
                node.setMaterial(materials.get(shape));
                Forest.Item own = forest.items().get(item);
                if (own.turn() != 0 || node.getTransforms().isEmpty()) {
                    var place = new Affine();
                    set(
                            place,
                            new Matrix4d()
                                    .translation(position)
                                    .rotateY(heading)
                                    .scale(own.scale()));
                    node.getTransforms().setAll(place);
                }
            }
        };
    }

    /** Pulses at full speed starve GTK's events, and would keep the window at a size that it only passes through. */
    private void startOnceSized() {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Platform::runLater)
                .execute(() -> {
                    if (stage.getScene().getWidth() == WIDTH && stage.getScene().getHeight() == HEIGHT) {
                        start();
                    } else {
                        stage.sizeToScene();
                        startOnceSized();
                    }
                });
    }

    /** A pulse that changes the scene waits until the one before has been drawn, so each is one frame. */
    @Override
    public void handle(long now) {
        side.laps.frameShown();
        double phase = side.laps.next(true);
        for (int i = 0; scene.moves() && i < places.size(); i++) {
            Vector3d position = scene.position(i, phase, target);
            Affine place = places.get(i);
            place.setTx(position.x);
            place.setTy(position.y);
            place.setTz(position.z);
        }
        scene.camera().pose(phase, eye, target);
        Forest forest = scene.forest();
        if (forest != null) {
            forest.visit(phase, eye, target, planter);
        }
        // JavaFX's camera looks along +Z with Y down.
        set(
                cameraPlace,
                new Matrix4d()
                        .lookAt(eye, target, new Vector3d(0, 1, 0))
                        .invert()
                        .rotateX(Math.PI));
        if (side.laps.rate().isDone()) {
            // A change too small to see keeps the pulses waiting for their frames.
            cameraPlace.appendTranslation(framesAfter * 1e-6, 0, 0);
            if (++framesAfter == 4) {
                stop();
                report(stage.getScene());
            }
        }
    }

    private void report(Scene content) {
        var corner = new Point2D(stage.getX() + content.getX(), stage.getY() + content.getY());
        side.report(
                (int) content.getWidth(),
                (int) content.getHeight(),
                (int) corner.getX(),
                (int) corner.getY(),
                "JavaFX " + System.getProperty("javafx.version"));
    }

    private static void set(Affine place, Matrix4d m) {
        place.setToTransform(
                m.m00(), m.m10(), m.m20(), m.m30(), m.m01(), m.m11(), m.m21(), m.m31(), m.m02(), m.m12(), m.m22(),
                m.m32());
    }

    private static TriangleMesh mesh(Shape shape) {
        var mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        float[] uvs = shape.uvs();
        mesh.getPoints().setAll(shape.mesh().positions());
        mesh.getNormals().setAll(shape.mesh().normals());
        mesh.getTexCoords().setAll(uvs == null ? new float[2] : uvs);
        int[] indices = shape.mesh().indices();
        int[] faces = new int[indices.length * 3];
        Arrays.setAll(faces, i -> i % 3 == 2 && uvs == null ? 0 : indices[i / 3]);
        mesh.getFaces().setAll(faces);
        return mesh;
    }

    private PhongMaterial material(Shape shape) {
        var material = new PhongMaterial(color(shape.argb()));
        Picture picture = shape.picture();
        if (picture != null) {
            material.setDiffuseMap(images.computeIfAbsent(picture, JavaFxSide::image));
        }
        return material;
    }

    private static Image image(Picture picture) {
        int width = picture.width();
        var image = new WritableImage(width, picture.height());
        image.getPixelWriter()
                .setPixels(0, 0, width, picture.height(), PixelFormat.getIntArgbInstance(), picture.argb(), 0, width);
        return image;
    }

    private static Color color(int argb) {
        return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255);
    }
}
