Needs["Primitiva`Internal`"]

(* rationalise-higher-root: Multiply above and below by the other conjugates, which clears the root from the denominator.
   Example: 1/(x + (1 + x^3)^(1/3)) *)
Int[u_.*w_Plus^k_Integer, x_Symbol] :=
  With[{{{v, n}} = Radicands[u*w^k, x]},
    With[{sum = InPowersOfRoot[u*w^k, v, n, x]}, Int[sum, x] /; sum =!= False && IntegrableQ[sum, x]] /; n > 2] /;
  k < 0 && AlgebraicQ[w, x] && Not[RationalFunctionQ[w, x]] && AlgebraicQ[u, x]
