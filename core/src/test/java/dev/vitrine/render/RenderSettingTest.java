package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.sun.management.ThreadMXBean;
import dev.vitrine.testing.SettingSamples;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Walks the table of settings. */
class RenderSettingTest {
    private static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    @Test
    void eachSettingHasAccessorsThatReachItAndNoOther() throws ReflectiveOperationException {
        for (RenderSetting<?> setting : RenderSetting.all()) {
            String name = capitalized(setting.name());
            Method getter =
                    RenderSettings.class.getMethod(setting.type() == Boolean.class ? "shows" + name : setting.name());
            Method wither = RenderSettings.class.getMethod("with" + name, getter.getReturnType());
            for (Object value : SettingSamples.of(setting)) {
                var changed = (RenderSettings) wither.invoke(RenderSettings.DEFAULT, value);
                assertThat(getter.invoke(changed)).as(name).isEqualTo(value);
                for (RenderSetting<?> other : RenderSetting.all()) {
                    assertThat((Object) changed.get(other))
                            .as(name + " and " + other)
                            .isEqualTo(other.equals(setting) ? value : other.defaultValue());
                }
            }
        }
    }

    @Test
    void onlyTheEnvironmentTheGridAndTheSectionsAreOutsideTheTable() {
        List<String> expected = new ArrayList<>(List.of("with", "withEnvironment", "withGrid", "withSections"));
        RenderSetting.all().forEach(setting -> expected.add("with" + capitalized(setting.name())));
        assertThat(Stream.of(RenderSettings.class.getMethods())
                        .map(Method::getName)
                        .filter(name -> name.startsWith("with")))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void eachValueComesBackFromItsTextAndNonsenseIsRefused() {
        RenderSetting.all().forEach(RenderSettingTest::checkText);
    }

    private static <T> void checkText(RenderSetting<T> setting) {
        for (T value : SettingSamples.of(setting)) {
            assertThat(setting.parse(setting.format(value))).isEqualTo(value);
        }
        for (String bad : List.of("", "maybe", "NaN", "Infinity", String.valueOf(setting.min() - 1))) {
            assertThatIllegalArgumentException()
                    .as(setting + " = " + bad)
                    .isThrownBy(() -> setting.parse(bad))
                    .withMessageStartingWith("'" + bad + "' is not ");
        }
    }

    @Test
    void aValueOutOfRangeIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RenderSettings.DEFAULT.withExposure(Double.NaN))
                .withMessage("The setting exposure must be a number from 0 up, not NaN.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RenderSettings.DEFAULT.withSamples(0))
                .withMessage("The setting samples must be a whole number from 1 up, not 0.");
        assertThatIllegalArgumentException().isThrownBy(() -> RenderSetting.SAMPLES.parse("2.5"));
        assertThatNullPointerException().isThrownBy(() -> RenderSettings.DEFAULT.withBackground(null));
    }

    @Test
    void readingAllocatesNothing() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        RenderSettings settings = RenderSettings.DEFAULT.withExposure(2.5).withSamples(1000);
        double sum = 0;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 10_000; i++) {
            sum += settings.exposure() + settings.samples() + (settings.showsShadows() ? 1 : 0);
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(sum).isEqualTo(10_035_000);
        assertThat(allocated).as("bytes for 30,000 reads").isLessThan(10_000);
    }

    @Test
    void theManualListsEachSettingAsTheTableHasIt() throws IOException {
        assertThat(Files.readAllLines(TestFiles.root().resolve("docs/settings.md")).stream()
                        .dropWhile(line -> !line.startsWith("| setting |"))
                        .skip(2)
                        .takeWhile(line -> line.startsWith("|")))
                .containsExactlyElementsOf(
                        RenderSetting.all().stream().map(RenderSettingTest::row).toList());
    }

    private static <T> String row(RenderSetting<T> setting) {
        String values;
        if (!setting.choices().isEmpty()) {
            values = String.join(
                    ", ", setting.choices().stream().map(setting::format).toList());
        } else if (!Double.isNaN(setting.min())) {
            values = (setting.type() == Integer.class ? "whole number" : "number") + " from " + (long) setting.min();
        } else {
            values = setting.type() == Boolean.class ? "true, false" : "colour";
        }
        return "| `%s` | %s | `%s` | %s |"
                .formatted(setting.name(), values, setting.format(setting.defaultValue()), setting.help());
    }
}
