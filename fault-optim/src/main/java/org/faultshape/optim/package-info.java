/** Inverts measurements for faults, with error bars. */
@NullMarked
package org.faultshape.optim;

import org.jspecify.annotations.NullMarked;
