// The landscape, and what the culling passes share. The tables hold floats, which are exact for these whole numbers.
#include <vitrine/view.glsl>

const uint SPECIES = 6u;
const uint LEVELS = 3u;
const uint COMMANDS = LEVELS * uint(RINGS) * SPECIES;  // by level, then ring, then species

struct Thing {
    vec3 centre;
    float scale;
    float start;
    float orbit;
    float turn;
    float species;
};

struct Cell {
    vec3 low;
    float first;
    vec3 high;
    float end;
};

struct Level {
    float distance;
    float radius;
    float rgb;
    vec4 unused;
};

struct Choice {
    uint thing;
    uint command;
    uint number;  // among that command's instances
};

struct Command {
    uint indices;
    uint instances;
    uint firstIndex;
    int baseVertex;
    uint firstInstance;
};

layout(std140) uniform State {
    float seconds;
    float culling;
    float cellCount;
};
layout(std430) readonly buffer Things { Thing things[]; };
layout(std430) readonly buffer Cells { Cell cells[]; };
layout(std430) readonly buffer Levels { Level levels[]; };

uint levelOf(uint command) {
    return command % SPECIES * LEVELS + command / (SPECIES * uint(RINGS));
}

// Returns the camera-relative position, and the heading in w.
vec4 placeOf(Thing thing) {
    float heading = mod(thing.start + thing.turn * seconds, radians(360.0));
    return vec4(fromCamera(thing.centre, thing.orbit * vec3(-cos(heading), 0.0, sin(heading))), heading);
}

// Tests a box with rounded edges against the four sides of the view.
bool inView(vec3 centre, vec3 halfSize, float radius) {
    mat4 rows = transpose(view.viewProjection);
    bool inside = true;
    for (int i = 0; i < 4; i++) {
        vec4 plane = rows[3] + (i < 2 ? 1.0 : -1.0) * rows[i % 2];
        inside = inside && dot(plane, vec4(centre, 1.0)) >= -dot(abs(plane.xyz), halfSize) - radius * length(plane.xyz);
    }
    return inside;
}
