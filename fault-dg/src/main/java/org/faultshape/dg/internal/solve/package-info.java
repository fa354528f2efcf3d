/** Factorised operators, and measurements made through them. Not part of the API. */
@NullMarked
package org.faultshape.dg.internal.solve;

import org.jspecify.annotations.NullMarked;
