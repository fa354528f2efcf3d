/** The commands of the runner, and their exit statuses. */
@NullMarked
package org.faultshape.examples.internal.cli;

import org.jspecify.annotations.NullMarked;
