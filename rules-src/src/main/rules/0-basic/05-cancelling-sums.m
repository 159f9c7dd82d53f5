Needs["Primitiva`Internal`"]

(* sum-as-a-whole: The terms have no closed forms of their own; try a combination of products of their parts, and compare coefficients.
   Example: x^x + x^x*Log[x]
   Example: x/Sin[x]^(3/2) + x*Sqrt[Sin[x]] *)
Int[u_Plus, x_Symbol] :=
  With[{v = CombinationWithDerivative[u, {}, IntegrableTranscendentalFactors[u, x], x]}, v /; !FalseQ[v]] /;
  Length[u] <= 3 && !AlgebraicQ[u, x] && LeafCount[u] <= 120 && MayGuessQ[u] &&
    Length[Select[TermList[u], !IntegrableQ[#, x] &]] > 1

(* For each term of u the product of its factors that are not algebraic, where that can be integrated. *)
IntegrableTranscendentalFactors[u_, x_] :=
  Select[Union[Map[#/AlgebraicFactorsOf[#, x] &, TermList[u]]], # =!= 1 && IntegrableQ[#, x] &]
