// Principal values of the inverse trigonometric and hyperbolic functions (DLMF 4.23 and 4.37).
import { type Complex, complexes as C } from "@claryplot/core";

export function timesI(z: Complex): Complex {
  return C.complex(-z.im, z.re);
}

export function overI(z: Complex): Complex {
  return C.complex(z.im, -z.re);
}

export function arcsinh(z: Complex): Complex {
  // The logarithm's argument cancels on the left, and the function is odd.
  if (z.re < 0) return C.negate(arcsinh(C.negate(z)));
  return C.log(C.add(z, C.sqrt(C.add(C.multiply(z, z), C.ONE))));
}

export function arccosh(z: Complex): Complex {
  return C.log(C.add(z, C.multiply(C.sqrt(C.add(z, C.ONE)), C.sqrt(C.subtract(z, C.ONE)))));
}

export function arctanh(z: Complex): Complex {
  return C.scale(C.subtract(C.log(C.add(C.ONE, z)), C.log(C.subtract(C.ONE, z))), 0.5);
}

export function arcsin(z: Complex): Complex {
  return overI(arcsinh(timesI(z)));
}

export function arccos(z: Complex): Complex {
  return C.subtract(C.complex(Math.PI / 2), arcsin(z));
}

export function arctan(z: Complex): Complex {
  return overI(arctanh(timesI(z)));
}
