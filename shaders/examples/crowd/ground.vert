#include <vitrine/view.glsl>

layout(push_constant) uniform Ground { float side; };
layout(location = 0) out vec2 metres;

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(-1, 1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(1, -1));

void main() {
    metres = CORNERS[gl_VertexIndex] * side / 2.0;
    gl_Position = view.viewProjection * vec4(fromCamera(vec3(metres.x, 0.0, metres.y), vec3(0.0)), 1.0);
}
