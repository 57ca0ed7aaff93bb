#version 450
// Morphs and skins one geometry into vertices of the same layout, which every pass then draws as plain ones.
#include <vitrine/objects.glsl>

layout(local_size_x = 64) in;

layout(constant_id = 0) const uint INFLUENCES = 4u;
layout(constant_id = 1) const uint MORPH_TARGETS = 0u;
layout(constant_id = 2) const uint MORPHED = 1u;    // how many of position, normal and tangent the targets move

layout(std430) readonly buffer Influences {
    uvec2 influences[];     // a joint, and the bits of its weight
};

layout(std430) readonly buffer Joints {
    mat3x4 joints[];
};

layout(std430) readonly buffer Morphs {
    float morphOffsets[];   // by target, then attribute, then vertex
};

layout(std430) readonly buffer Weights {
    float morphWeights[];
};

layout(std430) writeonly buffer Posed {
    uint posedWords[];
};

layout(push_constant) uniform Skin {
    uint count;
    uint firstVertex;
    uint firstPosed;
};

void storeDirection(uint word, vec3 direction, float w) {
    direction *= inversesqrt(max(dot(direction, direction), 1e-30));
    posedWords[word] = packSnorm2x16(direction.xy);
    posedWords[word + 1] = packSnorm2x16(vec2(direction.z, w));
}

vec3 morphed(vec3 value, uint which, uint index) {
    if (which >= MORPHED || MORPH_TARGETS == 0u) {
        return value;
    }
    for (uint target = 0; target < MORPH_TARGETS; target++) {
        if (morphWeights[target] != 0.0) {
            uint at = ((target * MORPHED + which) * count + index) * 3u;
            value += morphWeights[target] * vec3(morphOffsets[at], morphOffsets[at + 1], morphOffsets[at + 2]);
        }
    }
    return value;
}

void main() {
    uint index = invocationIndex();
    if (index >= count) {
        return;
    }
    mat3x4 pose = mat3x4(INFLUENCES == 0u ? 1.0 : 0.0);
    for (uint i = 0; i < INFLUENCES; i++) {
        uvec2 influence = influences[index * INFLUENCES + i];
        pose += joints[influence.x] * uintBitsToFloat(influence.y);
    }
    uint from = (firstVertex + index) * VERTEX_WORDS;
    uint to = (firstPosed + index) * VERTEX_WORDS;
    uvec3 position = floatBitsToUint(vec4(morphed(positionAtWord(from), 0u, index), 1.0) * pose);
    posedWords[to] = position.x;
    posedWords[to + 1] = position.y;
    posedWords[to + 2] = position.z;
    mat3 rows = mat3(pose);
    if (HAS_NORMALS) {
        mat3 cofactors = mat3(cross(rows[1], rows[2]), cross(rows[2], rows[0]), cross(rows[0], rows[1]));
        float handedness = dot(rows[0], cofactors[0]) < 0.0 ? -1.0 : 1.0;
        storeDirection(to + NORMAL_WORD, morphed(directionAt(from + NORMAL_WORD).xyz, 1u, index) * cofactors * handedness, 0.0);
    }
    if (HAS_TANGENTS) {
        vec4 tangent = directionAt(from + TANGENT_WORD);
        storeDirection(to + TANGENT_WORD, morphed(tangent.xyz, 2u, index) * rows, tangent.w);
    }
    for (uint word = UV0_WORD; word < VERTEX_WORDS; word++) {
        posedWords[to + word] = vertexWords[from + word];
    }
}
