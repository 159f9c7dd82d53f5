Needs["Primitiva`Internal`"]

(* The Risch algorithm goes first where the terms of an integrand are unlikely to have integrals of their own. The
   families' rules give better steps and forms for the rest, and 9-fallback calls it for what they leave. *)

(* risch: Build the tower of exponentials and logarithms, and integrate in it by the Risch algorithm.
   Example: E^(x^2 + E^x)*(1 + 2*x^2*Log[x] + x*E^x*Log[x])/x
   Example: (E^x*(1 + x*Log[x]) + 2*x^2)/(x*(E^x*Log[x] + x^2))
   Example: E^x*(1 + x*Log[x])/(x*(2 + E^(2*x)*Log[x]^2))
   Example: E^(x + x*Log[x])*(2 + Log[x])/(3 + x + x*Log[x]) *)
Int[u_, x_Symbol] :=
  With[{v = RischAntiderivative[u, x]}, v /; !FalseQ[v]] /;
  LeafCount[u] >= 20 && ExpLogTowerQ[u, x] && TangledQ[u, x]

TangledQ[u_, x_] :=
  AnyTrue[FactorsOf[u], SumQ[#] && ExpLogTowerQ[#, x] && LeafCount[#] >= 20 &] && SeveralStoreysQ[u, x] /;
  !ParameterFreeQ[u, x]

(* A sum of plain products is best done term by term. *)
TangledQ[u_Plus, x_] := AnyTrue[u, HasSumFactorQ[#, x] || SeveralStoreysQ[#, x] &]

TangledQ[u_, x_] := SeveralStoreysQ[u, x] || HasSumFactorQ[u, x] && FalseQ[ExponentialForm[u, x]]

HasSumFactorQ[u_, x_] := AnyTrue[FactorsOf[u], SumQ[#] && !FreeQ[#, x] &]

(* An outer integral at a complex argument is done at once, so that its I can be taken out. *)
RischAntiderivative[u_, x_] :=
  With[{{v, logarithms, composites, rest} = RischParts[u, x]},
    v + Sum[c*Log[w], {{c, w}, logarithms}] +
      Sum[c*Subst[If[HoldsIQ[w], IntHide[g, x], Int[g, x]], x, w], {{c, g, w}, composites}] + If[rest === 0, 0, Int[rest, x]]]

RischAntiderivative[u_, x_] := False
