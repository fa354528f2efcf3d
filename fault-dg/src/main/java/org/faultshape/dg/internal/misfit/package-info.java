/** How residuals are weighted. Not part of the API. */
@NullMarked
package org.faultshape.dg.internal.misfit;

import org.jspecify.annotations.NullMarked;
