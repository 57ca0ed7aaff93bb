// Tests an object against the depth pyramid of what has been drawn so far.
#ifndef WORLD_OCCLUSION
#define WORLD_OCCLUSION
#include "culling.glsl"

uniform sampler2D depthBy2;
uniform sampler2D depthBy8;
uniform sampler2D depthBy32;

// An object is looked up in the finest level in which it is no more than this many texels across.
const int MOST_TEXELS = 12;

uint coverIn(sampler2D level, ivec4 pixels, int shift, float depth) {
    ivec4 texels = pixels >> shift;
    int halfOfAll = ((texels.z - texels.x + 1) * (texels.w - texels.y + 1) + 1) / 2;
    int open = 0;
    ivec2 at = texels.xy;
    while (at.y <= texels.w && open < halfOfAll) {
        open += depth < texelFetch(level, at, 0).r ? 0 : 1;
        at = at.x < texels.z ? at + ivec2(1, 0) : ivec2(texels.x, at.y + 1);
    }
    return open == 0 ? HIDDEN : open < halfOfAll ? MOSTLY_HIDDEN : OPEN;
}

// Takes a box's camera-relative centre, the rows that turn and scale it, its half size, and a radius that holds it too.
uint coverOf(vec3 center, mat3 rows, vec3 halfSize, float radius) {
    vec3 middle = mat3(view.rotation) * center;
    mat3 axes = mat3(view.rotation) * transpose(rows);
    vec3 reach = min(mat3(abs(axes[0]), abs(axes[1]), abs(axes[2])) * halfSize, radius * largestScale(rows));
    float near = -middle.z - reach.z;
    if (!isOrthographic() && !(near > view.near)) {
        return OPEN;
    }
    vec2 scale = vec2(view.projection[0][0], view.projection[1][1]);
    vec2 low = middle.xy * scale - reach.xy * abs(scale);
    vec2 high = middle.xy * scale + reach.xy * abs(scale);
    float far = near + 2.0 * reach.z;
    vec4 clip = isOrthographic()
            ? vec4(low, high) + view.projection[3].xyxy
            : vec4(min(low / near, low / far), max(high / near, high / far)) - view.projection[2].xyxy;
    // A pixel to spare, for points and lines.
    ivec4 pixels = ivec4(clamp((clip * 0.5 + 0.5) * view.size.xyxy + vec4(-0.6, -0.6, 0.6, 0.6), vec4(0.0), view.size.xyxy - 1.0));
    int across = max(pixels.z - pixels.x, pixels.w - pixels.y);
    float depth = isOrthographic() ? view.projection[3].z - near * view.projection[2].z + 1e-6 : view.near / near * 1.0001;
    if (across < 2 * MOST_TEXELS) {
        return coverIn(depthBy2, pixels, 1, depth);
    }
    return across < 8 * MOST_TEXELS ? coverIn(depthBy8, pixels, 3, depth) : coverIn(depthBy32, pixels, 5, depth);
}

#endif
