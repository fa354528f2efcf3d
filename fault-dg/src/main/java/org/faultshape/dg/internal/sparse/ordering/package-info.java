/** Fill-reducing orderings by nested dissection. */
@NullMarked
package org.faultshape.dg.internal.sparse.ordering;

import org.jspecify.annotations.NullMarked;
