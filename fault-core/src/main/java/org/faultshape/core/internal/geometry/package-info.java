/** Simplices, quadrature and spatial search, in any dimension. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
