#include <vitrine/color.glsl>

layout(push_constant) uniform Ground {
    vec3 soil;
    float side;
};
layout(location = 0) out vec3 paint;

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(-1, 1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(1, -1));

void main() {
    vec2 corner = CORNERS[gl_VertexIndex] * side / 2.0;
    paint = encodeSrgb(soil);
    gl_Position = view.viewProjection * vec4(fromCamera(vec3(corner.x, 0.0, corner.y), vec3(0.0)), 1.0);
}
