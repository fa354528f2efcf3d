/** The dense arithmetic inside a front. */
@NullMarked
package org.faultshape.dg.internal.sparse.dense;

import org.jspecify.annotations.NullMarked;
