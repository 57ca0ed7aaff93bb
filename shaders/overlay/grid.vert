#version 450
#include "grid.glsl"

layout(location = 0) out vec2 across;   // from -1 to 1

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(-1, 1), vec2(1, -1), vec2(1, -1), vec2(-1, 1), vec2(1, 1));

void main() {
    across = CORNERS[gl_VertexIndex];
    vec3 at = grid.middle + vec3(across.x, 0.0, across.y) * grid.reach;
    gl_Position = view.viewProjection * vec4(view.zUp > 0.0 ? vec3(at.x, -at.z, at.y) : at, 1.0);
}
