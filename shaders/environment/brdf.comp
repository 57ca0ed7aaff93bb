#version 450
// The split-sum table: by the cosine of the view (X) and the roughness (Y), what multiplies F0 and what F90.
#include "cube.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

const uint SAMPLES = 256u;

layout(rgba16f) writeonly uniform image2D brdf;

void main() {
    vec2 at = (gl_GlobalInvocationID.xy + 0.5) / imageSize(brdf);
    float seen = at.x;
    float alpha2 = pow(at.y, 4.0);
    vec3 toEye = vec3(sqrt(1.0 - seen * seen), 0.0, seen);
    vec2 sum = vec2(0.0);
    for (uint i = 0; i < SAMPLES; i++) {
        vec3 facet = microfacet(spreadPoint(i, SAMPLES), at.y * at.y);
        float facing = reflect(-toEye, facet).z;
        float along = dot(toEye, facet);
        if (facing > 0.0 && along > 0.0) {
            float visibility = 0.5 / (facing * sqrt(seen * seen * (1.0 - alpha2) + alpha2)
                    + seen * sqrt(facing * facing * (1.0 - alpha2) + alpha2));
            float grazing = pow(max(1.0 - along, 0.0), 5.0);
            sum += vec2(1.0 - grazing, grazing) * (4.0 * visibility * facing * along / facet.z);
        }
    }
    imageStore(brdf, ivec2(gl_GlobalInvocationID.xy), vec4(sum / SAMPLES, 0.0, 0.0));
}
