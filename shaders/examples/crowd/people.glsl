// The tables hold floats, which are exact for these whole numbers.
struct Person {
    float heading;
    float key;  // the place in the clip: a key, and a share of the way to the next
    float skin;
    float firstBone;
    float bones;
    float firstKey;
    vec2 unused;
};

layout(std430) readonly buffer People { Person people[]; };
