/** Lagrange elements, continuous or not, and fields made of them. Not part of the API. */
@NullMarked
package org.faultshape.dg.internal.space;

import org.jspecify.annotations.NullMarked;
