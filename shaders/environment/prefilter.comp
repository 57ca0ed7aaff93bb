#version 450
// One mip level of the reflections: GGX samples, each from the mip level that matches its share of the sphere.
#include "cube.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

uniform samplerCube radiance;
layout(rgba16f) writeonly uniform image2DArray reflections;

layout(push_constant) uniform Level {
    float roughness;
    uint samples;
};

void main() {
    vec3 normal = normalize(cubePoint(gl_GlobalInvocationID.xy + 0.5, gl_GlobalInvocationID.z, imageSize(reflections).x));
    vec3 right = normalize(cross(abs(normal.y) < 0.999 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), normal));
    mat3 toWorld = mat3(right, cross(normal, right), normal);
    float alpha = roughness * roughness;
    float side = textureSize(radiance, 0).x;
    float texelAngle = 4.0 * PI / (6.0 * side * side);
    vec4 sum = vec4(0.0);
    for (uint i = 0; i < samples; i++) {
        vec3 facet = microfacet(spreadPoint(i, samples), alpha);
        vec3 toLight = reflect(vec3(0.0, 0.0, -1.0), facet);
        if (toLight.z > 0.0) {
            float spread = facet.z * facet.z * (alpha * alpha - 1.0) + 1.0;
            float density = alpha * alpha / (4.0 * PI * spread * spread);
            float mip = 0.5 * log2(1.0 / (samples * density * texelAngle)) + 0.5;
            sum += vec4(textureLod(radiance, toWorld * toLight, mip).rgb, 1.0) * toLight.z;
        }
    }
    imageStore(reflections, ivec3(gl_GlobalInvocationID), sum / sum.a);
}
