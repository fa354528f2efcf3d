/** The optimisers, and the small dense problems inside their steps. Not part of the API. */
@NullMarked
package org.faultshape.optim.internal.descent;

import org.jspecify.annotations.NullMarked;
