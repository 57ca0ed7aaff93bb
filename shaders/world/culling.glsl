// What the stages of culling share: blocks of nearby objects, then objects, then clusters of a large mesh.
#ifndef WORLD_CULLING
#define WORLD_CULLING
#include <vitrine/batches.glsl>
#include <vitrine/objects.glsl>

layout(local_size_x = 64) in;

// Without this feature each batch is drawn alone, in full detail, with the instance buffer bound at its first instance.
layout(constant_id = 0) const bool HAS_FIRST_INSTANCE = true;

// Off where each indirect command costs a call: large meshes then choose one level for the whole object.
layout(constant_id = 1) const bool HAS_CLUSTERS = true;

layout(push_constant) uniform Stage {
    float margin;   // how far outside the view an object may be; below 0, any distance
#ifdef STAGE_CONSTANTS
    STAGE_CONSTANTS
#endif
};

// An object that was culled, and a place in a block that holds none.
const uint NOTHING = 0xffffffffu;

// How much of an object can show. A buffer of zeros says that all of it can.
const uint OPEN = 0u;
const uint MOSTLY_HIDDEN = 1u;
const uint HIDDEN = 2u;

bool isBeyond(vec4 inward, vec3 center, mat3 rows, vec3 halfSize) {
    return dot(vec4(center, 1.0), inward) + dot(abs(rows * inward.xyz), halfSize) * 1.001 + margin * length(inward.xyz) < 0.0;
}

// Takes a box's camera-relative centre, the rows that turn and scale it, and its own half size.
bool isOutOfView(vec3 center, mat3 rows, vec3 halfSize) {
    // In perspective the four sides meet at the camera, so they also remove what is behind it; there is no far plane.
    mat4 clip = transpose(view.viewProjection);
    // Two pixels to spare, for points and lines.
    vec2 wider = 1.0 + 4.0 * view.size.zw;
    return margin >= 0.0 && (isBeyond(clip[3] * wider.x + clip[0], center, rows, halfSize)
            || isBeyond(clip[3] * wider.x - clip[0], center, rows, halfSize)
            || isBeyond(clip[3] * wider.y + clip[1], center, rows, halfSize)
            || isBeyond(clip[3] * wider.y - clip[1], center, rows, halfSize));
}

// Returns no less than the most that a matrix stretches anything, shear included; for a turn and a scale, exactly that.
float largestScale(mat3 rows) {
    mat3 products = rows * transpose(rows);
    vec3 sums = abs(products[0]) + abs(products[1]) + abs(products[2]);
    return sqrt(max(sums.x, max(sums.y, sums.z)));
}

// Returns the error, in a geometry's own units, that stays within the view's allowance at the nearest point of a box.
float allowedError(vec3 center, mat3 rows, vec3 halfSize) {
    vec3 forward = vec3(view.viewProjection[0].w, view.viewProjection[1].w, view.viewProjection[2].w);
    float depth = view.viewProjection[3].w + dot(center, forward) - dot(abs(rows * forward), halfSize);
    return view.detail * depth * 2.0 * view.size.w / (abs(view.projection[1][1]) * largestScale(rows));
}

#endif
