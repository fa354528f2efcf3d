/** The closed-form half-space solution. Not part of the API. */
@NullMarked
package org.faultshape.dg.internal.okada;

import org.jspecify.annotations.NullMarked;
