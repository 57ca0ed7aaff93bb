#version 450
// Starts the frame's indirect commands with no instances, and the list of blocks in view with none.
#define STAGE_CONSTANTS uint count;
#include "culling.glsl"

layout(std430) readonly buffer EmptyCommands {
    Command emptyCommands[];
};

layout(std430) writeonly buffer Commands {
    Command commands[];
};

layout(std430) writeonly buffer Groups {
    uvec3 groups;
};

void main() {
    uint index = invocationIndex();
    if (index == 0u) {
        groups = uvec3(0u, 1u, 1u);
    }
    if (index < count) {
        Command command = emptyCommands[index];
        command.firstInstance = HAS_FIRST_INSTANCE ? command.firstInstance : 0u;
        commands[index] = command;
    }
}
