// Pointers are byte addresses; indices and strides count numbers. The first 512 KiB of the memory are
// the kernels' own.

export const TILE: usize = 1024;
export const PACKED_A: usize = 4096;
export const PACKED_B: usize = 32768;

export function at(p: usize, i: i32): usize {
  return p + ((i as usize) << 3);
}

export function get(p: usize, i: i32): f64 {
  return load<f64>(at(p, i));
}

export function set(p: usize, i: i32, value: f64): void {
  store<f64>(at(p, i), value);
}

export function increase(p: usize, i: i32, value: f64): void {
  set(p, i, get(p, i) + value);
}

export function pair(p: usize, i: i32): v128 {
  return v128.load(at(p, i));
}

export function setPair(p: usize, i: i32, value: v128): void {
  v128.store(at(p, i), value);
}

/** sum + a·b, in both lanes. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function sumLanes(value: v128): f64 {
  return f64x2.extract_lane(value, 0) + f64x2.extract_lane(value, 1);
}

/** Entry i of a list of 32-bit integers. */
export function index(p: usize, i: i32): i32 {
  return load<i32>(p + ((i as usize) << 2));
}

export function setIndex(p: usize, i: i32, value: i32): void {
  store<i32>(p + ((i as usize) << 2), value);
}
