package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FinderTest {
    @Test
    void onlyTheBundleOnMacOsListens() {
        String launcher = "/Applications/vitrine-studio.app/Contents/MacOS/vitrine-studio";
        assertThat(Finder.sendsEvents("Mac OS X", launcher)).isTrue();
        assertThat(Finder.sendsEvents("Mac OS X", null)).isFalse();
        assertThat(Finder.sendsEvents("Linux", "/opt/vitrine-studio/bin/vitrine-studio"))
                .isFalse();
    }

    @Test
    void filesThatComeBeforeTheWindowWaitForIt() {
        var finder = new Finder();
        List<Object> heard = new ArrayList<>();
        List<Path> first = List.of(Path.of("pump.glb"));
        List<Path> second = List.of(Path.of("a.stl"), Path.of("b.stl"));

        finder.open(first);
        finder.open(List.of());
        assertThat(finder.quit()).as("with no window there is nothing to ask").isFalse();
        finder.serve(heard::add, () -> heard.add("quit"));
        finder.open(second);

        assertThat(finder.quit()).isTrue();
        assertThat(heard).containsExactly(first, second, "quit");
    }
}
