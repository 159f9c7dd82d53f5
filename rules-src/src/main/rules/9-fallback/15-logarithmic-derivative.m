Needs["Primitiva`Internal`"]

(* function-over-argument: The algebraic factor is the logarithmic derivative of the argument of the other factors; take that argument as the variable.
   Example: E^(2*Sqrt[1 - a*x]/Sqrt[1 + a*x])/(1 - a^2*x^2) *)
Int[u_Times, x_Symbol] :=
  Module[{f = AlgebraicFactorsOf[u, x], g, k, h},
    g = NonfreeFactors[InnerAlgebraicPart[u/f, x], x];
    k = If[FreeQ[f, x] || PolynomialQ[g, x], False, SteadyRatio[f, LogSlope[g, x], x]];
    h = If[FalseQ[k], 0, WithMultiplesAs[u/f, g, UnusedSymbol[u], x]];
    k*Subst[Int[(h /. UnusedSymbol[u] -> x)/x, x], x, g] /;
    !FalseQ[k] && FreeQ[h, x] && GuessWorksQ[(h /. UnusedSymbol[u] -> x)/x, x]] /;
  !AlgebraicQ[u, x] && MayGuessQ[u]

(* The first largest part of u that holds x and is algebraic in it. *)
InnerAlgebraicPart[u_, x_] :=
  If[AlgebraicQ[u, x], u, InnerAlgebraicPart[First[Select[List@@u, !FreeQ[#, x] &]], x]]

(* u with t for g, also where g has a constant factor. *)
WithMultiplesAs[u_, g_, t_, x_] :=
  Which[
    FreeQ[u, x] || u === x, u,
    NonfreeFactors[u, x] === g, FreeFactors[u, x]*t,
    True, Map[WithMultiplesAs[#, g, t, x] &, u]]
