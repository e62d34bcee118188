package huebit.model.lut;

/** How a value inside a cell is made from the cell's corners. */
public enum Interpolation {
  /** Four corners, along a walk that takes the largest fraction first. */
  TETRAHEDRAL,
  /** Eight corners: linear steps along axis 2, then 1, then 0. */
  TRILINEAR,
  /** Six corners: a walk over axes 0 and 1 on two faces, then a linear step along axis 2. */
  PRISM
}
