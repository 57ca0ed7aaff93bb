package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.contract.ChildApplication.Act;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Applications that end, and applications on machines without Vulkan. */
public abstract class ProcessContract extends ViewportContract {
    protected ProcessContract(Kit kit) {
        super(kit);
    }

    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @EnumSource
    void theJvmExitsWhileFramesAreDrawn(Presentation presentation) throws InterruptedException {
        Set<Act> acts = EnumSet.range(Act.CLOSE_WINDOW, Act.EXIT_FROM_OTHER_THREAD);
        if (kit.exit().isEmpty()) {
            acts.remove(Act.PLATFORM_EXIT);
        }
        Map<Act, Child> children = new EnumMap<>(Act.class);
        try {
            acts.forEach(
                    act -> children.put(act, new Child(ChildApplication.command(List.of(), kit, act, presentation))));
            for (Act act : acts) {
                Child child = children.get(act);
                child.requireExit(
                        act.name().startsWith("EXIT") ? ChildApplication.STATUS : 0, Await.PATIENCE.multipliedBy(2));
                String trouble = act.name().startsWith("EXIT") ? troubleAfterSystemExit() : "Exception";
                assertThat(child.output()).as("%s", act).contains("running").doesNotContain(trouble, "validation ");
            }
        } finally {
            children.values().forEach(Child::close);
        }
    }

    @Test
    void withoutALoaderItSaysSoAndRunsOn(@TempDir Path empty) throws InterruptedException {
        String flag = "-Dorg.lwjgl.vulkan.libname=" + empty.resolve("libvulkan.so.1");
        ProcessBuilder command = ChildApplication.command(List.of(flag), kit, Act.NO_VULKAN, Presentation.COMPOSITED);
        command.environment().keySet().removeIf(name -> name.startsWith("VK_"));
        explains(command, "loader", "libvulkan1");
    }

    @Test
    void withoutADriverItSaysSoAndRunsOn(@TempDir Path empty) throws InterruptedException {
        ProcessBuilder command = ChildApplication.command(List.of(), kit, Act.NO_VULKAN, Presentation.NATIVE);
        command.environment().put("VK_ICD_FILENAMES", empty.resolve("none.json").toString());
        command.environment().remove("VK_DRIVER_FILES");
        explains(command, "driver", "VK_ICD_FILENAMES");
    }

    /** Returns what the output of a process that calls {@link System#exit} must not hold. */
    protected String troubleAfterSystemExit() {
        return "Exception";
    }

    private static void explains(ProcessBuilder command, String missing, String remedy) throws InterruptedException {
        var viewport = new Rectangle(Rig.PLACE);
        viewport.translate(Rig.LEFT, Rig.TOP);
        try (var child = new Child(command)) {
            assertThat(child.await("message")).contains("Vulkan", missing, remedy);
            Await.until(() -> {
                Shot shot = Shot.of(viewport);
                assertThat(shot.at(0, 0)).isEqualTo(Port.BACKGROUND);
                assertThat(Arrays.stream(shot.pixels()).filter(pixel -> (pixel & 0xc0c0c0) == 0xc0c0c0))
                        .as("light text")
                        .hasSizeGreaterThan(200);
            });
            child.send("show a control");
            Await.until(() -> assertThat(Shot.of(viewport).count(Rig.MAGENTA)).isEqualTo(40 * 20));
            child.send("close");
            child.requireExit(0, Await.PATIENCE);
        }
    }
}
