/** Example programs, the problem-file runner, its report, and benchmarks. */
@NullMarked
package org.faultshape.examples;

import org.jspecify.annotations.NullMarked;
