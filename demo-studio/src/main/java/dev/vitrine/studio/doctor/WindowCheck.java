package dev.vitrine.studio.doctor;

import static dev.vitrine.studio.doctor.CheckWindow.BORDER;
import static dev.vitrine.studio.doctor.CheckWindow.SIDE;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.fx.FxDesktop;
import dev.vitrine.studio.swing.SwingDesktop;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Shows the depth scene in a window, and reads it back from the screen. */
record WindowCheck(boolean swing, Presentation presentation) implements Check {
    static final List<WindowCheck> ALL = List.of(
            new WindowCheck(false, Presentation.COMPOSITED),
            new WindowCheck(false, Presentation.NATIVE),
            new WindowCheck(true, Presentation.COMPOSITED),
            new WindowCheck(true, Presentation.NATIVE));

    /** How long the screen has, after the first frame, to show it. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** A screen may be scaled and colour-managed. A wrong sRGB encoding is off by three times this. */
    private static final int TOLERANCE = 20;

    @Override
    public String name() {
        return (swing ? "swing-" : "fx-") + presentation.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean needsDisplay() {
        return true;
    }

    @Override
    public Verdict run(Gpu gpu, Consumer<TextureData> judged) {
        if ((swing ? SwingDesktop.start() : FxDesktop.start()).isEmpty()) {
            return new Verdict(Verdict.Kind.SKIPPED, "The toolkit cannot open the display.");
        }
        try (CheckWindow window = swing ? SwingCheckWindow.open(presentation) : FxCheckWindow.open(presentation)) {
            var reference = new Reference(
                    GeometryScenes.DEPTH.showIn(window.view(), gpu).formula(), 3, TOLERANCE);
            var drawn = new CompletableFuture<Boolean>();
            window.view().addFrameListener(frame -> drawn.complete(true));
            window.view().addErrorListener(drawn::completeExceptionally);
            window.show();
            drawn.join();
            // A picture from before the switch would pass for the wrong presentation.
            while (window.activePresentation() != presentation
                    && window.fallbackReason().isEmpty()) {
                pause();
            }
            Verdict verdict = watch(window, reference, judged);
            return window.fallbackReason()
                    .map(reason -> new Verdict(
                            verdict.kind().isFailure() ? verdict.kind() : Verdict.Kind.SKIPPED,
                            ("It fell back to composited: " + reason + " " + verdict.detail()).strip()))
                    .orElse(verdict);
        }
    }

    /** Waits for the right picture to stand for several looks, since a toolkit may paint over it. */
    private static Verdict watch(CheckWindow window, Reference reference, Consumer<TextureData> judged) {
        var verdict = new Verdict(
                Verdict.Kind.SKIPPED,
                "A frame was drawn, but the window cannot be read from the screen: it is covered, or capture is not allowed.");
        Optional<TextureData> last = Optional.empty();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (int right = 0; right < 3 && (right > 0 || System.nanoTime() - deadline < 0); ) {
            pause();
            Optional<TextureData> screen = window.capture().filter(WindowCheck::showsBorder);
            if (screen.isPresent()) {
                last = screen.map(WindowCheck::insideBorder);
                verdict = reference.judge(last.get());
            }
            right = screen.isPresent() && verdict.equals(Verdict.PASSED) ? right + 1 : 0;
        }
        last.ifPresent(judged);
        return verdict;
    }

    private static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }

    /** The toolkit paints the border with no Vulkan: a capture without it says nothing about the device. */
    private static boolean showsBorder(TextureData screen) {
        int near = BORDER / 2;
        int far = screen.width() - near;
        return IntStream.range(near, far)
                .flatMap(i -> IntStream.of(
                        screen.argb(i, near), screen.argb(i, far), screen.argb(near, i), screen.argb(far, i)))
                .allMatch(argb -> Reference.difference(argb, CheckWindow.BORDER_ARGB) <= TOLERANCE);
    }

    private static TextureData insideBorder(TextureData screen) {
        return TextureData.ofArgb(
                SIDE,
                SIDE,
                IntStream.range(0, SIDE * SIDE)
                        .map(i -> screen.argb(BORDER + i % SIDE, BORDER + i / SIDE))
                        .toArray());
    }
}
