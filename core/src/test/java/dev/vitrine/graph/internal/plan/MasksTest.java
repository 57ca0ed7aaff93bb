package dev.vitrine.graph.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VK10;

class MasksTest {
    /** Ours, and then Vulkan's without its prefix. */
    private static final Map<String, String> PAIRS = Map.of(
            "VK_PIPELINE_STAGE_%s_BIT", """
                    STAGE_INDIRECT=DRAW_INDIRECT STAGE_VERTEX_INPUT=VERTEX_INPUT STAGE_VERTEX=VERTEX_SHADER
                    STAGE_TESSELLATION=TESSELLATION_CONTROL_SHADER|TESSELLATION_EVALUATION_SHADER
                    STAGE_GEOMETRY=GEOMETRY_SHADER STAGE_FRAGMENT=FRAGMENT_SHADER STAGE_COLOR=COLOR_ATTACHMENT_OUTPUT
                    STAGE_DEPTH_TESTS=EARLY_FRAGMENT_TESTS|LATE_FRAGMENT_TESTS STAGE_COMPUTE=COMPUTE_SHADER
                    STAGE_TRANSFER=TRANSFER STAGE_BOTTOM=BOTTOM_OF_PIPE STAGE_ALL=ALL_COMMANDS
                    """,
            "VK_ACCESS_%s_BIT", """
                    READ_INDIRECT=INDIRECT_COMMAND_READ READ_INDEX=INDEX_READ READ_VERTEX=VERTEX_ATTRIBUTE_READ
                    READ_UNIFORM=UNIFORM_READ READ_INPUT=INPUT_ATTACHMENT_READ READ_SHADER=SHADER_READ
                    WRITE_SHADER=SHADER_WRITE READ_COLOR=COLOR_ATTACHMENT_READ WRITE_COLOR=COLOR_ATTACHMENT_WRITE
                    READ_DEPTH=DEPTH_STENCIL_ATTACHMENT_READ WRITE_DEPTH=DEPTH_STENCIL_ATTACHMENT_WRITE
                    READ_TRANSFER=TRANSFER_READ WRITE_TRANSFER=TRANSFER_WRITE READ_ANY=MEMORY_READ WRITE_ANY=MEMORY_WRITE
                    WRITES=SHADER_WRITE|COLOR_ATTACHMENT_WRITE|DEPTH_STENCIL_ATTACHMENT_WRITE|TRANSFER_WRITE|MEMORY_WRITE
                    """,
            "VK_IMAGE_LAYOUT_%s", """
                    LAYOUT_UNDEFINED=UNDEFINED LAYOUT_GENERAL=GENERAL LAYOUT_COLOR=COLOR_ATTACHMENT_OPTIMAL
                    LAYOUT_DEPTH=DEPTH_STENCIL_ATTACHMENT_OPTIMAL LAYOUT_DEPTH_READ=DEPTH_STENCIL_READ_ONLY_OPTIMAL
                    LAYOUT_SHADER_READ=SHADER_READ_ONLY_OPTIMAL LAYOUT_TRANSFER_READ=TRANSFER_SRC_OPTIMAL
                    LAYOUT_TRANSFER_WRITE=TRANSFER_DST_OPTIMAL
                    """,
            "VK_IMAGE_USAGE_%s_BIT", """
                    USAGE_TRANSFER_READ=TRANSFER_SRC USAGE_TRANSFER_WRITE=TRANSFER_DST IMAGE_SAMPLED=SAMPLED
                    IMAGE_STORAGE=STORAGE IMAGE_COLOR=COLOR_ATTACHMENT IMAGE_DEPTH=DEPTH_STENCIL_ATTACHMENT
                    IMAGE_TRANSIENT=TRANSIENT_ATTACHMENT IMAGE_INPUT=INPUT_ATTACHMENT
                    """,
            "VK_BUFFER_USAGE_%s_BIT", """
                    USAGE_TRANSFER_READ=TRANSFER_SRC USAGE_TRANSFER_WRITE=TRANSFER_DST BUFFER_UNIFORM=UNIFORM_BUFFER
                    BUFFER_STORAGE=STORAGE_BUFFER BUFFER_INDEX=INDEX_BUFFER BUFFER_VERTEX=VERTEX_BUFFER
                    BUFFER_INDIRECT=INDIRECT_BUFFER
                    """,
            "VK_FORMAT_FEATURE_%s_BIT", """
                    CAN_SAMPLE=SAMPLED_IMAGE CAN_STORE=STORAGE_IMAGE CAN_COLOR=COLOR_ATTACHMENT CAN_BLIT_TO=BLIT_DST
                    CAN_BLEND=COLOR_ATTACHMENT_BLEND CAN_DEPTH=DEPTH_STENCIL_ATTACHMENT CAN_BLIT_FROM=BLIT_SRC
                    """,
            "VK_QUEUE_FAMILY_%s", "NO_FAMILY=IGNORED");

    @Test
    void eachNumberIsVulkans() throws ReflectiveOperationException {
        Set<String> checked = new HashSet<>();
        for (Map.Entry<String, String> group : PAIRS.entrySet()) {
            for (String pair : group.getValue().strip().split("\\s+", -1)) {
                String[] names = pair.split("[=|]", -1);
                int expected = 0;
                for (int i = 1; i < names.length; i++) {
                    expected |= VK10.class
                            .getField(group.getKey().formatted(names[i]))
                            .getInt(null);
                }
                assertThat(Masks.class.getField(names[0]).getInt(null)).as(pair).isEqualTo(expected);
                checked.add(names[0]);
            }
        }
        assertThat(Masks.class.getFields()).extracting(Field::getName).containsExactlyInAnyOrderElementsOf(checked);
    }
}
