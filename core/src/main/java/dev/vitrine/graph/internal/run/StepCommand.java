package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.debug.DebugNames;
import dev.vitrine.graph.internal.plan.Step;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * A step between its barriers, under its name: for validation messages, captures and the frame's figures.
 *
 * @param pass the name of its first pass
 */
record StepCommand(DebugNames names, Step step, String pass, Command before, Command work, Command after)
        implements Command {
    @Override
    public void record(VkCommandBuffer commands, FrameSlot frame) {
        names.workOn(pass);
        try {
            names.beginLabel(commands, step.name());
            before.record(commands, frame);
            frame.meter().beginStep(commands, step.queueType(), pass);
            work.record(commands, frame);
            frame.meter().endStep(commands);
            after.record(commands, frame);
            names.endLabel(commands);
        } finally {
            names.workOn(null);
        }
    }
}
