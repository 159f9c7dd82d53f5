Needs["Primitiva`Internal`"]

(* risch-last: Write the integrand in a tower of exponentials, logarithms and arctangents, and integrate by the Risch algorithm.
   Example: E^(x + 1/x)*(x^2 - 1)/(x*(1 + a*x + x^2)) *)
Int[u_, x_Symbol] :=
  With[{v = RischAntiderivative[u, x]}, v /; !FalseQ[v]] /;
  !AlgebraicQ[u, x] && LastResortQ[u]
