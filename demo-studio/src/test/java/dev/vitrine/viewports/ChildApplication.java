package dev.vitrine.viewports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Validation;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput;
import dev.vitrine.viewports.rig.Await;
import dev.vitrine.viewports.rig.FxRig;
import dev.vitrine.viewports.rig.Kit;
import dev.vitrine.viewports.rig.Port;
import dev.vitrine.viewports.rig.Rig;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import javafx.application.Platform;
import org.joml.Vector3d;

/** The application of those scenarios that need a JVM of their own. It never closes its viewport. */
final class ChildApplication {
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

    /** Takes a {@link Kit}, an {@link Act} and a {@link Presentation}. */
    public static void main(String[] arguments) throws IOException {
        Validation.addListener(message -> System.out.println("validation " + message.text()));
        Rig<?> rig = Kit.valueOf(arguments[0]).open(Rig.LEFT);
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
                end(rig, Act.CLOSE_WINDOW);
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
                LeakTest.requireFlat(rig, presentation, 200, true);
                end(rig, Act.CLOSE_WINDOW);
            }
            default -> {
                SceneNode square = rig.port().addSquare();
                rig.port().view().addUpdate(tick -> square.setPosition(Math.sin(tick.seconds()), 0, 0));
                rig.port().view().setFrameRateCap(Double.POSITIVE_INFINITY);
                rig.port().view().setContinuous(true);
                rig.port().present(presentation);
                System.out.println("running");
                end(rig, act);
            }
        }
    }

    private static void report(ViewInput input) {
        if (input instanceof ViewInput.Press press && press.down()) {
            System.out.println("press " + press.x() + " " + press.y());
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
    static void drawLines(SceneView view, double scale) {
        double right = 100 * scale;
        double top = 80 * scale;
        view.camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, top), new Vector3d());
        view.world().add(line().setScale(0.5, top, 1).setPosition(51.5 - right, 0, 0));
        view.world().add(line().setScale(right, 0.5, 1).setPosition(0, top - 33.5, 0));
    }

    private static SceneNode line() {
        return new SceneNode(Shapes.square(), Shapes.unlit("#ffffff"));
    }

    private static void end(Rig<?> rig, Act act) {
        switch (act) {
            case PLATFORM_EXIT -> Platform.exit();
            case EXIT_FROM_RENDERER -> rig.port().view().setRenderer(frame -> System.exit(STATUS));
            case EXIT_FROM_UI_THREAD -> rig.later(() -> System.exit(STATUS));
            case EXIT_FROM_OTHER_THREAD -> System.exit(STATUS);
            default -> {
                if (rig instanceof FxRig) {
                    Platform.setImplicitExit(true);
                }
                rig.closeWindows();
            }
        }
    }
}
