// Turns the counts into draw commands, whose instances follow each other.
#include "tables.glsl"

layout(local_size_x = 1) in;

layout(std430) readonly buffer Counts { uint cellsSeen; uint thingsSeen; uint counts[]; };
layout(std430) writeonly buffer Commands { Command commands[]; };

struct Form {
    float firstIndex;
    float indices;
    float baseVertex;
    float tolerance;
    vec4 unused;
};

layout(std430) readonly buffer Forms { Form forms[]; };

const float LARGEST_SCALE = 1.25;

// Picks the simplest form of the level that stays within the view's detail error at the near edge of the ring.
Form formOf(uint command) {
    uint level = levelOf(command);
    float from = level % LEVELS == 0u ? 0.0 : levels[max(level, 1u) - 1u].distance;
    float away = mix(from, levels[level].distance, float(command / SPECIES % uint(RINGS)) / float(RINGS));
    float pixel = 2.0 * away / abs(view.projection[1][1] * view.size.y);
    float allowed = culling * view.detail * pixel / LARGEST_SCALE;
    uint form = level * uint(FORMS);
    for (int i = 1; i < FORMS && forms[form + 1u].tolerance <= allowed; i++) {
        form++;
    }
    return forms[form];
}

void main() {
    uint start = 0u;
    for (uint i = 0u; i < COMMANDS; i++) {
        Form form = formOf(i);
        commands[i] = Command(uint(form.indices), counts[i], uint(form.firstIndex), int(form.baseVertex), start);
        start += counts[i];
    }
}
