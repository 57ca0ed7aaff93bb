#version 450
// One instance a light: an icosahedron around all that it reaches, in five slices of four triangles.
#include <vitrine/lighting.glsl>

layout(location = 0) flat out int lightIndex;

// A slice's corners, as the ring (from the north pole, 0, to the south pole, 3) and tenths of a turn.
const ivec2 CORNERS[12] = ivec2[](
        ivec2(0, 0), ivec2(1, 0), ivec2(1, 2), ivec2(1, 0), ivec2(2, 1), ivec2(1, 2),
        ivec2(1, 2), ivec2(2, 1), ivec2(2, 3), ivec2(2, 1), ivec2(3, 0), ivec2(2, 3));
const vec2 RINGS[4] = vec2[](vec2(0.0, 1.0), vec2(0.8944, 0.4472), vec2(0.8944, -0.4472), vec2(0.0, -1.0));
const float INNER_RADIUS = 0.794;

void main() {
    lightIndex = gl_InstanceIndex;
    Light light = lights[gl_InstanceIndex];
    if (light.directional > 0.0 || light.range > 1e15) {
        // It reaches everything: one triangle covers the picture, infinitely far away, and the others collapse.
        int corner = min(gl_VertexIndex, 2);
        gl_Position = vec4(corner == 1 ? 3.0 : -1.0, corner == 2 ? 3.0 : -1.0, 0.0, 1.0);
        return;
    }
    ivec2 corner = CORNERS[gl_VertexIndex % 12];
    float turn = float((gl_VertexIndex / 12 * 2 + corner.y) % 10) * (PI / 5.0);
    vec3 direction = RINGS[corner.x].xyx * vec3(sin(turn), 1.0, cos(turn));
    vec3 center = fromCamera(light.position, light.positionRest);
    gl_Position = view.viewProjection * vec4(center + direction * (light.range / INNER_RADIUS), 1.0);
}
