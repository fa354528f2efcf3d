/** The solver's threads. */
@NullMarked
package org.faultshape.dg.internal.sparse.parallel;

import org.jspecify.annotations.NullMarked;
