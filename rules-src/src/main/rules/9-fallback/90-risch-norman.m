Needs["Primitiva`Internal`"]

(* risch-norman: Seek a rational function of the integrand's parts, plus logarithms, by undetermined coefficients, and check it by differentiation.
   Example: (x*Cos[x] - Sin[x])/(a*x + Sin[x])^2 *)
Int[u_, x_Symbol] :=
  With[{v = UndeterminedAntiderivative[u, x]}, v /; !FalseQ[v]] /;
  !AlgebraicQ[u, x] && LastResortQ[u]
