Needs["Primitiva`Internal`"]

(* The Risch algorithm goes first where the terms of a sum are unlikely to have integrals of their own. The families'
   rules give better steps and forms for the rest, and 9-fallback calls it again for what they leave. *)

(* risch: Build the tower of exponentials and logarithms, and integrate in it by the Risch algorithm.
   Example: E^(x^2 + E^x)*(1 + 2*x^2*Log[x] + x*E^x*Log[x])/x
   Example: (E^x*(1 + x*Log[x]) + 2*x^2)/(x*(E^x*Log[x] + x^2))
   Example: (E^x*(x*Log[x] + 1))/(x*(2 + E^(2*x)*Log[x]^2)) *)
Int[u_, x_Symbol] :=
  With[{v = RischAntiderivative[u, x]}, v /; !FalseQ[v]] /;
  ExpLogTowerQ[u, x] && TangledQ[u, x]

TangledQ[u_, x_] :=
  LeafCount[u] >= 20 && (SumQ[u] || AnyTrue[FactorsOf[u], SumQ[#] && !FreeQ[#, x] &]) && ParameterFreeQ[u, x]

RischAntiderivative[u_, x_] :=
  With[{{v, logarithms, pairs, rest} = RischParts[u, x]},
    v + Sum[c*Log[w], {{c, w}, logarithms}] +
      Sum[Subst[Int[2*s/(s*x^2 - 1), x], x, w], {{s, w}, pairs}] + If[rest === 0, 0, Int[rest, x]]]

RischAntiderivative[u_, x_] := False
