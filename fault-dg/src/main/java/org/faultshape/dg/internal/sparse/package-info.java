/**
 * A multifrontal Cholesky solver for symmetric positive definite matrices of small dense blocks.
 */
@NullMarked
package org.faultshape.dg.internal.sparse;

import org.jspecify.annotations.NullMarked;
