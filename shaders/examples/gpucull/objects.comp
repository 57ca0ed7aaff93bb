// Each work group takes cells, culls their objects, and gives those left a level and a ring of distance.
#include "tables.glsl"

layout(local_size_x = 64) in;

layout(std430) buffer Counts { uint cellsSeen; uint thingsSeen; uint counts[]; };
layout(std430) readonly buffer SeenCells { uint seenCells[]; };
layout(std430) writeonly buffer Choices { Choice choices[]; };

void choose(uint index) {
    Thing thing = things[index];
    uint species = uint(thing.species);
    uint first = species * LEVELS;
    vec3 centre = placeOf(thing).xyz;
    float away = length(centre);
    vec4 limits = vec4(0.0, levels[first].distance, levels[first + 1u].distance, levels[first + 2u].distance);
    if (away <= limits.w && (culling == 0.0 || inView(centre, vec3(0.0), levels[first].radius * thing.scale))) {
        uint level = uint(away > limits.y) + uint(away > limits.z);
        float share = (away - limits[level]) / (limits[level + 1u] - limits[level]);
        uint ring = min(uint(share * float(RINGS)), uint(RINGS) - 1u);
        uint command = (level * uint(RINGS) + ring) * SPECIES + species;
        choices[atomicAdd(thingsSeen, 1u)] = Choice(index, command, atomicAdd(counts[command], 1u));
    }
}

void main() {
    for (uint seen = gl_WorkGroupID.x; seen < cellsSeen; seen += gl_NumWorkGroups.x) {
        Cell cell = cells[seenCells[seen]];
        for (uint index = uint(cell.first) + gl_LocalInvocationID.x; index < uint(cell.end); index += 64u) {
            choose(index);
        }
    }
}
