Needs["Primitiva`Internal`"]

(* The Risch algorithm takes a wave for a sum of imaginary exponentials. If the integrand has no I, the terms of the answer
   that have none are an antiderivative too, once every I stands as a factor of a term. *)

(* v without I but for a piecewise constant; or v itself, if that is not found. *)
WithoutI[v_, x_] :=
  With[{w = Total[Map[RealTerms[ExponentialsAsWaves[Expand[WithIAsFactor[#, x]]]] &, TermList[v]]]},
    With[{short = Smaller[Shorten[w, x], Shorten[Together[w], x]]}, short /; !HoldsIQ[short] && EqQ[D[short, x], D[v, x]]]] /;
  HoldsIQ[v] && LeafCount[v] <= 300

WithoutI[v_, x_] := v

ExponentialsAsWaves[u_] := u /. E^z_ :> E^RealTerms[z]*InWaves[I*Together[ImaginaryTerms[z]]] /; HoldsIQ[z]

WithIAsFactor[u_, x_] := u /; AtomQ[u] || !HoldsIQ[u]

WithIAsFactor[ExpIntegralEi[z_], x_] :=
  With[{w = Smaller[Together[-I*z], Together[I*z]]},
    With[{angle = If[NegQ[NumericFactor[w]], -w, w]}, CosIntegral[angle] + Together[z/angle]*SinIntegral[angle]]] /;
  RealTerms[z] === 0

WithIAsFactor[Log[p_], x_] :=
  With[{{angle, a, b} = CentredParts[p]},
    I*angle + If[FreeQ[Together[b/a], x], Log[a], Log[a^2 + b^2]/2 + I*ArcTan[b/a]]]

WithIAsFactor[p_Plus^k_Integer, x_] :=
  With[{{angle, a, b} = CentredParts[p]},
    E^(I*k*angle)*If[FreeQ[Together[b/a], x], ((1 - I*Together[b/a])/(1 + Together[b/a]^2))^-k*a^k, (a - I*b)^-k*(a^2 + b^2)^k]] /;
  k < 0

WithIAsFactor[u_, x_] := If[SumQ[u] || ProductQ[u], Map[WithIAsFactor[#, x] &, u], u]

(* {angle, a, b} such that the polynomial p is E^(I*angle)*(a + I*b), and a is not zero. The angle moves midway between
   those of the terms, which leaves the lowest frequencies. *)
CentredParts[p_] :=
  With[{angles = Union[Map[AngleOfTerm[#] &, TermList[Expand[p]]]]},
    With[{angle = Expand[Total[angles]/Length[angles]]},
      With[{q = ExponentialsAsWaves[Expand[p*E^(-I*angle)]]},
        If[RealTerms[q] === 0, {angle + Pi/2, ImaginaryTerms[q], 0}, {angle, RealTerms[q], ImaginaryTerms[q]}]]]]

AngleOfTerm[u_.*E^z_] := ImaginaryTerms[z]

AngleOfTerm[u_] := 0
