/** The command line: flags, output and exit statuses. It imports the windows and the examples, and nothing imports it. */
@NullMarked
package dev.vitrine.studio.cli;

import org.jspecify.annotations.NullMarked;
