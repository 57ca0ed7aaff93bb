// Lights each vertex, which leaves nothing to do for each pixel.
#include <vitrine/view.glsl>

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 place;  // w: the scale times the heading's cosine
layout(location = 3) in vec4 look;   // sRGB; w: the scale times the heading's sine
layout(location = 0) out vec3 paint;

const vec3 SUN = vec3(0.6, 0.64, 0.48);

void main() {
    float scale = length(vec2(place.w, look.w));
    mat3 turn = mat3(place.w, 0.0, -look.w, 0.0, scale, 0.0, look.w, 0.0, place.w);
    // The square root stands in for sRGB's curve.
    paint = look.rgb * sqrt(0.2 + 0.8 * max(dot(turn * normal, SUN) / scale, 0.0));
    gl_Position = view.viewProjection * vec4(place.xyz + turn * position, 1.0);
}
