package dev.vitrine.asset.internal.assimp.fbx;

import java.nio.ByteBuffer;

/** An FBX file as a tree of records. */
interface FbxSyntax {
    /** Returns a record with no name that holds the top ones. */
    FbxRecord root();

    /** Returns the file with the changes that were made to its records. */
    ByteBuffer toBytes();
}
