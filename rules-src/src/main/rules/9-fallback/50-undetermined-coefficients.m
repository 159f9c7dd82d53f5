Needs["Primitiva`Internal`"]

(* undetermined-coefficients: Try a combination of products of the parts of the integrand and of their logarithms, and compare coefficients.
   Example: E^x*(2 + 2*x + 2*x^2 + x^3)/Sqrt[2 + x^2]
   Example: (1 + 2*x)/(Log[x]*(2*x + Log[x])) *)
Int[u_Times, x_Symbol] :=
  With[{v = CombinationWithDerivative[u, NonMonomialCandidates[u, x], {}, x]}, v /; !FalseQ[v]] /;
  LeafCount[u] <= 120 && !AlgebraicQ[u, x] && MayGuessQ[u] && AnyTrue[FactorsOf[u], ProductRuleSumQ[#, x] &]

(* The product rule leaves a sum as a factor. A sum that is a*x + b, or a + b*f with symbols, is rarely such a one. *)
ProductRuleSumQ[u_, x_] := SumQ[u] && (SumQ[NonfreeTerms[u, x]] || NumberQ[FreeTerms[u, x]])

(* The logarithms of the factors of the denominator, and the exponential integrals of exponents and logarithms. *)
NonMonomialCandidates[u_, x_] :=
  Join[
    {Log[x]},
    Map[Log[PowerBase[#]] &, Select[FactorsOf[Factor[Denominator[u]]], IntegerQ[PowerExponent[#]] && !FreeQ[#, x] &]],
    Map[ExpIntegralEi[PowerExponent[#]] &, Select[FactorsOf[u], PowerBase[#] === E &]],
    Map[LogIntegral[#[[1]]] &, CallsOf[Denominator[u], {Log}, x]]]
