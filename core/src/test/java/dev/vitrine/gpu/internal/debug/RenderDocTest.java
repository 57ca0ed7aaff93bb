package dev.vitrine.gpu.internal.debug;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
class RenderDocTest {
    @Test
    void aCallAndF12EachCaptureOneCompositedFrameOfTheirOwnViewport(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "renderdoccmd",
                "capture",
                "--wait-for-exit",
                "--capture-file",
                folder.resolve("frame").toString()));
        command.addAll(OtherProcess.command(CapturedApplication.class));
        OtherProcess run = OtherProcess.run(folder, Map.of(), command);
        assertThat(run.starting("key|message")).as(run.err()).containsExactly("key true");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".rdc"))).hasSize(2);
        }
        assertThat(run.err()).contains("Captured a frame to " + folder);

        Path xml = folder.resolve("frame.xml");
        OtherProcess.run(
                folder,
                Map.of(),
                List.of(
                        "renderdoccmd",
                        "convert",
                        "-f",
                        run.starting("file").get(0).substring("file ".length()),
                        "-o",
                        xml.toString(),
                        "-c",
                        "xml"));
        assertThat(Files.readString(xml))
                .containsOnlyOnce("name=\"vkCmdDraw\"")
                .contains(">suspect<", ">graph of suspect<", ">output<")
                .doesNotContain(">graph of bystander<");
    }
}
