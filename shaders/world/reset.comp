#version 450
// Starts the frame's indirect commands with no instances.
#include <vitrine/batches.glsl>
#include <vitrine/objects.glsl>

layout(local_size_x = 64) in;

// Without this feature each command is drawn alone, with the instance buffer bound at its first instance.
layout(constant_id = 0) const bool HAS_FIRST_INSTANCE = true;

layout(std430) readonly buffer EmptyCommands {
    Command emptyCommands[];
};

layout(std430) writeonly buffer Commands {
    Command commands[];
};

layout(push_constant) uniform Reset {
    uint count;
};

void main() {
    uint index = invocationIndex();
    if (index < count) {
        Command command = emptyCommands[index];
        command.firstInstance = HAS_FIRST_INSTANCE ? command.firstInstance : 0u;
        commands[index] = command;
    }
}
