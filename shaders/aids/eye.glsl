#include <vitrine/view.glsl>

// Returns the position in eye space at a depth above 0; pixel is 0,0 at the output's top left corner.
vec3 eyeAt(vec2 pixel, float depth) {
    float z = isOrthographic() ? (depth - view.projection[3].z) / view.projection[2].z : -view.near / depth;
    vec2 clip = (pixel * view.size.zw * 2.0 - 1.0) * (isOrthographic() ? 1.0 : -z);
    return vec3((clip - view.projection[2].xy * z - view.projection[3].xy) / vec2(view.projection[0].x, view.projection[1].y), z);
}

// Returns the size of a pixel at a position in eye space.
float pixelAt(vec3 eye) {
    return 2.0 * view.size.w / abs(view.projection[1].y) * (isOrthographic() ? 1.0 : -eye.z);
}
