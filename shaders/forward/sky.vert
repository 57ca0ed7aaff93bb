#version 450
// Covers the pass at the farthest depth, so that only what nothing else covers is shaded.
#include <vitrine/view.glsl>

layout(location = 0) out vec3 ray;

void main() {
    vec2 uv = vec2(gl_VertexIndex & 2, gl_VertexIndex << 1 & 2);
    gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
    // An orthographic camera's rays are all one, so it gets the sky of a perspective one.
    vec2 spread = (2.0 * (uv * view.size.xy + view.tile.xy) - view.tile.zw) * vec2(0.4, -0.4) / view.tile.w;
    ray = isOrthographic() ? vec3(spread, -1.0) * mat3(view.rotation) : (view.inverseViewProjection * gl_Position).xyz;
}
