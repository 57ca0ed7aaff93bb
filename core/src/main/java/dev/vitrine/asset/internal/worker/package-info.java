/** Runs imports in a second JVM, so that no file can crash, freeze or exhaust the application's. */
@NullMarked
package dev.vitrine.asset.internal.worker;

import org.jspecify.annotations.NullMarked;
