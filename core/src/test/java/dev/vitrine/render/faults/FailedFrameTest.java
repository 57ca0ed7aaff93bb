package dev.vitrine.render.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.ValidationGuard;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A frame that runs out of heap leaves nothing half applied. A seeded sample of the lines that allocate is tried;
 * {@code -Dvitrine.failures=9999} tries them all.
 */
@NeedsDevice
class FailedFrameTest {
    private static final ClassLoader LOADER = new FailingLoader();

    @ParameterizedTest
    @CsvSource({"changed,60", "new,30", "sliced,15", "on screen,20", "rich,10"})
    @Timeout(value = 30, unit = TimeUnit.MINUTES) // For all lines. Each frame has a minute.
    @SuppressWarnings("unchecked")
    void theNextFrameIsWholeWhereverOneFails(String kind, int lines) throws ReflectiveOperationException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(LOADER);
        try {
            // The second engine has a validation log of its own, to which this class listens once it is loaded.
            Class.forName(ValidationGuard.class.getName(), true, LOADER);
            var frames = (BiFunction<String, Integer, List<String>>) LOADER.loadClass(FailingFrames.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(frames.apply(kind, Integer.getInteger("vitrine.failures", lines)))
                    .isEmpty();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
