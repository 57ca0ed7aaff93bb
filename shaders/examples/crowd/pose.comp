// One invocation poses one person. Matrices are kept as their three rows, and so multiply from the right.
#include "people.glsl"

layout(local_size_x = 32) in;

struct Bone {
    mat3x4 inverseBind;
    float parent;
};

struct Key {
    vec4 position;
    vec4 rotation;
    vec4 scale;
};

layout(push_constant) uniform Sizes { uint stride; };
layout(std430) readonly buffer Bones { Bone bones[]; };
layout(std430) readonly buffer Keys { Key keys[]; };
layout(std430) buffer Poses { mat3x4 poses[]; };

vec3 turned(vec4 q, vec3 v) {
    return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
}

// Keys are a sixtieth of a second apart, so a straight blend of rotations is as good as a spherical one.
mat3x4 between(Key a, Key b, float share) {
    vec4 q = normalize(mix(a.rotation, dot(a.rotation, b.rotation) < 0.0 ? -b.rotation : b.rotation, share));
    vec3 s = mix(a.scale.xyz, b.scale.xyz, share);
    vec3 p = mix(a.position.xyz, b.position.xyz, share);
    return transpose(mat4x3(turned(q, vec3(s.x, 0, 0)), turned(q, vec3(0, s.y, 0)), turned(q, vec3(0, 0, s.z)), p));
}

mat3x4 under(mat3x4 parent, mat3x4 child) {
    return mat4(child[0], child[1], child[2], vec4(0, 0, 0, 1)) * parent;
}

void main() {
    if (gl_GlobalInvocationID.x >= uint(people.length())) {
        return;
    }
    Person person = people[gl_GlobalInvocationID.x];
    uint first = gl_GlobalInvocationID.x * stride;
    uint count = uint(person.bones);
    uint key = uint(person.firstKey) + uint(person.key) * count;
    float c = cos(person.heading);
    float s = sin(person.heading);
    // Parents come first, so each is ready for its children.
    for (uint i = 0u; i < count; i++) {
        mat3x4 parent = mat3x4(c, 0, s, 0, 0, 1, 0, 0, -s, 0, c, 0);
        if (i > 0u) {
            parent = poses[first + uint(bones[uint(person.firstBone) + i].parent)];
        }
        poses[first + i] = under(parent, between(keys[key + i], keys[key + count + i], fract(person.key)));
    }
    for (uint i = 0u; i < count; i++) {
        poses[first + i] = under(poses[first + i], bones[uint(person.firstBone) + i].inverseBind);
    }
}
