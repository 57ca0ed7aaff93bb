#version 450
// The edges of CAD solids, each segment as two triangles that are one logical pixel wide.
#define VITRINE_OBJECTS_ALONE
#include <vitrine/objects.glsl>
#include "eye.glsl"

const int RUN_SEGMENTS = 16;

// By how many of its widths a line is brought forward, to show on the faces that meet at it.
const float LIFT = 2.5;

layout(std430) readonly buffer Segments {
    float ends[];
};

layout(std430) readonly buffer Runs {
    uvec2 runs[];   // an object, and a run of segments
};

layout(location = 0) out vec3 position;

#ifdef HAS_APPEARANCE
#include <vitrine/appearance.glsl>

layout(std430) readonly buffer Appearances {
    vec4 appearances[];
};

layout(location = 13) flat out float opacity;
#endif

vec3 endAt(mat3x4 placement, uint end) {
    return vec4(ends[end * 3], ends[end * 3 + 1], ends[end * 3 + 2], 1.0) * placement;
}

float heightOf(vec3 point) {
    return -(view.rotation * vec4(point, 1.0)).z - 2.0 * view.near;
}

// Moves an end that is behind a perspective camera along the segment, to just in front of it.
vec3 inFront(vec3 end, vec3 other) {
    float height = heightOf(end);
    return isOrthographic() || height >= 0.0 ? end : mix(end, other, min(1.0, height / (height - heightOf(other))));
}

vec4 project(vec3 point) {
    float pixel = pixelAt((view.rotation * vec4(point, 1.0)).xyz);
    return view.viewProjection * vec4(point + towardsEye(point) * (LIFT * view.scale * pixel), 1.0);
}

void main() {
    uvec2 run = runs[gl_InstanceIndex];
    uint segment = run.y * RUN_SEGMENTS + gl_VertexIndex / 6;
    int corner = int[](0, 1, 2, 2, 1, 3)[gl_VertexIndex % 6];
    mat3x4 placement = placementOf(objects[run.x]);
    vec3 from = endAt(placement, segment * 2);
    vec3 to = endAt(placement, segment * 2 + 1);
    vec3 start = inFront(from, to);
    vec3 end = inFront(to, from);
    vec4 first = project(start);
    vec4 second = project(end);
    vec2 along = (second.xy / second.w - first.xy / first.w) * view.size.xy;
    bool shows = dot(along, along) > 0.0 && (isOrthographic() || max(heightOf(from), heightOf(to)) > 0.0);
    vec2 aside = normalize(vec2(-along.y, along.x)) * view.scale * view.size.zw * ((corner & 1) == 0 ? -1.0 : 1.0);
    vec4 clip = corner < 2 ? first : second;
#ifdef HAS_APPEARANCE
    opacity = appearanceOpacity(appearances[run.x]);
#endif
    position = corner < 2 ? start : end;
    gl_Position = shows ? vec4(clip.xy + aside * clip.w, clip.zw) : vec4(2.0, 2.0, 2.0, 1.0);
}
