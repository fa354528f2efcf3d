package org.faultshape.core.internal.mesh;

/** A point of a mesh, as a cell and barycentric coordinates in it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record Location(int cell, double[] barycentric) {}
