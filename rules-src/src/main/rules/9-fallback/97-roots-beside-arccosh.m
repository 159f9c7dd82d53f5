Needs["Primitiva`Internal`"]

(* root-as-slope-of-arccosh: The root differs by a piecewise constant from the one in the derivative of ArcCosh.
   Example: x*Cos[ArcCosh[x]]/Sqrt[x^2 - 1]
   Example: E^(x + ArcCosh[E^x])*(1 + ArcCosh[E^x])/Sqrt[E^(2*x) - 1] *)
Int[u_*w_^p_, x_Symbol] :=
  With[{{{spelling, _}, ___} = Join @@ Map[SlopeSpellings[w^p, First[#], x] &, CallsOf[u, {ArcCosh}, x]]},
    With[{root = Last[spelling]}, w^p/root*Int[u*root, x] /; IntegrableInsteadQ[u*root, x]]] /;
  HalfIntegerQ[p] && HoldsInverseQ[u, x] && AskedForQ[u] && FreeQ[u, w]
