Needs["Primitiva`Internal`"]

(* risch-last: Write the integrand in a tower of exponentials, logarithms and arctangents, and integrate by the Risch algorithm.
   Example: E^(x + 1/x)*(x^2 - 1)/(x*(1 + a*x + x^2))
   Example: x^2/(x*Sin[x] + Cos[x])^2
   Example: Cos[x + 1/x]*(x^2 - 1)/(x*(1 + x + x^2)) *)
Int[u_, x_Symbol] :=
  With[{v = RischAntiderivative[u, x]}, If[HoldsIQ[u], v, WithoutI[v, x]] /; !FalseQ[v]] /;
  !AlgebraicQ[u, x] && LastResortQ[u]

(* exponential-of-two-squares-over-square: Complete the square in the exponent in both ways, and take each base as the variable.
   Example: E^(c + a*x^2 + b/x^2)/x^2 *)
Int[E^(c_. + a_.*x_^2 + b_./x_^2)/x_^2, x_Symbol] :=
  (GaussianAt[a, b, c, -1, x] - GaussianAt[a, b, c, 1, x])/(2*Sqrt[b]) /;
  FreeQ[{a, b, c}, x]

(* exponential-of-two-squares: Complete the square in the exponent in both ways, and take each base as the variable.
   Example: E^(a*x^2 + b/x^2) *)
Int[E^(c_. + a_.*x_^2 + b_./x_^2), x_Symbol] :=
  (GaussianAt[a, b, c, -1, x] + GaussianAt[a, b, c, 1, x])/(2*Sqrt[a]) /;
  FreeQ[{a, b, c}, x]

(* The integral of the exponential times the derivative of Sqrt[a]*x + s*Sqrt[b]/x, for a sign s. *)
GaussianAt[a_, b_, c_, s_, x_] := Sqrt[Pi]*E^(c - 2*s*Sqrt[a]*Sqrt[b])*Erfi[Sqrt[a]*x + s*Sqrt[b]/x]/2
