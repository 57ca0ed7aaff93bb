// Turns the counts into draw commands, whose instances follow each other.
#include "tables.glsl"

layout(local_size_x = 1) in;

layout(std430) readonly buffer Counts { uint cellsSeen; uint thingsSeen; uint counts[]; };
layout(std430) writeonly buffer Commands { Command commands[]; };

void main() {
    uint start = 0u;
    for (uint i = 0u; i < COMMANDS; i++) {
        Level level = levelOf(i);
        commands[i] = Command(uint(level.indices), counts[i], uint(level.firstIndex), int(level.baseVertex), start);
        start += counts[i];
    }
}
