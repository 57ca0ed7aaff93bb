package dev.vitrine.testing.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Validation;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** The application of those scenarios that need a JVM of their own. It never closes its viewport. */
public final class ChildApplication {
    static final int STATUS = 7;

    /** What the application does. */
    enum Act {
        CLOSE_WINDOW,
        PLATFORM_EXIT,
        EXIT_FROM_RENDERER,
        EXIT_FROM_UI_THREAD,
        EXIT_FROM_OTHER_THREAD,
        NO_VULKAN,
        LINES,
        OPEN_MANY
    }

    private ChildApplication() {}

    /** Returns the command that runs this, on the same JavaFX pipeline as the test. */
    static ProcessBuilder command(List<String> flags, Kit kit, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(Child.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        for (String name : List.of("prism.forceGPU", "vitrine.cache", "vitrine.validation", "vitrine.test.patience")) {
            if (System.getProperty(name) != null) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), ChildApplication.class.getName()));
        command.add(kit.getClass().getName());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Takes the class of a {@link Kit}, an {@link Act} and a {@link Presentation}. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Validation.addListener(message -> System.out.println("validation " + message.text()));
        Kit kit = Class.forName(arguments[0])
                .asSubclass(Kit.class)
                .getConstructor()
                .newInstance();
        Rig<?> rig = kit.open(Rig.LEFT);
        Act act = Act.valueOf(arguments[1]);
        Presentation presentation = Presentation.valueOf(arguments[2]);
        var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        switch (act) {
            case NO_VULKAN -> {
                rig.port().setPresentation(presentation);
                Await.until(() -> assertThat(rig.port().message()).isNotNull());
                System.out.println("message " + rig.port().message());
                commands.readLine();
                rig.show(Rig.Cover.CONTROL);
                commands.readLine();
                end(kit, rig, Act.CLOSE_WINDOW);
            }
            case LINES -> {
                rig.port().place(13, 41, 200, 160);
                rig.port().view().addUpdate(tick -> tick.input().forEach(ChildApplication::report));
                drawLines(rig.port().view(), Double.parseDouble(arguments[3]));
                for (int i = 0; i < Presentation.values().length; i++) {
                    rig.port().present(Presentation.valueOf(commands.readLine()));
                    System.out.println("presented");
                }
                commands.readLine();
                pinAndTellScale(rig.port());
                commands.readLine();
            }
            case OPEN_MANY -> {
                rig.port().addSquare();
                rig.port().present(presentation);
                Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
                    System.out.println(failure);
                    System.exit(1);
                });
                LeakContract.requireFlat(rig, presentation, 200, true);
                end(kit, rig, Act.CLOSE_WINDOW);
            }
            default -> {
                SceneNode square = rig.port().addSquare();
                rig.port().view().addUpdate(tick -> square.setPosition(Math.sin(tick.seconds()), 0, 0));
                rig.port().view().setFrameRateCap(Double.POSITIVE_INFINITY);
                rig.port().view().setContinuous(true);
                rig.port().present(presentation);
                System.out.println("running");
                end(kit, rig, act);
            }
        }
    }

    private static void report(ViewInput input) {
        if (input instanceof ViewInput.Press press && press.down()) {
            System.out.println("press " + press.x() + " " + press.y());
        } else if (input instanceof ViewInput.Wheel wheel) {
            System.out.println("wheel " + wheel.notches());
        }
    }

    private static void pinAndTellScale(Port port) {
        port.view().setRenderer(new SceneRenderer() {
            private final SceneRenderer usual = port.view().renderer();

            @Override
            public void render(RenderFrame frame) {
                System.out.println("scale " + frame.scale());
                usual.render(frame);
            }
        });
        port.onClick(click -> System.out.println("click " + click.x() + " " + click.y()));
        port.field().pin(null, new Vector3d(), 0, 0);
    }

    /** Draws white lines across column 51 and row 33 of a viewport of 200 by 160 units. */
    public static void drawLines(SceneView view, double scale) {
        double right = 100 * scale;
        double top = 80 * scale;
        view.camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, top), new Vector3d());
        view.world().add(line().setScale(0.5, top, 1).setPosition(51.5 - right, 0, 0));
        view.world().add(line().setScale(right, 0.5, 1).setPosition(0, top - 33.5, 0));
    }

    private static SceneNode line() {
        return new SceneNode(Shapes.square(), Shapes.unlit("#ffffff"));
    }

    private static void end(Kit kit, Rig<?> rig, Act act) {
        switch (act) {
            case PLATFORM_EXIT -> kit.exit().orElseThrow().run();
            case EXIT_FROM_RENDERER -> rig.port().view().setRenderer(frame -> System.exit(STATUS));
            case EXIT_FROM_UI_THREAD -> rig.later(() -> System.exit(STATUS));
            case EXIT_FROM_OTHER_THREAD -> System.exit(STATUS);
            default -> {
                kit.exitWithLastWindow();
                rig.closeWindows();
            }
        }
    }
}
