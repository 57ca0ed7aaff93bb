#include <vitrine/lod.glsl>
#include "people.glsl"

layout(push_constant) uniform Sizes {
    uint stride;
    float middle;
};
layout(std430) readonly buffer Poses { mat3x4 poses[]; };

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 joints;
layout(location = 4) in vec4 weights;
layout(location = 5) in vec4 tint;  // w: a layer, or below 0 for the person's skin
layout(location = 0) out vec3 light;
layout(location = 1) out vec3 texel;

void main() {
    LodObject object = lodObject();
    uvec4 at = object.index * stride + uvec4(joints);
    mat3x4 pose = weights.x * poses[at.x] + weights.y * poses[at.y];
    if (weights.z > 0.0) {
        pose += weights.z * poses[at.z] + weights.w * poses[at.w];
    }
    vec3 facing = normalize(vec4(normal, 0.0) * pose);
    light = tint.rgb * (0.3 + 0.12 * facing.y + 0.7 * max(dot(facing, vec3(0.48, 0.6, 0.64)), 0.0));
    texel = vec3(uv, tint.w < 0.0 ? people[object.index].skin : tint.w);
    vec3 posed = vec4(position, 1.0) * pose - vec3(0.0, middle, 0.0);
    gl_Position = view.viewProjection * vec4(object.position + posed * object.scale, 1.0);
}
