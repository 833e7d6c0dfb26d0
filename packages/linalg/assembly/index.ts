export { eigen, eigenWork } from "./eigen";
export { gemm, mirror, scale } from "./product";
export { cholesky, trsm } from "./triangular";
