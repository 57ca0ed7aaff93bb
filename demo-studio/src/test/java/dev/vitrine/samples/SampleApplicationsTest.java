package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Shot;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The projects in {@code samples}, built by Maven outside the checkout and used with real input. */
@NeedsDevice
@ExtendWith(SamplesBuild.Shared.class)
class SampleApplicationsTest {
    private static final int BACKGROUND = 0x1c2b3a;
    private static final int OUTLINE = 0x00e5ff;
    private static final int TAG = 0xfff3b0;
    private static final int INK = 0xff4080;

    private final SamplesBuild build;

    SampleApplicationsTest(SamplesBuild build) {
        this.build = build;
    }

    /** Starts a sample, and has the visit take it and its viewport's place on the screen. */
    private <T> T run(List<String> launch, BiFunction<Child, Rectangle, T> visit) {
        var screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Await.until(() -> assertThat(Shot.of(screen).count(BACKGROUND)).isZero());
        try (var application = build.java(launch)) {
            var viewport = new Rectangle();
            application.until(() -> {
                Await.watchFor(200); // Reading the whole screen would slow its start.
                viewport.setBounds(Shot.of(screen).box(BACKGROUND));
                assertThat(viewport.height).as(application.output()).isGreaterThanOrEqualTo(320);
                requireModel(application, viewport);
            });
            T outcome = visit.apply(application, viewport);
            assertThat(application.output()).doesNotContain("Exception", "SEVERE", "VUID", "SYNC-");
            return outcome;
        }
    }

    private static void requireModel(Child application, Rectangle viewport) {
        Shot shot = Shot.of(viewport);
        assertThat(shot.count(BACKGROUND) / (double) (viewport.width * viewport.height))
                .as(application.output())
                .isBetween(0.5, 0.98);
        assertThat(shot.colors().size()).as("shades; %s", application.output()).isGreaterThan(300);
    }

    /** Opens a model in a viewer, asks for native presentation, clicks the model, and returns the line that it was answered with. */
    private String view(String answer, List<String> flags, String... launch) {
        List<String> all = new ArrayList<>(flags);
        all.addAll(List.of(launch));
        all.add(TestFiles.data("figure.glb").toString());
        return run(all, (application, viewport) -> {
            var hand = new Hand.Awt();
            // The check box is just below the viewport.
            hand.click(new Point(viewport.x + 50, viewport.y + viewport.height + 12));
            String outcome = application.await(answer);
            Await.until(() -> requireModel(application, viewport));
            Await.until(() -> {
                hand.click(new Point((int) viewport.getCenterX(), viewport.y + viewport.height * 2 / 5));
                assertThat(Shot.of(viewport).colors()).as(application.output()).contains(OUTLINE, TAG);
            });
            return outcome;
        });
    }

    @Test
    void swingOnTheClassPath() throws IOException {
        String path = build.path("swing-app");
        assertThat(path).doesNotContain("javafx");
        assertThat(view("Presentation:", List.of(), "-cp", path, "dev.vitrine.samples.swing.Main"))
                .isEqualTo("NATIVE");
    }

    @Test
    void fxmlOnTheModulePathAndTheClassPath() throws IOException {
        String path = build.path("fxml-app");
        String main = "dev.vitrine.samples.fxml.Main";
        String[] modular = {"-p", path, "-m", "dev.vitrine.samples.fxml/" + main};
        String reason = view("Frames are composited", List.of(), modular);
        assertThat(reason).contains("no access", "--add-exports");

        // The flags that the reason names are enough.
        List<String> flags = List.of(
                reason.substring(reason.indexOf("--"), reason.length() - 1).split(" "));
        assertThat(view("Presentation:", flags, modular)).isEqualTo("NATIVE");
        assertThat(view("Presentation:", List.of(), "-cp", path, main)).isEqualTo("NATIVE");
    }

    @Test
    void customPassOnTheModulePath() throws IOException {
        List<String> launch = List.of(
                "-p", build.path("custom-pass"), "-m", "dev.vitrine.samples.pass/dev.vitrine.samples.pass.Main");
        String presentation = run(launch, (application, viewport) -> {
            Shot thin = Shot.of(viewport);
            assertThat(thin.count(INK)).as("lines").isBetween(2_000, 10_000);
            // The slider's track is just below the viewport; each click makes the lines a step wider.
            Await.until(() -> {
                new Hand.Awt().click(new Point(viewport.x + viewport.width - 30, viewport.y + viewport.height + 7));
                assertThat(Shot.of(viewport).count(INK)).isGreaterThan(2 * thin.count(INK));
            });
            return application.await("Presentation:");
        });
        assertThat(presentation).isEqualTo("NATIVE");
    }
}
