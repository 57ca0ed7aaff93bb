#version 450
// What a white, matte surface facing each way gives back: a sum over every texel of a small mip level.
#include "cube.glsl"

layout(local_size_x = 8, local_size_y = 8) in;

const int SIDE = 16;

uniform sampler2DArray radiance;
layout(rgba16f) writeonly uniform image2DArray irradiance;

void main() {
    vec3 normal = normalize(cubePoint(gl_GlobalInvocationID.xy + 0.5, gl_GlobalInvocationID.z, imageSize(irradiance).x));
    int mip = findMSB(textureSize(radiance, 0).x / SIDE);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 6 * SIDE * SIDE; i++) {
        ivec3 texel = ivec3(i % SIDE, i / SIDE % SIDE, i / (SIDE * SIDE));
        vec3 point = cubePoint(texel.xy + 0.5, texel.z, SIDE);
        // The cosine, times the texel's solid angle, which falls with the cube of its distance.
        float weight = max(dot(normal, point), 0.0) / (dot(point, point) * dot(point, point));
        sum += vec4(texelFetch(radiance, texel, mip).rgb, 1.0) * weight;
    }
    imageStore(irradiance, ivec3(gl_GlobalInvocationID), sum / sum.a);
}
