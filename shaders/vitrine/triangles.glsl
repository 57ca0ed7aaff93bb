// For a compute shader of WorldDraws.triangles: each invocation gets one triangle of one object in view,
// as posed and in full detail.
#ifndef VITRINE_TRIANGLES
#define VITRINE_TRIANGLES
#include <vitrine/batches.glsl>
#include <vitrine/material.glsl>
#include <vitrine/objects.glsl>

layout(local_size_x = 64) in;

layout(push_constant) uniform Triangles {
    uint batchIndex;
};

layout(std430) readonly buffer Indices {
    uint indices[];
};

layout(std430) readonly buffer Commands {
    Command commands[];
};

layout(std430) readonly buffer Instances {
    mat3x4 instances[];
};

#ifdef HAS_APPEARANCE
#include <vitrine/appearance.glsl>

layout(std430) readonly buffer InstanceAppearances {
    vec4 instanceAppearances[];
};

// That of the triangle which was read.
vec4 triangleAppearance;
#endif

struct Triangle {
    vec3 corners[3];    // relative to the camera
    vec4 uvs[3];
    vec4 colors[3];
};

// Returns false if this invocation has no triangle.
bool readTriangle(out Triangle triangle) {
    uint command = batches[batchIndex].command;
    uint inView = 0u;
    for (uint level = 0u; level < batches[batchIndex].levels + min(batches[batchIndex].clusterLevels, 1u); level++) {
        inView += commands[command + level].instanceCount;
    }
    uint triangles = batches[batchIndex].indexCount / 3u;
    uint instance = invocationIndex() / triangles;
    if (instance >= inView) {
        return false;
    }
#ifdef HAS_APPEARANCE
    triangleAppearance = instanceAppearances[batches[batchIndex].firstInstance + instance];
#endif
    uint first = batches[batchIndex].firstIndex + invocationIndex() % triangles * 3u;
    for (int i = 0; i < 3; i++) {
        uint word = (indices[first + i] + commands[command].baseVertex) * VERTEX_WORDS;
        triangle.corners[i] = vec4(positionAtWord(word), 1.0) * instances[batches[batchIndex].firstInstance + instance];
        triangle.uvs[i] = vec4(HAS_UV0 ? floatsAt(word + UV0_WORD) : vec2(0.0), HAS_UV1 ? floatsAt(word + UV1_WORD) : vec2(0.0));
        triangle.colors[i] = !HAS_COLORS ? vec4(1.0)
                : vec4(unpackUnorm2x16(vertexWords[word + COLOR_WORD]), unpackUnorm2x16(vertexWords[word + COLOR_WORD + 1]));
    }
    return true;
}

// Returns the base colour where the corners have these weights, from one mip level of the texture.
vec4 baseColorAt(Triangle triangle, vec3 weights, float mip) {
    vec4 color = baseColorFactor() * (mat3x4(triangle.colors[0], triangle.colors[1], triangle.colors[2]) * weights);
    if (BASE_COLOR_UV >= 0) {
        vec4 uvs = mat3x4(triangle.uvs[0], triangle.uvs[1], triangle.uvs[2]) * weights;
        color *= textureLod(baseColorMap, textureUv(uvs, 0, BASE_COLOR_UV), mip);
    }
#ifdef HAS_APPEARANCE
    color = vec4(appearanceColor(triangleAppearance, color.rgb), color.a * appearanceOpacity(triangleAppearance));
#endif
    return color;
}

#endif
