// Writes each chosen object among its command's instances, with all that can be worked out once for its vertices.
#include "tables.glsl"

layout(local_size_x = 64) in;

layout(std430) readonly buffer Counts { uint cellsSeen; uint thingsSeen; uint counts[]; };
layout(std430) readonly buffer Choices { Choice choices[]; };
layout(std430) readonly buffer Commands { Command commands[]; };
layout(std430) writeonly buffer Instances { vec4 instances[]; };

void main() {
    for (uint i = gl_GlobalInvocationID.x; i < thingsSeen; i += 64u * gl_NumWorkGroups.x) {
        Choice choice = choices[i];
        Thing thing = things[choice.thing];
        vec4 place = placeOf(thing);
        vec3 color = unpackUnorm4x8(uint(levels[levelOf(choice.command)].rgb)).bgr;
        uint at = 2u * (commands[choice.command].firstInstance + choice.number);
        instances[at] = vec4(place.xyz, thing.scale * cos(place.w));
        instances[at + 1u] = vec4(color, thing.scale * sin(place.w));
    }
}
