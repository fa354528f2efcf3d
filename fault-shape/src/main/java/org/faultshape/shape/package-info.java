/** Differentiates the misfit with respect to a fault's geometry and slip. */
@NullMarked
package org.faultshape.shape;

import org.jspecify.annotations.NullMarked;
