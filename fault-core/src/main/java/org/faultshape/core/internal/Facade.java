package org.faultshape.core.internal;

/**
 * A public type whose implementation other modules of the library reach through {@link Internals},
 * so that the implementation needs no public accessor.
 */
public abstract class Facade<T> {
  final T implementation;

  protected Facade(T implementation) {
    this.implementation = implementation;
  }
}
