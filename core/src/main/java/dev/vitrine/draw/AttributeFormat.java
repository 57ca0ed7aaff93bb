package dev.vitrine.draw;

/** How one vertex attribute is stored. More may be added. */
public enum AttributeFormat {
    /** One 32-bit float. */
    FLOAT(4),
    /** Two floats. */
    FLOAT2(8),
    /** Three floats. */
    FLOAT3(12),
    /** Four floats. */
    FLOAT4(16),
    /** Two 16-bit floats. */
    HALF2(4),
    /** Four 16-bit floats. */
    HALF4(8),
    /** Four bytes, read as 0 to 1. */
    UNORM8_4(4),
    /** Four 16-bit numbers, read as 0 to 1. */
    UNORM16_4(8),
    /** Four signed 16-bit numbers, read as -1 to 1. */
    SNORM16_4(8),
    /** One signed 32-bit number. */
    INT(4),
    /** One unsigned 32-bit number. */
    UINT(4),
    /** Four unsigned 32-bit numbers. */
    UINT4(16);

    private final int bytes;

    AttributeFormat(int bytes) {
        this.bytes = bytes;
    }

    /** Returns the size of one attribute. */
    public int bytes() {
        return bytes;
    }
}
