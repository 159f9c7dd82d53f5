Needs["Primitiva`Internal`"]

(* Binomial integrals whose exponents make them elementary or elliptic. See 50-beta-points.m for the terms. *)

(* binomial-reduce: Integrate by parts until the exponents are those of a base integral.
   Example: x^6*(a + b*x^3)^(2/3)
   Example: x^4/(1 + x^2)^(1/4)
   Example: x^4*Sqrt[a + b*x^3] *)
Int[u_, x_Symbol] :=
  With[{parts = BetaParts[u, x]},
    With[{reduced = ReducedBinomial[parts, x]},
      reduced[[1]] + Int[reduced[[2]], x] /; ListQ[reduced] && reduced[[2]] =!= u] /;
    ListQ[parts]] /;
  AlgebraicQ[u, x]

ReducedBinomial[{r_, n_, points_, w_}, x_] :=
  Module[{class, poles, low, reduced},
    class = BetaClass[points];
    poles = If[class === "none", {}, OtherPoles[r, points, x]];
    low = If[class === "none", Last[points], LowPoint[points, n, poles =!= {}, x]];
    Which[
      class === "none" || (class === "sixths" && poles =!= {} && Not[TorsionCubesQ[points, poles, x]]), False,
      RationalQ[points[[1, 1]]], If[BaseBinomialQ[r, points, low, x], False, BetaReduction[{r, n, points, w}, low, x]],
      n === 1, False,
      True, reduced = BetaReduction[{r, n, points, w}, low, x]; If[reduced[[2]] === 0, reduced, False]]]

BaseBinomialQ[r_, points_, low_, x_] :=
  points[[1, 1]] === BaseExponent[points[[1]], low] && points[[2, 1]] === BaseExponent[points[[2]], low] &&
    (r === 1 || With[{parts = SimpleFractions[r, x]},
      ListQ[parts] && FreeQ[parts[[1]], x] && Length[parts[[2]]] == Length[OtherPoles[r, points, x]]])

(* binomial-ratio: Substitute x over the n-th root of the binomial, which makes the integrand rational.
   Example: 1/(a + b*x^4)^(1/4)
   Example: x/((1 + x^3)^(2/3)*(2 + x^3)) *)
Int[u_.*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{parts = BetaParts[u*(a + b*x^n)^p, x]},
    With[{m = n*(parts[[3, 2, 1]] + 1) - 1, k = -1 - parts[[3, 3, 1]]},
      Subst[Int[Together[Subst[parts[[1]], x, a*x^n/(1 - b*x^n)]]*a^k*x^m/(1 - b*x^n)^(k + 1), x], x, x/(a + b*x^n)^(1/n)] /;
      IntegerQ[m, k]] /;
    ListQ[parts] && parts[[2]] === n] /;
  FreeQ[{a, b}, x] && IGtQ[n, 1] && FractionQ[p]
