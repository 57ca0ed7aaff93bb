/** Frame sinks: how a finished frame reaches a toolkit, a window or memory. */
@NullMarked
package dev.vitrine.view.internal.sink;

import org.jspecify.annotations.NullMarked;
