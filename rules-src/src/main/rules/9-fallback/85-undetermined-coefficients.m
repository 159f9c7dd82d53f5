Needs["Primitiva`Internal`"]

(* An antiderivative of u by undetermined coefficients, or False. The first trial has only the few products that the
   product rule suggests; it is quick, keeps the integrand's own functions, and allows any exponents. The second has
   every monomial up to a degree. Both go by derivatives, which do not show the jumps of Abs, Sign and Floor. *)
UndeterminedAntiderivative[u_, x_] := False /; HoldsStepQ[u, x]

UndeterminedAntiderivative[u_, x_] :=
  With[{v = If[LeafCount[u] <= 120 && AnyTrue[FactorsOf[u], SumQ],
      CombinationWithDerivative[u, NonMonomialCandidates[u, x], IntegrableTranscendentalFactors[u, x], x],
      False]},
    If[FalseQ[v], InTower[u, x], v]]

(* Sines and cosines are first parts of their own, which keeps answers short; half angles also use their relation. *)
InTower[u_, x_] :=
  With[{v = ParallelRisch[u, False, x]}, If[FalseQ[v] && HoldsTrigQ[u, x], ParallelRisch[u, True, x], v]]

(* The logarithms of the factors of the denominator, and the exponential integrals of exponents and logarithms. *)
NonMonomialCandidates[u_, x_] :=
  Join[
    {Log[x]},
    Map[Log[PowerBase[#]] &, Select[FactorsOf[Factor[Denominator[u]]], IntegerQ[PowerExponent[#]] && !FreeQ[#, x] &]],
    Map[ExpIntegralEi[PowerExponent[#]] &, Select[FactorsOf[u], PowerBase[#] === E &]],
    Map[LogIntegral[First[#]] &, CallsOf[Denominator[u], {Log}, x]]]

(* For each term of a sum the product of its factors that are not algebraic, where that can be integrated. *)
IntegrableTranscendentalFactors[u_Plus, x_] :=
  Select[Union[Map[#/AlgebraicFactorsOf[#, x] &, TermList[u]]], # =!= 1 && IntegrableQ[#, x] &]

IntegrableTranscendentalFactors[u_, x_] := {}
